import { splitName } from '../names.ts';
import { fieldIn } from '../plan/field.ts';
import type { Path } from '../types.ts';
import { Cell, linksOf } from './cell.ts';
import { settle, Wait } from './chain.ts';
import { holds } from './conditions.ts';
import { cellIn, open } from './form.ts';
import { Sent } from './sent.ts';
import { itemCells, unformed, valueOf } from './value.ts';

/** An item's steps are its list's to run. */
const ownerOf = (cell: Cell): Cell => (typeof cell.key === 'number' ? ownerOf(cell.parent!) : cell);

/**
 * A form's field, without checking the rest of the form. A form that its conditions skip has none, so `reader` depends
 * on what they read. With no reader, only forms that are open already are looked into.
 */
function member(cell: Cell, name: string, reader: Cell | undefined): Cell | undefined {
  for (const form of cell.plan.forms) {
    if (!fieldIn(form, name)) continue;
    const isOpen = cell.links?.opened?.some((opened) => opened.form === form);
    if (isOpen || (reader && !form.aside && (!form.conditions || holds(form.conditions, cell, reader)))) {
      return cellIn(cell, open(cell, form), name);
    }
  }
  return undefined;
}

const itemAt = (list: Cell, index: string | number): Cell | undefined =>
  itemCells(list)?.find(({ key }) => key === +index);

/** The cell at a path, made without making those beside it, so that the cost does not grow with the form. */
export function locate(root: Cell, path: Path): Cell | undefined {
  return path.reduce<Cell | undefined>((cell, segment) => {
    if (!cell?.plan.item) return cell && member(cell, String(segment), cell);
    const { sent } = cell;
    const row = sent instanceof Sent && (sent.children ? sent.children.get(String(segment)) : sent.values[+segment]);
    return row instanceof Sent ? new Cell(cell.run, cell.plan.item, cell, +segment, row) : itemAt(cell, segment);
  }, root);
}

/** Whether one cell's value depends on another's. */
function dependsOn(start: Cell, sought: Cell): boolean {
  const seen = new Set([start]);
  for (const cell of seen) {
    for (let within: Cell | undefined = sought; within; within = within.parent) if (within === cell) return true;
    for (const next of cell.links?.reads ?? []) seen.add(next);
    for (const next of cell.parts ?? []) if (next.links) seen.add(next);
  }
  return false;
}

/** Whether the steps that a cell still has to run could change its value. */
function mayChange({ plan: { steps, recovery }, step }: Cell): boolean {
  return (
    Boolean(recovery) ||
    !step ||
    steps.slice(steps.indexOf(step)).some(({ kind, checksFinal }) => kind !== 'test' && !checksFinal)
  );
}

function noteRead(reader: Cell, target: Cell): void {
  (linksOf(reader).reads ??= new Set()).add(target);
  for (let cell: Cell | undefined = reader; cell; cell = cell.links!.original) linksOf(cell).early ??= [valueOf(cell)];
  reader.run.onRead?.(reader, target);
}

function read(reader: Cell, target: Cell): unknown {
  noteRead(reader, target);
  const owner = ownerOf(target);
  const pending = settle(owner);
  // In a cycle each side sees the other as it was before reading, whichever of them was checked first.
  if (owner.links && dependsOn(owner, reader))
    return (target.links?.early ?? [target.plan.forms[0] ? unformed(target) : valueOf(target)])[0];
  if (pending && mayChange(owner)) throw new Wait((linksOf(reader).waiting = pending));
  // JSON's `false` is text to a text field's rules, but it is no answer to a condition.
  return target.sent === false && typeof target.value === 'string' ? false : valueOf(target);
}

/** Follows the rest of a name. Empty brackets mean the reader's own row, or else every row. */
function descend(reader: Cell, cell: Cell | undefined, path: string[], at: number): unknown {
  const segment = path[at];
  const next = (part: Cell | undefined): unknown => descend(reader, part, path, at + 1);
  if (!cell) return undefined;
  if (segment === undefined || (segment === '' && at === path.length - 1)) return read(reader, cell);
  if (!cell.plan.item) return next(member(cell, segment, reader));
  if (segment) return next(itemAt(cell, segment));
  for (let row: Cell | undefined = reader; row; row = row.parent) if (row.parent === cell) return next(row);
  reader.run.onRead?.(reader, cell);
  return itemCells(cell)?.map(next);
}

/** Another field's cleaned value, looked for in the row or form of `from` and then outwards. */
export function lookUp(from: Cell, name: string, reader = from): unknown {
  // A plain field asks through a cell with no name, and for an earlier field, whose value is there already.
  if (from.key === '' && from.plan.parent === undefined && from.parent) {
    for (const { data } of from.parent.links!.opened!)
      if (Object.hasOwn(data, name) && data[name] !== undefined) return data[name];
  }
  const path = splitName(name);
  const owner = ownerOf(from);
  let itself: Cell | undefined;
  for (let around: Cell | undefined = from; around; around = around.parent) {
    const found = member(around, path[0]!, around === from ? undefined : reader);
    // A field looks past itself to an outer one of the same name.
    if (found && around === owner.parent && found.key === owner.key && !path[1]) itself = found;
    else if (found) return descend(reader, found, path, 1);
  }
  return descend(reader, itself, path, 1);
}
