import type { Path } from '../core/types.ts';

/** One text for a path, whether its indexes are numbers or digits. */
export function keyOf(path: Path): string {
  return JSON.stringify(path.map(String));
}

/** The name that a control for this path could have. */
export function bracketName([first = '', ...rest]: Path): string {
  return first + rest.map((segment) => `[${segment}]`).join('');
}
