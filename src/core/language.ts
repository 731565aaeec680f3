/** Tags that name a catalogue by another word. */
const SAME_AS: Record<string, string> = {
  zh: 'zh-hans',
  'zh-tw': 'zh-hant',
  'zh-hk': 'zh-hant',
  'zh-mo': 'zh-hant',
  no: 'nb',
  nn: 'nb',
  iw: 'he',
  in: 'id',
};

/** The lower-case tags to try for a language, most exact first: `de-CH` gives `de-ch` and `de`. */
function fallbacksOf(tag: string): string[] {
  const parts = tag.toLowerCase().split(/[-_]/, 8);
  return parts.flatMap((_, dropped) => {
    const shorter = parts.slice(0, parts.length - dropped).join('-');
    return Object.hasOwn(SAME_AS, shorter) ? [shorter, SAME_AS[shorter]!] : shorter;
  });
}

/** The first of the preferred languages that a table has, with the key it has it under. */
export function chooseLanguage(
  preferred: readonly string[],
  available: readonly string[],
): [tag: string, key: string] | undefined {
  for (const tag of preferred) {
    for (const fallback of fallbacksOf(tag)) {
      const key =
        available.find((each) => each.toLowerCase() === fallback) ??
        available.find((each) => SAME_AS[each.toLowerCase()] === fallback);
      if (key) return [tag, key];
    }
  }
  return undefined;
}
