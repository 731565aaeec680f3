import { field } from '../core/read/params.ts';
import { define } from '../core/rule.ts';
import type { Data } from '../core/types.ts';
import { isBlank } from '../core/values.ts';

/** Cleaned text that is blank is empty, so long text need not be searched for each row that names it. */
const isEmpty = (value: unknown): boolean => (typeof value === 'string' ? !value : isBlank(value));

/** Single values are compared as text, and lists and forms part by part. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (isEmpty(a) || isEmpty(b)) return isEmpty(a) && isEmpty(b);
  if (typeof a !== 'object' || typeof b !== 'object') {
    return typeof a !== 'object' && typeof b !== 'object' && String(a) === String(b);
  }
  if (a instanceof Date) return +a === Number(b);
  const names = Object.keys({ ...a, ...b });
  return names.length > 0 && names.every((name) => isSame((a as Data)[name], (b as Data)[name]));
}

export const Same = define({
  param: field,
  checksBlank: true,
  checksList: true,
  test: (value: unknown, name, cell) =>
    isSame(typeof value === 'string' && isBlank(value) ? '' : value, cell.run.lookUp(cell, name)),
});
