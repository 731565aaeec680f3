import { many, optional, options, text } from '../core/read/params.ts';
import { define } from '../core/rule.ts';
import { isFile } from '../core/values.ts';

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte'];

function bytesOf(written: string): number {
  const [, amount, prefix = ''] = /^(\d+(?:\.\d+)?) ?(?:([KMG])i?B?|B)?$/i.exec(written) ?? [];
  if (!amount) throw new Error(`max_size "${written}" is no size; write one like 2MB`);
  return Math.floor(+amount * 1024 ** (prefix ? 'KMG'.indexOf(prefix.toUpperCase()) + 1 : 0));
}

/** Rounded down, so that a file of the size named does pass. */
function showSize(bytes: number, locale: string): string {
  const power = Math.max(
    0,
    UNITS.findLastIndex((_, index) => bytes >= 1024 ** index),
  );
  return (Math.floor((bytes / 1024 ** power) * 100) / 100).toLocaleString(locale, {
    style: 'unit',
    unit: UNITS[power],
    unitDisplay: power ? 'short' : 'long',
  });
}

/** As the `accept` attribute reads: by the name's ending, or by the type that the sender claims. */
function isAccepted({ name = '', type }: File, accept: string): boolean {
  if (accept[0] === '.') return name.toLowerCase().endsWith(accept);
  // A multipart body gives this type to a file that has none in the browser.
  const essence = type.split(';')[0]!.trim().toLowerCase() || 'application/octet-stream';
  return accept === '*/*' || (accept.endsWith('/*') ? essence.startsWith(accept.slice(0, -1)) : essence === accept);
}

const Upload = define({
  param: optional(options({ max_size: text, accept: many(text) })),
  shape: 'file',
  prepare(given) {
    const { max_size: size, accept: written } = given ?? {};
    const accept = written?.flatMap((each) => each.split(',')).map((each) => each.trim().toLowerCase());
    const odd = accept?.find((each) => !/^\..+|^[^/]+\/[^/]+$/.test(each));
    if (odd !== undefined) throw new Error(`accept takes endings like .csv and types like image/*, not "${odd}"`);
    return { max: size === undefined ? Infinity : bytesOf(size), accept };
  },
  check(file: unknown, { max, accept }, cell) {
    if (!isFile(file)) cell.fail();
    else if (file.size > max) cell.fail('FILE_TOO_BIG', { max }, { max: (locale: string) => showSize(max, locale) });
    else if (accept && !accept.some((each) => isAccepted(file, each))) {
      cell.fail('FILE_TYPE_ERROR', { accept: [...accept] });
    }
  },
});

export const rules = { File: Upload };
