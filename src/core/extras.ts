import type * as Extras from './read/extras.ts';

/**
 * What sound rules in plain spelling never need: the words for mistakes, and the translator of Perl patterns.
 * A page fetches them only when a reading has failed without them, and then reads its rules again.
 */
export let extras: typeof Extras | undefined;

export let why: typeof Extras.reasons | undefined;

export function useExtras(loaded: typeof Extras): void {
  extras = loaded;
  why = loaded.reasons;
}
