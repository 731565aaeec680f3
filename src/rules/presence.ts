import { define } from '../core/rule.ts';
import type { Wording } from '../core/run/cell.ts';
import { isBlank } from '../core/values.ts';

export const Required = define<undefined, Wording, unknown>({
  checksBlank: true,
  checksList: true,
  checksFinal: true,
  prepare(_, { field }) {
    const kind = field.leaf.shape === 'file' ? 'file' : field.shape;
    return { phrase: kind === 'text' || kind === 'form' ? 'REQUIRED_ERROR' : `REQUIRED_ERROR.${kind}` };
  },
  check(value, wording, cell) {
    const missing =
      typeof value === 'string'
        ? cell.blank || (cell.sent === false && cell.literal)
        : (Array.isArray(value) ? value : [value]).every((item) => item === false || isBlank(item));
    if (missing) cell.fail('REQUIRED_ERROR', undefined, wording);
  },
});

/** A blank value skips it, so whatever reaches it fails. */
export const Blank = define({ test: () => false });
