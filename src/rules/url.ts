import { many, optional, text } from '../core/read/params.ts';
import { define } from '../core/rule.ts';

export const WEB_SCHEMES = ['http', 'https'];

const hasHost = (scheme: string): boolean => /^(https?|ftp|wss?)$/.test(scheme);

/** The URL parser mends much that is no URL: spaces, backslashes, missing slashes. Those are refused first. */
export function isUrl(value: string, schemes: readonly string[]): boolean {
  const [, written = '', host] = /^([a-z][a-z\d+.-]*):(?=.)(\/\/[^/?#]+)?/i.exec(value) ?? [];
  const scheme = written.toLowerCase();
  // The parser takes quadratic time on a long international host.
  const hostFits = host ? host.length < 2000 : !hasHost(scheme);
  return schemes.includes(scheme) && hostFits && !/[\s\\\p{Cc}]/u.test(value) && URL.canParse(value);
}

const Url = define({
  param: optional(many(text)),
  takesText: true,
  prepare(written = WEB_SCHEMES) {
    const schemes = written.map((scheme) => scheme.toLowerCase().replace(/:\/*$/, ''));
    const odd = schemes.find((scheme) => !/^[a-z][a-z\d+.-]*$/.test(scheme));
    if (odd !== undefined) throw new Error(`"${odd}" is no scheme`);
    return { schemes, wording: { schemes: schemes.map((scheme) => scheme + (hasHost(scheme) ? '://' : ':')) } };
  },
  check(value: string, { schemes, wording }, cell) {
    if (!isUrl(value, schemes)) cell.fail(undefined, undefined, wording);
  },
});

export const rules = { Url };
