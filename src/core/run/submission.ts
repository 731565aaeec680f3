import { isIndex, isNested, splitName } from '../names.ts';
import type { Data, Limits } from '../types.ts';
import { isRecord, own, put } from '../values.ts';

export const LIMITS: Limits = { entries: 50_000, items: 10_000, depth: 32, textLength: 1_000_000 };

export class LimitExceeded extends Error {
  readonly limit: keyof Limits;

  constructor(limit: keyof Limits) {
    super(limit);
    this.limit = limit;
  }
}

/** What was sent under one name and below it. It has no shape until a field gives it one. */
export class Sent {
  /** Repeated values, in order. A row that was sent without an index is a `Sent` among them. */
  values: unknown[] = [];
  children: Map<string, Sent> | undefined;
  /** Whether it was spelt as a list, which one value alone does not show. */
  listed = false;
  indexes = 0;
  /** Lets the element keep controls in `values`, and read them only when a rule asks. */
  readonly read: ((values: unknown[]) => unknown[]) | undefined;

  constructor(read?: Sent['read']) {
    this.read = read;
  }

  get posted(): unknown[] {
    return this.read ? this.read(this.values) : this.values;
  }

  /** Its value, if it is just one. */
  get single(): unknown {
    return this.children || this.listed || this.read || this.values.length > 1 ? undefined : this.values[0];
  }

  /** Files a value under a path from `splitName`, and returns where. */
  add(path: readonly string[], value: unknown, items = Infinity, at = 0): Sent {
    const segment = path[at];
    const unindexed = segment === '' && at > 0;
    let next: Sent | undefined;
    if (segment === undefined && isRecord(value)) {
      this.children ??= new Map();
      for (const name of Object.keys(value)) this.#child(name).add([], value[name], items);
    } else if (segment === undefined || (unindexed && at === path.length - 1)) {
      this.listed ||= unindexed || Array.isArray(value);
      if (Array.isArray(value)) for (const item of value) this.values.push(item);
      else if (value !== undefined) this.values.push(value);
    } else {
      next = unindexed ? this.#row(path, at + 1) : this.#child(segment);
    }
    // Numbers are plain names at the top of a form.
    if (this.values.length + (segment !== undefined && !at ? 0 : this.indexes) > items)
      throw new LimitExceeded('items');
    return next ? next.add(path, value, items, at + 1) : this;
  }

  #child(name: string): Sent {
    let child = (this.children ??= new Map<string, Sent>()).get(name);
    if (!child) {
      this.children.set(name, (child = new Sent(this.read)));
      if (isIndex(name)) this.indexes++;
    }
    return child;
  }

  /** In rows sent without indexes, a repeated name starts the next row. A name that ends in `[]` may repeat in a row. */
  #row(path: readonly string[], at: number): Sent {
    const last = this.values.at(-1);
    this.listed = true;
    if (
      last instanceof Sent &&
      !path.slice(at).reduce<Sent | undefined>((sent, segment) => sent?.children?.get(segment), last)
    )
      return last;
    const row = new Sent(this.read);
    this.values.push(row);
    return row;
  }
}

/** Counts a submission against the limits before any rule runs. Cycles end at the depth limit. */
class Meter {
  #entries = 0;
  readonly #limits: Limits;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  measure(value: unknown, depth: number): void {
    const limits = this.#limits;
    if (depth > limits.depth) throw new LimitExceeded('depth');
    if (typeof value === 'string') this.#measureText(value);
    else if (this.#measureParts(value, depth + 1)) return;
    if (++this.#entries > limits.entries) throw new LimitExceeded('entries');
  }

  #measureText(text: string): void {
    if (text.length > this.#limits.textLength) throw new LimitExceeded('textLength');
  }

  /** Returns whether the value has any. */
  #measureParts(value: unknown, depth: number): boolean {
    const names = isRecord(value) ? Object.keys(value) : [];
    const parts: unknown[] = Array.isArray(value) ? value : names.map((name) => (value as Data)[name]);
    // Body parsers turn a long list into an object with numbers for keys.
    if (parts.length > this.#limits.items && names.every(isIndex)) throw new LimitExceeded('items');
    for (const name of names) this.#measureText(name);
    for (const part of parts) this.measure(part, depth);
    return parts.length > 0;
  }

  /** Measures a value under a flat name, and returns the name's path. */
  entry(name: string, value: unknown): string[] {
    this.#measureText(name);
    const path = splitName(name);
    this.measure(value, path.length);
    return path;
  }
}

export function measure(input: Data, limits: Limits): void {
  new Meter(limits).measure(input, 0);
}

function isEntries(input: unknown): input is Iterable<[string, unknown]> {
  return typeof (input as FormData | undefined)?.getAll === 'function' && Symbol.iterator in (input as object);
}

/** Measures an object, unless it has a flat name. `expected` are plain names that it is likely to have, in that order. */
function isTree(input: Data, limits: Limits, expected: readonly string[]): boolean {
  const meter = new Meter(limits);
  let at = 0;
  for (const name in input) {
    if (name === expected[at]) at++;
    else if (name.length > limits.textLength || isNested(name)) return false;
    meter.measure(input[name], 1);
  }
  return true;
}

/** Checks the limits and sorts flat names into a tree. An object without flat names is that tree already. */
export function receive(input: unknown, limits: Limits, expected: readonly string[] = []): unknown {
  const flat = isEntries(input);
  if (!flat && !isRecord(input)) return null;
  if (!flat && isTree(input, limits, expected)) return input;
  const meter = new Meter(limits);
  const root = new Sent();
  for (const [name, value] of flat ? input : Object.entries(input)) {
    const path = meter.entry(name, value);
    const row = Array.isArray(value) ? path.indexOf('') : -1;
    // A body parser gathers `rows[][name]` into one array for each name, so there the position is the row.
    if (row > 0 && row < path.length - 1)
      (value as unknown[]).forEach((item, index) => root.add(path.with(row, String(index)), item, limits.items));
    else root.add(path, value, limits.items);
  }
  return root;
}

/** What a form was sent under a name. */
export function memberOf(sent: unknown, name: string): unknown {
  return sent instanceof Sent ? sent.children?.get(name) : own(sent as Data | undefined, name);
}

export function namesOf(sent: unknown): string[] {
  if (sent instanceof Sent) return [...(sent.children?.keys() ?? [])];
  return sent ? Object.keys(sent).filter((name) => (sent as Data)[name] !== undefined) : [];
}

/** A list's items with the indexes they were sent under, in order; nothing if what was sent is no list. */
export function itemsOf(sent: unknown): [index: number, sent: unknown][] | undefined {
  if (Array.isArray(sent)) return [...sent.entries()];
  if (!(sent instanceof Sent) && !isRecord(sent)) return sent === undefined || sent === null ? [] : [[0, sent]];
  const names = namesOf(sent);
  if (!names.every(isIndex)) return undefined;
  const items = names.map((name): [number, unknown] => [+name, memberOf(sent, name)]).sort(([a], [b]) => a - b);
  let next = (items.at(-1)?.[0] ?? -1) + 1;
  if (sent instanceof Sent) for (const value of sent.posted) items.push([next++, value]);
  return items;
}

/** A plain copy of what was sent, for names that no field shapes. */
export function copyOf(sent: unknown): unknown {
  if (sent instanceof Sent && !sent.children)
    return copyOf(sent.listed || sent.posted.length > 1 ? sent.posted : sent.posted[0]);
  if (Array.isArray(sent) || (sent instanceof Sent && sent.indexes)) {
    const items = itemsOf(sent);
    if (items) return items.map(([, item]) => copyOf(item));
  }
  if (!isRecord(sent)) return sent;
  const copy: Data = {};
  for (const name of namesOf(sent)) put(copy, name, copyOf(memberOf(sent, name)));
  return copy;
}
