import type { Engine } from './engine.ts';

/** A registered symbol, since a page may hold a validator from another copy of the library. */
export const ENGINE = Symbol.for('lazy-form.engine');

/** The engine behind a validator, if the value is one. */
export function engineOf(validator: unknown): Engine | undefined {
  return (validator as { [ENGINE]?: Engine } | null | undefined)?.[ENGINE];
}
