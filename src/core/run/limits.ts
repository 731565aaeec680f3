import { splitName } from '../names.ts';
import type { Limits } from '../types.ts';

export const LIMITS: Limits = { entries: 50_000, items: 10_000, depth: 32, textLength: 1_000_000 };

export class LimitExceeded extends Error {
  readonly limit: keyof Limits;

  constructor(limit: keyof Limits) {
    super(limit);
    this.limit = limit;
  }
}

/** Names count as text too. */
export function limitText(text: string, limits: Limits): void {
  if (text.length > limits.textLength) throw new LimitExceeded('textLength');
}

/** Counts one more value of a submission, before any rule runs. Returns the new count. */
export function countValue(value: unknown, depth: number, count: number, limits: Limits): number {
  if (depth > limits.depth) throw new LimitExceeded('depth');
  if (typeof value === 'string') limitText(value, limits);
  if (count >= limits.entries) throw new LimitExceeded('entries');
  return count + 1;
}

/** The path of a submitted name, if it is within the limit. */
export function pathOf(name: string, limits: Limits): string[] {
  limitText(name, limits);
  return splitName(name);
}
