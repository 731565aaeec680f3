import type { Step } from '../core/plan/field.ts';
import { many, steps } from '../core/read/params.ts';
import type { Spec } from '../core/read/spec.ts';
import { define, type Site } from '../core/rule.ts';
import type { Cell } from '../core/run/cell.ts';
import { adoptAttempt, attempt } from '../core/run/attempt.ts';
import { after, isPromise } from '../core/values.ts';

function firstPassing(cell: Cell, alternatives: Step[][], from: number): unknown {
  for (let index = from; index < alternatives.length && !cell.stopped; index++) {
    const passed = attempt(cell, alternatives[index]!);
    if (isPromise(passed)) {
      return passed.then((copy) => (copy ? adoptAttempt(cell, copy) : firstPassing(cell, alternatives, index + 1)));
    }
    if (passed) return adoptAttempt(cell, passed);
  }
  return cell.stopped ? undefined : cell.fail();
}

/**
 * Links alternatives, each from where the chain stands. If they give the value, a type that all of them give is the
 * field's.
 */
function link(alternatives: Spec[][], { field: { leaf }, aside }: Site, gives: boolean): Step[][] {
  const before = leaf.converter;
  const converters: (Step | undefined)[] = [];
  const chains = alternatives.map((specs) => {
    const chain = aside(specs);
    converters.push(leaf.converter);
    leaf.converter = before;
    return chain;
  });
  if (gives && converters.every((step) => step?.spec.rule.type === converters[0]?.spec.rule.type)) {
    leaf.converter = converters[0];
  }
  return chains;
}

const Any = define({
  param: many(steps),
  prepare: (alternatives, site) => link(alternatives, site, true),
  check: (_: unknown, alternatives, cell) => firstPassing(cell, alternatives, 0),
});

const Not = define({
  param: steps,
  prepare: (inner, site) => link([inner], site, false)[0]!,
  test: (_: unknown, inner, cell) => after(attempt(cell, inner), (passed) => !passed),
});

export const rules = { Any, Not };
