import { count, either, options } from '../core/read/params.ts';
import { define } from '../core/rule.ts';
import type { Cell, Wording } from '../core/run/cell.ts';
import type { Data } from '../core/types.ts';
import { isBlank } from '../core/values.ts';

type Pair<T> = readonly [low: T, high: T];

export interface Range {
  min: number;
  max: number;
  codes: Pair<string>;
  data: Data;
  wordings: Pair<Wording>;
}

/** `phrases` are the catalogue's; the first has a case for a range of one size. */
export function rangeOf(given: number | { min?: number; max?: number }, codes: Pair<string>, phrases = codes): Range {
  const data = Object.freeze(typeof given === 'number' ? { min: given, max: given } : given);
  const { min = 0, max = Infinity } = data;
  if (data.min === undefined && data.max === undefined) throw new Error('it needs min, max or both');
  if (min > max) throw new Error(`min ${min} is above max ${max}`);
  const exact = { phrase: `${phrases[0]}.exact`, min };
  return {
    min,
    max,
    codes,
    data,
    wordings: min === max ? [exact, exact] : [{ phrase: phrases[0] }, { phrase: phrases[1] }],
  };
}

export function checkRange(size: number, { min, max, codes, data, wordings }: Range, cell: Cell): void {
  if (size < min) cell.fail(codes[0], data, wordings[0]);
  else if (size > max) cell.fail(codes[1], data, wordings[1]);
}

/** The length of text in code points. */
export function lengthOf(value: string): number {
  let length = 0;
  for (let at = 0; at < value.length; length++) at += value.codePointAt(at)! > 0xffff ? 2 : 1;
  return length;
}

export function checkLength(value: string, range: Range, cell: Cell): void {
  // A code point is one unit or two, so most text needs no counting.
  const { length } = value;
  if (length < range.min) checkRange(length, range, cell);
  else if (length > range.max || length < range.min * 2) checkRange(lengthOf(value), range, cell);
}

const sizes = either(count, options({ min: count, max: count }, ['min', 'max']));

export const Length = define({
  param: sizes,
  takesText: true,
  prepare: (given) => rangeOf(given, ['TOO_SHORT', 'TOO_LONG']),
  check: checkLength,
});

export const Count = define({
  param: sizes,
  list: true,
  checksBlank: true,
  prepare: (given) => rangeOf(given, ['TOO_FEW', 'TOO_MANY']),
  check: (items: unknown[], range, cell) => checkRange(items.filter((item) => !isBlank(item)).length, range, cell),
});
