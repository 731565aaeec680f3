import type { Engine } from './engine.ts';
import { isIndex, isNested } from './names.ts';
import type { Plan } from './plan/plan.ts';
import type { Cell } from './run/cell.ts';
import { countValue, LimitExceeded, limitText, pathOf } from './run/limits.ts';
import { fromEntries, Sent } from './run/sent.ts';
import type { Awaitable, Data, Limits, ValidateOptions } from './types.ts';
import { isPromise, isRecord } from './values.ts';

/**
 * Counts a value and all that is in it against the limits, and returns the new count. A cycle ends at the depth limit.
 */
export function measure(value: unknown, depth: number, count: number, limits: Limits): number {
  if (typeof value !== 'object' || depth > limits.depth) return countValue(value, depth, count, limits);
  const names = isRecord(value) ? Object.keys(value) : [];
  const parts: unknown[] = Array.isArray(value) ? value : names.map((name) => (value as Data)[name]);
  // Body parsers turn a long list into an object with numbers for keys.
  if (parts.length > limits.items && names.every(isIndex)) throw new LimitExceeded('items');
  for (const name of names) limitText(name, limits);
  for (const part of parts) count = measure(part, depth + 1, count, limits);
  return parts.length ? count : countValue(value, depth, count, limits);
}

/**
 * Measures an object, unless it has a flat name. `expected` are plain names that it is likely to have, in that order.
 */
function isTree(input: Data, limits: Limits, expected: readonly string[]): boolean {
  let count = 0;
  let at = 0;
  for (const name in input) {
    if (name === expected[at]) at++;
    else if (name.length > limits.textLength || isNested(name)) return false;
    const value = input[name];
    count = typeof value === 'string' ? countValue(value, 1, count, limits) : measure(value, 1, count, limits);
  }
  return true;
}

function fromFlatNames(input: Data, limits: Limits): Sent {
  const root = new Sent();
  let count = 0;
  for (const [name, value] of Object.entries(input)) {
    const path = pathOf(name, limits);
    const row = path.indexOf('');
    count = measure(value, path.length, count, limits);
    // A body parser gathers `rows[][name]` into one array for each name, so there the position is the row.
    if (Array.isArray(value) && row > 0 && row < path.length - 1) {
      value.forEach((item, index) => root.add(path.with(row, String(index)), item, limits.items));
    } else root.add(path, value, limits.items);
  }
  return root;
}

function isEntries(input: unknown): input is Iterable<[string, unknown]> {
  return typeof (input as FormData | undefined)?.getAll === 'function' && Symbol.iterator in (input as object);
}

/** Checks the limits and sorts flat names into a tree. An object without flat names is that tree already. */
export function fromInput(input: unknown, limits: Limits, expected: readonly string[] = []): unknown {
  if (isEntries(input)) return fromEntries(input, limits);
  if (!isRecord(input)) return undefined;
  return isTree(input, limits, expected) ? input : fromFlatNames(input, limits);
}

/** Starts on any input, by way of the option `prepare`. */
export function begin(engine: Engine, plan: Plan, input: unknown, options: ValidateOptions): Awaitable<Cell> {
  return options.prepare ? prepare(engine, plan, input, options) : engine.receive(plan, input, options, fromInput);
}

function prepare(engine: Engine, plan: Plan, input: unknown, options: ValidateOptions): Awaitable<Cell> {
  const received = (data: unknown): Cell => engine.receive(plan, data, options, fromInput);
  const failed = (cause: unknown): Cell => engine.refuse(plan, options, 'TYPE_ERROR', undefined, cause);
  try {
    const prepared = options.prepare!(input);
    return isPromise(prepared) ? prepared.then(received, failed) : received(prepared);
  } catch (cause) {
    return failed(cause);
  }
}
