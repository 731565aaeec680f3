import type { Spec } from '../core/read/spec.ts';
import { define } from '../core/rule.ts';

/** Stands for the custom rule that it names; in the browser, for a request to run it. */
export const Remote = define({
  param: { kind: 'remote', read: (node, reader) => reader.remote(node) },
  expand: (specs) => specs as Spec[],
});
