const MAX_RANGES = 32;
const RANGE = /^([a-z]{1,8}(?:[-_][a-z\d]{1,8}){0,7})(?:\s*;\s*q=([01](?:\.\d*)?|\.\d+))?$/i;

/** The languages of an `Accept-Language` header, best first. `*`, refused and malformed ones are left out. */
export function acceptedLanguages(header = ''): string[] {
  return header
    .split(',', MAX_RANGES)
    .flatMap((range) => {
      const [, tag, weight = '1'] = RANGE.exec(range.trim()) ?? [];
      return tag && +weight ? { tag, weight: +weight } : [];
    })
    .sort((a, b) => b.weight - a.weight)
    .map(({ tag }) => tag);
}
