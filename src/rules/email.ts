import { flag, optional, options } from '../core/read/params.ts';
import { type BuiltIn, define } from '../core/rule.ts';

// Beyond ASCII, anything visible may stand in a local part, and letters, marks and digits in a domain.
const ATOM = String.raw`(?:[\w!#$%&'*+/=?^\x60{|}~-]|[^\0-\x7f\p{Z}\p{C}])+`;
const LOCAL = `${ATOM}(?:\\.${ATOM})*`;
const LETTER = String.raw`\p{L}\p{M}\p{N}\p{Join_Control}·・`;
const LABEL = `[${LETTER}][${LETTER}-]{0,62}(?<!-)`;
const ADDRESS = new RegExp(`^${LOCAL}@(?:(?:${LABEL}\\.)*(?!\\d+$)${LABEL}|\\[.*\\])$`, 'u');
const OCTET = String.raw`(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`;
const IP_LITERAL = new RegExp(`^\\[(?:(?:${OCTET}\\.){3}${OCTET}|IPv6:([\\da-f:.]+))\\]$`, 'i');

export interface EmailOptions {
  fqdn?: boolean;
  allowIp?: boolean;
  isKnownTld?: (tld: string) => boolean;
}

export function isEmail(value: string, { fqdn = true, allowIp, isKnownTld }: EmailOptions = {}): boolean {
  const at = value.indexOf('@');
  if (at < 1 || at > 64 || value.length > 254 || !ADDRESS.test(value)) return false;
  if (value[at + 1] === '[') {
    const literal = allowIp && IP_LITERAL.exec(value.slice(at + 1));
    return Boolean(literal && (!literal[1] || URL.canParse(`http://[${literal[1]}]`)));
  }
  if (fqdn && !value.includes('.', at)) return false;
  return isKnownTld?.(value.slice(Math.max(at, value.lastIndexOf('.')) + 1)) ?? true;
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
