import type { Step } from '../plan/field.ts';
import type { Awaitable } from '../types.ts';
import { after } from '../values.ts';
import { Cell, findingsOf, linksOf } from './cell.ts';
import { runSteps } from './chain.ts';
import { itemCells, valueOf } from './value.ts';

function copyOf(cell: Cell, parent: Cell | undefined): Cell {
  const { run, plan, key, sent, value, blank, text } = cell;
  const copy = Object.assign(new Cell(run, plan, parent, key, undefined), { sent, value, blank, text, started: true });
  const links = Object.assign(linksOf(copy), { formed: cell.links?.formed, original: cell });
  if (cell.links?.formed) links.opened = cell.links.opened;
  if (plan.item) copy.parts = links.items = itemCells(cell)?.map((item) => copyOf(item, copy));
  return copy;
}

/**
 * Runs steps on a copy of a cell, and gives the copy if they pass. A crash or a wrong type in there is no mere
 * failure: it becomes the cell's own, and stops it.
 */
export function attempt(cell: Cell, steps: Step[]): Awaitable<Cell | undefined> {
  const copy = copyOf(cell, cell.parent);
  (linksOf(cell).reads ??= new Set()).add(copy);
  return after(runSteps(copy, steps), () => {
    const errors = findingsOf(copy).filter(({ warning }) => !warning);
    for (const finding of errors) if (!finding.step && finding.code !== 'UNKNOWN_FIELD') cell.record(finding);
    return errors.length ? undefined : copy;
  });
}

/** Makes a passed attempt the cell's own, and returns its value. */
export function adoptAttempt(cell: Cell, copy: Cell): unknown {
  for (const warning of findingsOf(copy)) cell.record(warning);
  if (copy.links!.formed) linksOf(cell).formed = true;
  cell.text = copy.text;
  return valueOf(copy);
}
