import type { Step } from '../core/plan/field.ts';
import { many, steps } from '../core/read/params.ts';
import type { Spec } from '../core/read/spec.ts';
import { define } from '../core/rule.ts';
import type { Cell } from '../core/run/cell.ts';
import { adoptAttempt, attempt } from '../core/run/parts.ts';
import { after } from '../core/values.ts';

function firstPassing(cell: Cell, alternatives: Step[][], index: number): unknown {
  const steps = alternatives[index];
  if (!steps) return cell.fail();
  return after(attempt(cell, steps), (passed) => {
    if (cell.stopped) return undefined;
    return passed ? adoptAttempt(cell, passed) : firstPassing(cell, alternatives, index + 1);
  });
}

export const Any = define({
  param: many(steps),
  prepare: (alternatives, site) => site.branches(alternatives),
  check: (_: unknown, alternatives, cell) => firstPassing(cell, alternatives, 0),
});

export const Not = define({
  param: steps,
  prepare: (inner, site) => site.branches([inner])[0]!,
  test: (_: unknown, inner, cell) => after(attempt(cell, inner), (passed) => !passed),
});

/** Stands for the custom rule that it names; in the browser, for a request to run it. */
export const Remote = define({
  param: { kind: 'remote', read: (node, reader) => reader.remote(node) },
  expand: (specs) => specs as Spec[],
});
