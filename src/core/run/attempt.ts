import type { Step } from '../plan/field.ts';
import type { Awaitable } from '../types.ts';
import { after } from '../values.ts';
import { Cell, findingsOf, linksOf } from './cell.ts';
import { runSteps } from './chain.ts';
import { noteRead } from './parts.ts';
import { valueOf } from './value.ts';

/**
 * Runs steps on a copy of a cell, and gives the copy if they pass. A crash or a wrong type in there is no mere
 * failure: it becomes the cell's own, and stops it.
 */
export function attempt(cell: Cell, steps: Step[]): Awaitable<Cell | undefined> {
  const copy = new Cell(cell.run, cell.plan, cell.parent, cell.key, undefined);
  Object.assign(copy, { sent: cell.sent, value: cell.value, blank: cell.blank, text: cell.text, started: true });
  if (cell.plan.item) copy.sent = valueOf(cell);
  linksOf(copy).formed = cell.links?.formed;
  noteRead(cell, copy);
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
