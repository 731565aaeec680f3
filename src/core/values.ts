import type { Awaitable, Data } from './types.ts';

/** By tag rather than prototype, so objects from other realms and body parsers count. */
export function isRecord(value: unknown): value is Data {
  if (typeof value !== 'object' || !value) return false;
  return value.constructor === Object || Object.prototype.toString.call(value) === '[object Object]';
}

/** JSON can imitate a file's name and size, but not a method. */
export function isFile(value: unknown): value is File {
  return typeof (value as File | undefined)?.arrayBuffer === 'function';
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && typeof (value as PromiseLike<unknown> | null)?.then === 'function';
}

/** Goes on at once with a plain value, and later with a promised one: what lets one engine be sync and async. */
export function after<T, R>(value: Awaitable<T>, next: (value: T) => Awaitable<R>): Awaitable<R> {
  return isPromise(value) ? value.then(next) : next(value);
}

// JavaScript's \s leaves out U+0085, which Unicode counts as white space.
const SPACE = /[\s\x85]/;

export function isSpace(code: number): boolean {
  return code <= 32 ? code === 32 || (code >= 9 && code <= 13) : code > 126 && SPACE.test(String.fromCharCode(code));
}

export function isBlank(value: unknown): boolean {
  if (typeof value === 'string') {
    for (let at = 0; at < value.length; at++) if (!isSpace(value.charCodeAt(at))) return false;
    return true;
  }
  if (typeof value !== 'object') return value === undefined;
  return value === null || ((Array.isArray(value) || isRecord(value)) && Object.values(value).every(isBlank));
}

/** Reads a table by a name from outside, which may be `constructor`. */
export function own<T>(table: Readonly<Record<string, T>> | undefined, name: string): T | undefined {
  return table && Object.hasOwn(table, name) ? table[name] : undefined;
}

/**
 * Writes under a name from outside. `__proto__` is dropped: even as an own key it endangers whoever merges the data.
 */
export function put<T>(table: Record<string, T>, name: string, value: NoInfer<T>): void {
  if (name !== '__proto__') table[name] = value;
}
