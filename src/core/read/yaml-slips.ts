export type Slip =
  'curly' | 'pattern' | 'backslash' | 'comment' | 'dash' | 'colon' | 'space' | 'align' | 'hash' | 'comma';

/** Longer values are passed over, since the patterns below are not linear. */
const REACH = 500;

/**
 * Slips that YAML reads without complaint as something else: the key that a value stands under, and the look of the
 * value as written, with NUL for its end and then the rest of its line.
 */
const MISREADINGS: readonly [key: RegExp, look: RegExp, slip: Slip][] = [
  [/^/, /^(‘[^‘]*’|‘[^’]*|[“„][^“”]*[“”]?)\0/, 'curly'],
  [/^/, /^\/[/*](\s|.*\n)/, 'comment'],
  [/^/, /^[–—•] /, 'dash'],
  [/^/, /^[^'"|>[{\0].*\n\s*- /, 'align'],
  [/^/, /^[^'"|>[{\0].*\n\s*-[A-Z]|^-[A-Z].*\n/, 'space'],
  [/^(RegExp|Replace)$/, /^"(?:[^\\\0]|\\.)*\\[bLNP_]/, 'backslash'],
  // A pattern that is cut short at a hash or a comma, unless it has come to its end.
  [/^(RegExp|Replace)$/, /^[^'"|>[{\0].*(?<!\$|\/[a-z]*)\0 +#(\S|.*[$/]$)/, 'pattern'],
  [/^RegExp$/, /^[^'"|>[{\0].*(?<!\$|\/[a-z]*)\0,\S/, 'pattern'],
  // A character class or a count, which YAML takes for a list or a map.
  [/^RegExp$/, /^(\[[^\s'"/][^,$\n]*,?\]|\{.*)\0/, 'pattern'],
  [/^Replace$/, /^\[ *\[/, 'pattern'],
  [/^(when|unless)$/, /^\{ *\w+:\w/, 'colon'],
  [/^(RegExp|Replace|IsIn|Default|Fallback|message)$/, /^\0 *#\S|^[^'"|>[{\0].*\0 #\d/, 'hash'],
  [/^IsIn$/, /^[^'"|>[{\0].*,.*\0/, 'comma'],
];

/** The slip behind a value that YAML has most likely misread. */
export function misreading(key: string, written: string, rest: string): Slip | undefined {
  const seen = written.length > REACH ? '' : `${written}\0${rest}`;
  return MISREADINGS.find(([under, look]) => under.test(key) && look.test(seen))?.[2];
}
