import { choice, count, number, optional, options, text } from '../core/read/params.ts';
import { define, type Scale } from '../core/rule.ts';
import type { Wording } from '../core/run/cell.ts';
import { checkLength, checkRange, rangeOf } from './size.ts';
import { trim } from './text.ts';

const DIGIT = /\p{Nd}/u;
const OUTER = { left: true, right: true };

/** Unicode keeps each script's digits together, from zero up. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

function toAscii(value: string): string {
  if (/^[!-~]*$/.test(value)) return value;
  // Right-to-left pages put direction marks around a number's sign.
  return trim(value.replace(/[\u061c\u200e\u200f]/g, ''), OUTER)
    .replace(/[−－]/g, '-')
    .replace(/(?!\d)\p{Nd}/gu, asciiDigit);
}

export const isInteger = (value: string): boolean => /^[+-]?\d+$/.test(value);

/** A number as digits and a power of ten, from its shortest spelling, so that 0.07 is exactly 7 hundredths. */
function decimalOf(value: number): [digits: bigint, exponent: number] {
  const [mantissa, exponent] = value.toExponential().split('e') as [string, string];
  return [BigInt(mantissa.replace('.', '')), +exponent - (mantissa.split('.')[1]?.length ?? 0)];
}

const spell = (value: number): string => value.toLocaleString('en', { useGrouping: false, maximumFractionDigits: 20 });

const numbers: Scale = {
  bound(written) {
    if (!written.trim() || !isFinite(+written)) throw new Error(`"${written}" is no number`);
    return +written;
  },
  compare: (value, bound) => (typeof bound === 'object' || bound === '' ? NaN : Number(value) - Number(bound)),
  // A year is not written with a group separator.
  show: (bound) => (/^(1[89]|2[01])\d\d$/.test(String(bound)) ? String(bound) : Number(bound)),
};

export const Int = define({
  type: 'number',
  scale: numbers,
  takesText: true,
  filter: toAscii,
  // Adding zero turns -0 into 0.
  convert: (value: string) => (isInteger(value) && Number.isSafeInteger(+value) ? +value + 0 : undefined),
  format: spell,
});

export interface Notation {
  pattern: RegExp;
  decimal: string;
  places: number;
  wording: Wording;
}

// People type whichever of these their keyboard or their locale gives them.
const LOOK_ALIKE: Record<string, string> = { ' ': ' \u00a0\u202f\u2009', "'": "'’" };

export function notationOf({ decimal = '.', group = '', decimal_part_max: places = Infinity }): Notation {
  if (!/^[^\d+-]$/.test(decimal) || !/^[^\d+-]?$/.test(group))
    throw new Error("decimal and group are each one character; put ',' in quotes");
  if (decimal === group) throw new Error('decimal and group must differ');
  const anyOf = (chars: string): string => `[${chars.replace(/[\\\]^]/g, '\\$&')}]`;
  const grouped = group && `|[1-9]\\d{0,2}(?:${anyOf(LOOK_ALIKE[group] ?? group)}\\d{3}){1,5}`;
  return {
    pattern: new RegExp(`^([+-]?)(\\d*${grouped})(?:${anyOf(decimal)}(\\d+))?$`),
    decimal,
    places,
    wording: { phrase: 'NUMBER_ERROR.example', example: `1${group}234${places ? `${decimal}5` : ''}` },
  };
}

/** The sign, whole digits and fraction of text in a notation. */
export function splitNumber(
  value: string,
  { pattern }: Notation,
): [sign: string, whole: string, fraction: string] | undefined {
  const [, sign, whole, fraction = ''] = pattern.exec(value) ?? [];
  return whole || fraction ? [sign!, whole!.replace(/\D/g, ''), fraction] : undefined;
}

/** The number and how many decimal places it was written with. Past 15 digits, a double would silently be another number. */
function parseNumber(value: string, notation: Notation): [value: number, places: number] | undefined {
  const parts = splitNumber(value, notation);
  if (!parts) return undefined;
  const [sign, whole, fraction] = parts;
  let end = fraction.length;
  while (fraction[end - 1] === '0') end--;
  const significant = (whole + fraction.slice(0, end)).replace(/^0+/, '');
  return significant.length > 15 || end > 300 ? undefined : [+`${sign}0${whole}.${fraction}` + 0, fraction.length];
}

export const Decimal = define({
  param: optional(options({ decimal_part_max: count, decimal: text, group: text })),
  type: 'number',
  scale: numbers,
  takesText: true,
  prepare: (given) => notationOf(given ?? {}),
  filter: toAscii,
  convert(value: string, notation, cell) {
    const { places, wording } = notation;
    // A JSON number has no notation: 1.125 is not 1125, whatever the group separator.
    const exact = cell && (cell.literal ? cell.sent : cell.value);
    const [parsed, written = 0] =
      typeof exact === 'number'
        ? isFinite(exact)
          ? [exact + 0, -decimalOf(exact)[1]]
          : []
        : (parseNumber(value, notation) ?? []);
    if (parsed !== undefined && written <= places) return parsed;
    cell?.fail(
      'NUMBER_ERROR',
      undefined,
      parsed === undefined ? wording : { phrase: places ? 'NUMBER_ERROR.places' : 'INT_ERROR', places },
    );
    return undefined;
  },
  format: (value: number, { decimal }: Notation) => spell(value).replace('.', decimal),
});

export const Step = define({
  param: number,
  prepare(step, { field, trial }) {
    if (step <= 0) throw new Error('it takes a number above 0');
    if (field.converter?.spec.rule.type !== 'number' && !trial) throw new Error('it needs Int or Number before it');
    return { unit: decimalOf(step), data: Object.freeze({ step }) };
  },
  check(value: unknown, { unit: [unit, unitExponent], data }, cell) {
    if (!isFinite(Number(value))) return;
    const [digits, exponent] = decimalOf(Number(value));
    const scaled = (whole: bigint, by: number): bigint => whole * 10n ** BigInt(Math.max(0, by));
    if (scaled(digits, exponent - unitExponent) % scaled(unit, unitExponent - exponent)) cell.fail('STEP_ERROR', data);
  },
});

const PLAIN = notationOf({});

export const MinMax = define({
  param: optional(options({ min: number, max: number, type: choice('Str', 'Int') }, ['min', 'max', 'type'])),
  takesText: true,
  prepare(given = {}, { field }) {
    const numeric = given.type ? given.type === 'Int' : field.converter?.spec.rule.type === 'number';
    const { min = 0, max = numeric ? 1000 : 64 } = given;
    const range = rangeOf({ min, max }, ['TOO_SMALL', 'TOO_BIG'], ['TOO_SHORT', 'TOO_LONG']);
    const wording = { min: numbers.show(min), max: numbers.show(max) };
    return { numeric, range: numeric ? { ...range, wordings: [wording, wording] as const } : range };
  },
  check(value: string, { numeric, range }, cell) {
    if (!numeric) return checkLength(value, range, cell);
    const size = typeof cell.value === 'number' ? cell.value : parseNumber(toAscii(value), PLAIN)?.[0];
    return size === undefined ? cell.fail('NUMBER_ERROR') : checkRange(size, range, cell);
  },
});
