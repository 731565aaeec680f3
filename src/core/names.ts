import type { Path } from './types.ts';

/** The entry in which the element tells `remoteHandler` what to check. */
export const CHECK_ENTRY = 'lazy-form:check';

/** Whether a name may spell a path. */
export function isNested(name: string): boolean {
  for (let at = 1; at < name.length; at++) {
    const code = name.charCodeAt(at);
    if (code === 46 || code === 91) return true;
  }
  return false;
}

/** Splits `a[0].b[]` into `a`, `0`, `b` and `''`. A name that is not well formed is one plain name. */
export function splitName(name: string): string[] {
  if (!isNested(name)) return [name];
  const segment = /^([^.[\]]+)|(?!^)(?:\.([^.[\]]+)|\[([^[\]]*)\])/y;
  const segments: string[] = [];
  while (segment.lastIndex < name.length) {
    const match = segment.exec(name);
    if (!match) return [name];
    segments.push(match[1] ?? match[2] ?? match[3]!);
  }
  return segments;
}

/** Whether a segment is a list index: one spelling per number, and small enough to be exact. */
export function isIndex(segment: string): boolean {
  return segment.charCodeAt(0) < 58 && /^(0|[1-9]\d{0,14})$/.test(segment);
}

/** The name that a control for this path could have. */
export function bracketName([first = '', ...rest]: Path): string {
  return first + rest.map((segment) => `[${segment}]`).join('');
}
