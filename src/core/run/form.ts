import { Field, fieldIn, type Form } from '../plan/field.ts';
import type { Members } from '../read/spec.ts';
import { define } from '../rule.ts';
import type { Data } from '../types.ts';
import { put } from '../values.ts';
import { Cell, hasError, linksOf, type Opened } from './cell.ts';
import { forAll, settle } from './chain.ts';

import { copyOf, memberOf, namesOf } from './sent.ts';
import { valueOf } from './value.ts';

const NO_FIELD = new Field();

export function open(cell: Cell, form: Form): Opened {
  const links = linksOf(cell);
  let opened = links.opened?.find((each) => each.form === form);
  if (!opened) {
    opened = { form, cells: undefined, values: undefined };
    links.opened = links.opened ? [...links.opened, opened] : [opened];
  }
  return opened;
}

/** The cell of a form's field, if the form has one of that name. */
export function cellIn(parent: Cell, opened: Opened, name: string): Cell | undefined {
  let cell = opened.cells?.get(name);
  const field = cell ? undefined : fieldIn(opened.form, name);
  if (field)
    (opened.cells ??= new Map()).set(
      name,
      (cell = new Cell(parent.run, field, parent, name, memberOf(parent.sent, name))),
    );
  return cell;
}

/** The cells of sent names that the form does not list: those a pattern key takes, and the unknown ones if they matter. */
function otherCells(cell: Cell, opened: Opened): Cell[] {
  const { unknown = 'drop' } = cell.run.options;
  return namesOf(cell.sent).flatMap((name) => {
    if (opened.form.positions.has(name)) return [];
    const matched = cellIn(cell, opened, name);
    if (matched || unknown === 'drop' || cell.links!.formed || cell.plan.child(name)) return matched ?? [];
    const stranger = new Cell(cell.run, NO_FIELD, cell, name, undefined);
    if (unknown === 'keep') [stranger.value, stranger.blank] = [copyOf(memberOf(cell.sent, name)), false];
    else stranger.record({ cell: stranger, code: 'UNKNOWN_FIELD' });
    return stranger;
  });
}

function gather(cell: Cell, { form: { names }, values, cells }: Opened, others: Cell[] | undefined): void {
  const { bail } = cell.run.options;
  const data: Data = cell.links!.formed ? { ...(cell.value as Data) } : {};
  for (let position = 0; position < names.length; position++) {
    const name = names[position]!;
    const value = values?.[position] ?? cleaned(cells!.get(name)!);
    if (value !== undefined) put(data, name, value);
    if (bail && hasError(cells!.get(name)!)) break;
  }
  if (others) {
    for (const part of others) if (cleaned(part) !== undefined) put(data, part.key as string, cleaned(part));
  }
  cell.value = data;
  cell.links!.formed = true;
  if (bail && hasError(cell)) cell.stopped = true;
}

/** A field that `bail` never came to is left out. */
const cleaned = (cell: Cell): unknown => (cell.started ? valueOf(cell) : undefined);

/** Checks a form's fields. A failed field does not stop the form's own chain. */
export const formRule = define<Members, Form, unknown>({
  param: { kind: 'members', read: (node, reader) => reader.members(node) },
  shape: 'form',
  checksBlank: true,
  prepare: (members, site) => site.form(members),
  check(_, form, cell) {
    const opened = open(cell, form);
    const { shortcut, options } = cell.run;
    // With `bail`, fields must take strict turns.
    const own =
      shortcut && !options.bail ? shortcut(cell, opened) : form.names.map((name) => cellIn(cell, opened, name)!);
    const others = (form.match ?? options.unknown) && otherCells(cell, opened);
    const cells = others ? own.concat(others) : own;
    cell.parts = cell.parts ? cell.parts.concat(cells) : cells;
    const pending = forAll(cells, settle);
    return pending ? pending.then(gather.bind(undefined, cell, opened, others)) : gather(cell, opened, others);
  },
});
