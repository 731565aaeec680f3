import { steps } from '../core/read/params.ts';
import type { Spec } from '../core/read/spec.ts';
import { define } from '../core/rule.ts';
import { isBlank } from '../core/values.ts';

export const List = define({ list: true });

/** Stands for `List` and its own steps, one level down. */
export const Each = define({
  param: steps,
  expand: (inner, spec) => [
    { ...spec, rule: List, param: undefined, inner: [], list: true, whole: true, custom: false, shape: undefined },
    ...(inner as Spec[]).map((step) => ({ ...step, depth: step.depth + 1 })),
  ],
});

export const RemoveBlank = define({
  list: true,
  checksBlank: true,
  check: (items: unknown[]) => items.filter((item) => !isBlank(item)),
});
