import { flag, many, optional, options, text } from '../core/read/params.ts';
import { type BuiltIn, define } from '../core/rule.ts';

// Beyond ASCII, anything visible may stand in a local part, and letters, marks and digits in a domain.
const ATOM = String.raw`(?:[\w!#$%&'*+/=?^\x60{|}~-]|[^\0-\x7f\p{Z}\p{C}])+`;
const LOCAL = new RegExp(`^${ATOM}(?:\\.${ATOM})*$`, 'u');
const LABEL = String.raw`(?!-)[\p{L}\p{M}\p{N}\p{Join_Control}·・-]{1,63}(?<!-)`;
const DOMAIN = new RegExp(`^(?:${LABEL}\\.)*(?!\\d+$)${LABEL}$`, 'u');
const OCTET = String.raw`(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`;
const IP_LITERAL = new RegExp(`^\\[(?:(?:${OCTET}\\.){3}${OCTET}|IPv6:([\\da-f:.]+))\\]$`, 'i');

function parseUrl(value: string): URL | undefined {
  try {
    return new URL(value);
  } catch {
    return undefined;
  }
}

/** A domain in its ASCII spelling, which is how Chromium posts it from an e-mail input. */
export const asciiDomain = (domain: string): string | undefined => parseUrl(`http://${domain}`)?.hostname;

export interface EmailOptions {
  fqdn?: boolean;
  allowIp?: boolean;
  /** The top-level domains that exist, in ASCII. */
  tlds?: ReadonlySet<string>;
}

export function isEmail(value: string, { fqdn = true, allowIp, tlds }: EmailOptions = {}): boolean {
  const at = value.indexOf('@');
  if (at < 1 || at > 64 || value.length > 254 || !LOCAL.test(value.slice(0, at))) return false;
  const domain = value.slice(at + 1);
  if (domain[0] === '[') {
    const literal = allowIp && IP_LITERAL.exec(domain);
    return Boolean(literal && (!literal[1] || parseUrl(`http://[${literal[1]}]`)));
  }
  if (!DOMAIN.test(domain) || (fqdn && !domain.includes('.'))) return false;
  return !tlds || tlds.has(asciiDomain(domain.slice(domain.lastIndexOf('.') + 1)) ?? '');
}

/** The list of top-level domains is asked for only if a rule needs it, so that a page need not fetch it. */
export function emailRule(knownTlds: () => ReadonlySet<string> | undefined): BuiltIn {
  return define({
    param: optional(options({ tldcheck: flag, fqdn: flag, allow_ip: flag })),
    takesText: true,
    prepare: (given): EmailOptions => ({
      fqdn: given?.fqdn,
      allowIp: given?.allow_ip,
      tlds: given?.tldcheck ? knownTlds() : undefined,
    }),
    test: isEmail,
  });
}

export const WEB_SCHEMES = ['http', 'https'];

const hasHost = (scheme: string): boolean => /^(https?|ftp|wss?)$/.test(scheme);

/** The URL parser mends much that is no URL: spaces, backslashes, missing slashes. Those are refused first. */
export function isUrl(value: string, schemes: readonly string[]): boolean {
  const [, written = '', host] = /^([a-z][a-z\d+.-]*):(?=.)(\/\/[^/])?/i.exec(value) ?? [];
  const scheme = written.toLowerCase();
  return (
    schemes.includes(scheme) &&
    Boolean(host ?? !hasHost(scheme)) &&
    !/[\s\\\p{Cc}]/u.test(value) &&
    Boolean(parseUrl(value))
  );
}

export const Url = define({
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
