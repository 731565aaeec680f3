import type { BuiltIn, BuiltIns } from '../core/rule.ts';
import { own } from '../core/values.ts';
import { common } from './common.ts';
import { emailRule } from './email.ts';

/** Hears of a module that has been asked for and is not there yet. */
export type Need = (loading: Promise<unknown>) => void;

/** Gives a module if it has loaded, and else starts on it. A load that failed is tried again. */
export function onDemand<T>(load: () => Promise<T>): (need: Need) => T | undefined {
  let module: T | undefined;
  return (need) => {
    if (!module) need(load().then((loaded) => (module = loaded)));
    return module;
  };
}

const tlds = onDemand(() => import('./tlds.ts'));

/** The families that a page fetches only if its rules name one of them. */
const FAMILIES = Object.entries<() => Promise<{ rules: BuiltIns }>>({
  'Date Time DateTime': () => import('./date.ts'),
  'Number Step MinMax': () => import('./decimal.ts'),
  'Default Fallback': () => import('./default.ts'),
  'Any Not': () => import('./logic.ts'),
  From: () => import('./from.ts'),
  Url: () => import('./url.ts'),
  CountryCode: () => import('./country.ts'),
  File: () => import('./file.ts'),
  IP: () => import('./ip.ts'),
  Phone: () => import('./phone.ts'),
}).map(([names, load]) => ({ names: names.split(' '), family: onDemand(load) }));

export const builtInNames = (): string[] => [
  ...Object.keys(common),
  'Email',
  ...FAMILIES.flatMap(({ names }) => names),
];

/** A built-in by name; `absent` while its family is loading. `alongside` is called for one of such a family. */
export function findBuiltIn(name: string, need: Need, absent: BuiltIn, alongside: () => unknown): BuiltIn | undefined {
  if (name === 'Email') return emailRule(() => tlds(need)?.isKnownTld);
  const entry = FAMILIES.find(({ names }) => names.includes(name));
  if (!entry) return own(common, name);
  alongside();
  return entry.family(need)?.rules[name] ?? absent;
}
