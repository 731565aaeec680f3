import { define } from '../core/rule.ts';
import type { Cell, Wording } from '../core/run/cell.ts';
import { isBlank, isRecord } from '../core/values.ts';

/**
 * Blank or false, in all of its parts. JSON's `false` stays false to a text field, whatever its filters make of the
 * word.
 */
function isMissing(value: unknown, cell: Cell | undefined): boolean {
  if (!Array.isArray(value) && !isRecord(value)) {
    return value === false || isBlank(value) || (cell?.sent === false && value !== true);
  }
  const cells = cell?.plan.item && cell.parts;
  return Object.values(value).every((part, index) => isMissing(part, cells?.[index]));
}

export const Required = define<undefined, Wording, unknown>({
  checksBlank: true,
  checksList: true,
  checksFinal: true,
  prepare(_, { field }) {
    const kind = field.leaf.shape === 'file' ? 'file' : field.shape;
    return { phrase: kind === 'text' || kind === 'form' ? 'REQUIRED_ERROR' : `REQUIRED_ERROR.${kind}` };
  },
  check(value, wording, cell) {
    if (isMissing(value, cell)) cell.fail('REQUIRED_ERROR', undefined, wording);
  },
});

/** A blank value skips it, so whatever reaches it fails. */
export const Blank = define({ test: () => false });
