import { isPromise } from '../core/values.ts';

/** Reads what a constraint returned for a value. */
export function readAnswer(answer: unknown, value: unknown): [verdict: unknown, value: unknown] {
  // `text.match(pattern)` is an array too, and its first group is no conversion.
  if (!Array.isArray(answer) || 'index' in answer) return [answer, value];
  return [answer[0], answer.length > 1 ? answer[1] : value];
}

/** A promise is truthy, so taking it for a verdict would pass every value. */
export function passes(verdict: unknown, name: string): boolean {
  if (isPromise(verdict)) {
    throw new TypeError(`"${name}" returned a promise; run it through customRules and validateAsync`);
  }
  return Boolean(verdict);
}
