import type { Slip } from './yaml-slips.ts';

export const HINTS: Record<Slip, string> = {
  curly: 'Use straight quotes in place of the curly ones',
  pattern: 'Put the pattern in single quotes',
  backslash: 'Use single quotes around text with a backslash, or in JSON, write it twice',
  comment: 'A comment starts with #',
  dash: 'Start a list item with a plain "- "',
  colon: 'Add a space after the colon',
  space: 'Add a space after the dash',
  align: 'Line up the keys of a map, and the dashes of a list',
  hash: 'Put text with # in quotes',
  comma: 'Put several values in [ ], or one that has a comma in quotes',
};
const MODIFIER =
  'Put a modifier right below the name of its rule, and a colon after that name, as in "- Required: true"';

/** Slips that YAML reports in its own terms, known by the look of the line. The first match is taken. */
const SLIPS: readonly [RegExp, string][] = [
  [/^\s*(```|<\/?script)/, 'Leave out the code fence or tag around the rules'],
  [/^\s*\/[/*]\s/, HINTS.comment],
  [/^\s*[–—•]|^\s*\* /, HINTS.dash],
  [/[:,[{-]\s*[‘’“”„]|^\s*[‘“„]/, HINTS.curly],
  [/(^|[{,])\s*\*\s*:/, "Put the key in quotes: '*'"],
  [/".*\\[^"\\]/, HINTS.backslash],
  [/(RegExp|Replace):\s*\[?\s*[^\s'"[]|(RegExp|Replace):\s*\[[^\]'"]*\][^\s,\]}]|^\s*\/.*\/\w*:/, HINTS.pattern],
  [/^\s*- \[[^\]]*\][^\s,\]]/, HINTS.pattern],
  [/[\s[,]\*[^\s\w]|[\s[,]\*\s*($|[,\]}])|[:,[-] *[@%`]|[,[] *#/, 'Put text that starts with a sign in quotes'],
  [/[\s[]'[^']*\w'\w/, "Inside single quotes, write an apostrophe twice: 'it''s'"],
  [/^[\s-]*[\w.[\]]+:[^\s:]/, HINTS.colon],
  [/message: (?![A-Z]\w*: [\d[{])[^'"{[].*: |message: \{\w+\}/, 'Put the message in quotes'],
  [/^\s*-[^\s-]/, HINTS.space],
  [/[[{,]\s*(\w+: )?[\w.]+\[\w*\]/, 'Inside [ ] or { }, put a name with brackets in quotes'],
  [/^\s*[^\s:-][^:]*: +[A-Z]\w*: /, 'Put a rule with a parameter in braces, as in name: { Length: 5 }'],
  [/^\s*[\w.]+\s*[=：]|^[\w.]+( [^:]*)?$/, 'Put ": " after the name'],
];

function misalignment(lines: string, source: string): string {
  if (/^ *\t/m.test(source) && /^ +\S/m.test(source)) return 'Indent with spaces or with tabs, not both';
  return /^\s+(message|code|warning|when|unless):/m.test(lines) ? MODIFIER : HINTS.align;
}

/** `lines` are the one before the error, its own and the next: YAML notices some slips a line early or late. */
export function explainYaml(reason: string, lines: string[], source: string): string {
  // Enough of a line to know a slip by, and little enough for patterns that are not linear.
  const [before = '', line = '', after = ''] = lines.map((each) => each.slice(0, 500));
  const slipIn = (text: string): string | undefined => SLIPS.find(([slip]) => slip.test(text))?.[1];
  const isMisaligned = /^(?!flow).*(indent|column|implicit|nested|node end)/i.test(reason);
  const hint = slipIn(line) ?? (isMisaligned ? misalignment(`${line}\n${after}`, source) : slipIn(before));
  return `Broken YAML: ${reason}${hint ? `. ${hint}` : ''}`;
}
