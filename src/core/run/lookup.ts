import { splitName } from '../names.ts';
import type { Path } from '../types.ts';
import { Cell, linksOf } from './cell.ts';
import { holds, settle, Wait } from './chain.ts';
import { cellIn, noteRead, open } from './parts.ts';
import { Sent } from './submission.ts';
import { itemCells, valueOf } from './value.ts';

/** A form's field, without checking the rest of the form. A form that its conditions skip has none. */
function member(cell: Cell, name: string): Cell | undefined {
  for (const form of cell.plan.forms) {
    const isOpen = cell.links?.opened?.some((opened) => opened.form === form);
    const found =
      (isOpen || (!form.aside && (!form.conditions || holds(form.conditions, cell)))) &&
      cellIn(cell, open(cell, form), name);
    if (found) return found;
  }
  return undefined;
}

/** The cell at a path, made without making those beside it, so that the cost does not grow with the form. */
export function locate(root: Cell, path: Path): Cell | undefined {
  return path.reduce<Cell | undefined>((cell, segment) => {
    if (!cell?.plan.item) return cell && member(cell, String(segment));
    const { sent } = cell;
    const row =
      sent instanceof Sent && (sent.children ? sent.children.get(String(segment)) : sent.values[Number(segment)]);
    return row instanceof Sent
      ? new Cell(cell.run, cell.plan.item, cell, Number(segment), row)
      : itemCells(cell)?.find(({ key }) => key === Number(segment));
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
    steps.slice(steps.indexOf(step)).some(({ kind, spec }) => kind !== 'test' && !spec.remote && !spec.rule.checksFinal)
  );
}

function read(reader: Cell, target: Cell): unknown {
  noteRead(reader, target);
  reader.run.onRead?.(reader, target);
  // An item's steps are its list's to run.
  const owner = typeof target.key === 'number' ? target.parent! : target;
  const pending = settle(owner);
  if (owner.links && dependsOn(owner, reader))
    return target.links?.early ?? (target.links?.reads && !target.parts ? undefined : valueOf(target));
  if (pending && mayChange(owner)) throw new Wait((linksOf(reader).waiting = pending));
  const value = valueOf(target);
  // JSON's `false` is text to a text field's rules, but it is no answer to a condition.
  return target.sent === false && target.literal ? false : value;
}

function descend(reader: Cell, cell: Cell | undefined, path: string[], at: number): unknown {
  const segment = path[at];
  if (!cell) return undefined;
  if (segment === undefined || (segment === '' && at === path.length - 1)) return read(reader, cell);
  if (!cell.plan.item) {
    const next = member(cell, segment);
    // The form's conditions decide what is seen here, so what they read counts as read.
    for (const source of cell.links?.reads ?? []) noteRead(reader, source);
    return descend(reader, next, path, at + 1);
  }
  if (segment)
    return descend(
      reader,
      itemCells(cell)?.find(({ key }) => key === +segment),
      path,
      at + 1,
    );
  for (let row: Cell | undefined = reader; row; row = row.parent)
    if (row.parent === cell) return descend(reader, row, path, at + 1);
  noteRead(reader, cell);
  return itemCells(cell)?.map((row) => descend(reader, row, path, at + 1));
}

/** Another field's cleaned value, looked for in the reader's own row or form and then outwards. */
export function lookUp(reader: Cell, name: string): unknown {
  const path = splitName(name);
  for (let around: Cell | undefined = reader; around; around = around.parent) {
    for (const opened of around.links?.opened ?? []) {
      const found = cellIn(around, opened, path[0]!);
      const isSelf = found?.parent === reader.parent && found?.key === reader.key && path.length === 1;
      if (found && !isSelf) return descend(reader, found, path, 1);
    }
  }
  return undefined;
}
