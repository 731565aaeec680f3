import list from 'tlds' with { type: 'json' };
import { asciiDomain } from './address.ts';

let known: ReadonlySet<string> | undefined;

export function knownTlds(): ReadonlySet<string> {
  return (known ??= new Set(list.map((tld) => asciiDomain(tld) ?? tld)));
}
