import { Field, fieldIn, type Form, type Step } from '../plan/field.ts';
import type { Members } from '../read/spec.ts';
import { define } from '../rule.ts';
import type { Data } from '../types.ts';
import { put } from '../values.ts';
import { Cell, hasError, linksOf, type Opened } from './cell.ts';
import { type Pending, runChain, settle, track } from './chain.ts';
import { copyOf, memberOf, namesOf } from './submission.ts';
import { itemCells, valueOf } from './value.ts';

const NO_FIELD = new Field();

export function open(cell: Cell, form: Form): Opened {
  const all = (linksOf(cell).opened ??= []);
  let opened = all.find((each) => each.form === form);
  if (!opened) all.push((opened = { form, cells: [], matched: undefined }));
  return opened;
}

/** The cell of a form's field, if the form has one of that name. */
export function cellIn(parent: Cell, opened: Opened, name: string): Cell | undefined {
  const { form, cells } = opened;
  const position = form.positions.get(name);
  const known = position === undefined ? opened.matched?.get(name) : cells[position];
  const field = known ? undefined : fieldIn(form, name);
  if (!field) return known;
  const cell = new Cell(parent.run, field, parent, name, memberOf(parent.sent, name));
  if (position === undefined) (opened.matched ??= new Map()).set(name, cell);
  else cells[position] = cell;
  return cell;
}

/** Works on every cell at once; or, to stop at the first error, on one after another. */
function forAll(cells: Cell[], work: (cell: Cell) => Pending, from = 0): Pending {
  const bail = cells[0]?.run.options.bail;
  let waits: Promise<void>[] | undefined;
  for (let index = from; index < cells.length; index++) {
    if (bail && index && hasError(cells[index - 1]!)) break;
    const pending = work(cells[index]!);
    if (pending && bail) return pending.then(forAll.bind(undefined, cells, work, index + 1));
    if (pending) (waits ??= []).push(pending);
  }
  return waits && Promise.all(waits).then(() => undefined);
}

/** The cells of sent names that the form does not list: those a pattern key takes, and the unknown ones if they matter. */
function otherCells(cell: Cell, opened: Opened): Cell[] {
  const { unknown } = cell.run.options;
  const first = !cell.links!.formed;
  return namesOf(cell.sent).flatMap((name) => {
    if (opened.form.positions.has(name)) return [];
    const matched = cellIn(cell, opened, name);
    if (matched || !first || (unknown !== 'keep' && unknown !== 'error') || cell.plan.child(name)) return matched ?? [];
    const stranger = new Cell(cell.run, NO_FIELD, cell, name, undefined);
    if (unknown === 'error') stranger.record({ cell: stranger, code: 'UNKNOWN_FIELD' });
    else [stranger.value, stranger.blank] = [copyOf(memberOf(cell.sent, name)), false];
    return stranger;
  });
}

function gather(cell: Cell, cells: Cell[]): void {
  const data = (cell.links!.formed ? cell.value : {}) as Data;
  for (const part of cells) {
    const value = part.started ? valueOf(part) : undefined;
    if (value !== undefined) put(data, part.key as string, value);
  }
  cell.value = data;
  cell.links!.formed = true;
  if (cell.run.options.bail && hasError(cell)) cell.stopped = true;
}

/** Checks a form's fields. A failed field does not stop the form's own chain. */
export const formRule = define<Members, Form, unknown>({
  param: { kind: 'members', read: (node, reader) => reader.members(node) },
  shape: 'form',
  checksBlank: true,
  prepare: (members, site) => site.form(members) as Form,
  check(_, form, cell) {
    const opened = open(cell, form);
    const { names, fields } = form;
    const { run, sent } = cell;
    let { cells } = opened;
    for (let index = 0; index < names.length; index++) {
      cells[index] ??= new Cell(run, fields[index]!, cell, names[index]!, memberOf(sent, names[index]!));
    }
    if (form.match ?? run.options.unknown) cells = cells.concat(otherCells(cell, opened));
    cell.parts = cell.parts ? cell.parts.concat(cells) : cells;
    const pending = forAll(cells, settle);
    return pending ? pending.then(gather.bind(undefined, cell, cells)) : gather(cell, cells);
  },
});

/** Takes steps for single values to each item of a list. An item that fails leaves the others to go on. */
export const itemsRule = define<Step[], Step[], unknown>({
  checksBlank: true,
  check(_, steps, list) {
    const items = itemCells(list);
    if (!items) return list.mismatch();
    return forAll(items, (item) => {
      item.started = true;
      if (item.plan.item) itemCells(item);
      const pending = runChain(item, steps);
      return pending && track(item, pending);
    });
  },
});

export function noteRead(reader: Cell, target: Cell): void {
  const links = linksOf(reader);
  if (!links.reads) {
    links.reads = new Set();
    links.early = reader.plan.shape === 'form' || reader.plan.item ? undefined : valueOf(reader);
  }
  links.reads.add(target);
}
