export const isMissing = (value: unknown): value is null | undefined => value === undefined || value === null;

/** Perl has one kind of scalar, so numbers and booleans are read as their text. Nothing else has any. */
export function textOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  return Number.isFinite(value) || typeof value === 'boolean' || typeof value === 'bigint' ? String(value) : undefined;
}

export function textPasses(value: unknown, test: (text: string) => boolean): boolean {
  const text = textOf(value);
  return text !== undefined && test(text);
}

/** A form sends one ticked box as a single value. The copy has no holes, which `every` would skip. */
export function itemsOf(value: unknown): unknown[] {
  return Array.isArray(value) ? Array.from(value) : isMissing(value) ? [] : [value];
}
