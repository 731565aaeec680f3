import { flag, optional, options } from '../core/read/params.ts';
import { type BuiltIn, define } from '../core/rule.ts';

// Anything visible but the special characters may stand in a local part, and letters, marks and digits in a domain.
const ATOM = String.raw`[^"(),.:;<>@[\\\]\p{Z}\p{C}]+`;
const LETTER = String.raw`\p{L}\p{M}\p{N}\p{Join_Control}·・`;
const LABEL = `[${LETTER}]+(?:-+[${LETTER}]+)*`;
const address = (dots: string): RegExp =>
  new RegExp(`^${ATOM}(?:\\.${ATOM})*@(?:${LABEL}\\.)${dots}(?!\\d+$)${LABEL}$`, 'u');
const [DOTTED, ANY_HOST] = [address('+'), address('*')];
const LONG_PART = /^[^@]{65}|@(?:.*\.)?[^.]{64}/;
const OCTET = String.raw`(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`;
const IP_LITERAL = new RegExp(`^(.*@)\\[(?:(?:${OCTET}\\.){3}${OCTET}|IPv6:([\\da-f:.]+))\\]$`, 'i');

export interface EmailOptions {
  fqdn?: boolean;
  allowIp?: boolean;
  isKnownTld?: (tld: string) => boolean;
}

export function isEmail(value: string, { fqdn = true, allowIp, isKnownTld }: EmailOptions = {}): boolean {
  if (value.length > 254 || (value.length > 65 && LONG_PART.test(value))) return false;
  if ((fqdn ? DOTTED : ANY_HOST).test(value)) return isKnownTld?.(value.split(/[.@]/).pop()!) ?? true;
  const literal = allowIp && IP_LITERAL.exec(value);
  return Boolean(literal && ANY_HOST.test(`${literal[1]}a`) && (!literal[2] || URL.canParse(`http://[${literal[2]}]`)));
}

/** The list of top-level domains is asked for only if a rule needs it, so that a page need not fetch it. */
export function emailRule(tldCheck: () => EmailOptions['isKnownTld']): BuiltIn {
  return define({
    param: optional(options({ tldcheck: flag, fqdn: flag, allow_ip: flag })),
    takesText: true,
    prepare: (given): EmailOptions => ({
      fqdn: given?.fqdn,
      allowIp: given?.allow_ip,
      isKnownTld: given?.tldcheck ? tldCheck() : undefined,
    }),
    test: isEmail,
  });
}
