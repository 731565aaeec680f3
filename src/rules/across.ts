import { either, field, many, options, text } from '../core/read/params.ts';
import { define } from '../core/rule.ts';
import type { Data } from '../core/types.ts';
import { isBlank } from '../core/values.ts';

/** Single values are compared as text, and lists and forms part by part. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (isBlank(a) || isBlank(b)) return isBlank(a) && isBlank(b);
  if (typeof a !== 'object' || typeof b !== 'object')
    return typeof a !== 'object' && typeof b !== 'object' && String(a) === String(b);
  if (a instanceof Date) return +a === Number(b);
  const names = Object.keys({ ...a, ...b });
  return names.length > 0 && names.every((name) => isSame((a as Data)[name], (b as Data)[name]));
}

export const Same = define({
  param: field,
  checksBlank: true,
  checksList: true,
  test: (value: unknown, name, cell) => isSame(value, cell.run.lookUp(cell, name)),
});

const fields = many(field);
const origin = (given: string[] | { fields?: string[]; join?: string }): { names: string[]; join?: string } =>
  Array.isArray(given) ? { names: given } : { names: given.fields ?? [], join: given.join };

export const From = define({
  param: either(fields, options({ fields, join: text })),
  checksBlank: true,
  checksList: true,
  sources: (given) => ({ names: origin(given).names, list: origin(given).join === undefined }),
  prepare(given) {
    if (!origin(given).names.length) throw new Error('it needs fields');
    return origin(given);
  },
  check(_: unknown, { names, join }, cell) {
    const values = names.map((name) => cell.get(name) ?? '');
    return join === undefined ? values : isBlank(values) ? '' : values.flat().join(join);
  },
});
