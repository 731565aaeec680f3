import type { Path } from '../core/types.ts';

/** One text for a path, whether its indexes are numbers or digits. */
export function keyOf(path: Path): string {
  return JSON.stringify(path.map(String));
}
