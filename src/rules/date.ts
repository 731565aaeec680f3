import { many, optional, text } from '../core/read/params.ts';
import { type BuiltIn, define, type Scale } from '../core/rule.ts';

export type Kind = 'date' | 'time' | 'datetime';

/** Year, month, day, hour, minute and second, under the letters that stand for them in a format. */
type Parts = Partial<Record<'Y' | 'M' | 'D' | 'H' | 'm' | 's' | 'fraction', string>>;

export interface Format {
  written: string;
  pattern: RegExp;
}

const DATE = String.raw`(?<Y>\d{4})-(?<M>\d\d)-(?<D>\d\d)`;
const TIME = String.raw`(?<H>\d\d):(?<m>\d\d)(?::(?<s>\d\d)(?<fraction>\.\d{1,3})?)?`;
const ISO: Record<Kind, RegExp> = {
  date: new RegExp(`^${DATE}$`),
  time: new RegExp(`^${TIME}$`),
  datetime: new RegExp(`^${DATE}[T ]${TIME}$`),
};
const NEEDED: Record<Kind, RegExp> = { date: /^DMY$/, time: /^Hms?$/, datetime: /^DHMYms?$/ };
const MODEL: Record<Kind, string> = { date: 'DD.MM.YYYY', time: 'HH:mm', datetime: 'DD.MM.YYYY HH:mm' };
const TOKEN = /YYYY|MM?|DD?|HH?|mm|ss/g;
const EXAMPLE: Record<Kind, string> = { date: '2030-12-31', time: '14:30:00', datetime: '2030-12-31T14:30:00' };

function toIso({ Y, M, D, H, m, s, fraction = '' }: Parts): string | undefined {
  const two = (digits: string): string => digits.padStart(2, '0');
  const pieces: string[] = [];
  if (Y) {
    const leap = +Y % 4 === 0 && (+Y % 100 !== 0 || +Y % 400 === 0);
    const days = [31, leap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][+M! - 1] ?? 0;
    if (+Y < 1 || +D! < 1 || +D! > days) return undefined;
    pieces.push(`${Y}-${two(M!)}-${two(D!)}`);
  }
  if (H) {
    if (+H > 23 || +m! > 59 || Number(s) > 59) return undefined;
    pieces.push(`${two(H)}:${m}${s ? `:${s}${fraction}` : ''}`);
  }
  return pieces.join('T');
}

/** ISO text for a real date or time in one of the formats, or in ISO already. */
export function parseMoment(value: string, kind: Kind, formats: readonly Format[] = []): string | undefined {
  for (const pattern of [ISO[kind], ...formats.map((format) => format.pattern)]) {
    const parts = pattern.exec(value)?.groups;
    const iso = parts && toIso(parts);
    if (iso) return iso;
  }
  return undefined;
}

export function compileFormat(written: string, kind: Kind): Format {
  const letters = (written.match(TOKEN) ?? [])
    .map((token) => token[0])
    .sort()
    .join('');
  if (!NEEDED[kind].test(letters) || /[YyMDdHhms]/.test(written.replace(TOKEN, ''))) {
    throw new Error(`"${written}" is no format; write one like ${MODEL[kind]}`);
  }
  // ISO is always read, and first, so this order would be misread for twelve days of each month.
  if (/^YYYY-DD?-M/.test(written)) throw new Error(`"${written}" cannot be told from ISO dates`);
  const source = written.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replace(TOKEN, (token, at: number, whole: string) => {
    // One digit is enough only where a separator shows the number's ends.
    const loose = /[MDH]/.test(token) && !/[YMDHms]/.test((whole[at - 1] ?? '') + (whole[at + token.length] ?? ''));
    return `(?<${token[0]}>\\d{${token === 'YYYY' ? 4 : loose ? '1,2' : 2}})`;
  });
  return { written, pattern: new RegExp(`^${source}$`) };
}

function spell(iso: string, kind: Kind, [format]: readonly Format[]): string {
  const parts: Parts | undefined = ISO[kind].exec(iso)?.groups;
  if (!parts || !format) return iso;
  return format.written.replace(TOKEN, (token) => {
    const digits = parts[token[0] as keyof Parts] ?? '00';
    return token[1] ? digits : String(+digits);
  });
}

const calendars = new Map<string, Intl.DateTimeFormat>();

function today(timeZone = 'UTC'): string {
  if (!calendars.has(timeZone)) {
    calendars.set(
      timeZone,
      new Intl.DateTimeFormat('en', { timeZone, year: 'numeric', month: '2-digit', day: '2-digit' }),
    );
  }
  const { year, month, day } = Object.fromEntries(
    calendars
      .get(timeZone)!
      .formatToParts(Date.now())
      .map(({ type, value }) => [type, value]),
  );
  return `${year}-${month}-${day}`;
}

function scaleOf(kind: Kind): Scale<Format[]> {
  const onScale = (value: unknown): value is string =>
    typeof value === 'string' &&
    (kind === 'time' ? ([kind] as const) : (['date', 'datetime'] as const)).some(
      (each) => parseMoment(value, each) === value,
    );
  return {
    phrase: '.date',
    bound(written, formats) {
      if (written === 'today' && kind !== 'time') return (cell) => today(cell.run.options.timeZone);
      const iso =
        parseMoment(written, kind, formats) ?? (kind === 'datetime' ? parseMoment(written, 'date') : undefined);
      if (!iso) {
        throw new Error(
          `"${written}" is no ${kind}; write one like ${EXAMPLE[kind]}${kind === 'time' ? '' : ', or today'}`,
        );
      }
      return iso;
    },
    compare(value, bound) {
      if (!onScale(value) || !onScale(bound)) return NaN;
      // A date stands for its whole day.
      const length = kind !== 'time' && Math.min(value.length, bound.length) === 10 ? 10 : undefined;
      const [a, b] = [value, bound].map((iso) => iso.slice(0, length).replace(/\D/g, '').padEnd(17, '0')) as [
        string,
        string,
      ];
      return a < b ? -1 : Number(a > b);
    },
    show: (bound) => (locale: string) => {
      const iso = String(bound);
      const timeStyle = !iso.includes(':') ? undefined : /:.*:/.test(iso) ? 'medium' : 'short';
      const moment = new Date(kind === 'time' ? `2000-01-01T${iso}Z` : timeStyle ? `${iso}Z` : iso);
      return moment.toLocaleString(locale, {
        timeZone: 'UTC',
        calendar: 'gregory',
        dateStyle: kind === 'time' ? undefined : 'long',
        timeStyle,
      });
    },
  };
}

function moment(kind: Kind): BuiltIn {
  const code = `${kind.toUpperCase()}_ERROR`;
  return define({
    param: optional(many(text)),
    type: kind,
    scale: scaleOf(kind),
    takesText: true,
    prepare: (formats = []) => formats.map((format) => compileFormat(format, kind)),
    convert(value: string, formats, cell) {
      const iso = parseMoment(value, kind, formats);
      // A native date input shows its own format, so an example is given only for a declared one.
      if (!iso && formats[0]) {
        cell?.fail(code, undefined, { phrase: `${code}.example`, example: spell(EXAMPLE[kind], kind, formats) });
      }
      return iso;
    },
    format: (iso: string, formats) => spell(iso, kind, formats),
  });
}

export const rules = { Date: moment('date'), Time: moment('time'), DateTime: moment('datetime') };
