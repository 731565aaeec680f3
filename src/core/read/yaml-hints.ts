const CURLY = 'Use straight quotes in place of the curly ones';
const PATTERN = 'Put the pattern in single quotes';
const BACKSLASH = 'Use single quotes around text with a backslash, or in JSON, write it twice';
const COMMENT = 'A comment starts with #';
const DASH = 'Start a list item with a plain "- "';
const COLON = 'Add a space after the colon';
const SPACE = 'Add a space after the dash';
const ALIGN = 'Line up the keys of a map, and the dashes of a list';
const MODIFIER =
  'Put a modifier right below the name of its rule, and a colon after that name, as in "- Required: true"';

/** Enough of a line to know a slip by, and little enough for patterns that are not linear. */
const REACH = 500;

/** Slips that YAML reports in its own terms, known by the look of the line. The first match is taken. */
const SLIPS: readonly [RegExp, string][] = [
  [/^\s*(```|<\/?script)/, 'Leave out the code fence or tag around the rules'],
  [/^\s*\/[/*]\s/, COMMENT],
  [/^\s*[–—•]|^\s*\* /, DASH],
  [/[:,[{-]\s*[‘’“”„]|^\s*[‘“„]/, CURLY],
  [/(^|[{,])\s*\*\s*:/, "Put the key in quotes: '*'"],
  [/".*\\[^"\\]/, BACKSLASH],
  [/(RegExp|Replace):\s*\[?\s*[^\s'"[]|(RegExp|Replace):\s*\[[^\]'"]*\][^\s,\]}]|^\s*\/.*\/\w*:/, PATTERN],
  [/^\s*- \[[^\]]*\][^\s,\]]/, PATTERN],
  [/[\s[,]\*[^\s\w]|[\s[,]\*\s*($|[,\]}])|[:,[-] *[@%`]|[,[] *#/, 'Put text that starts with a sign in quotes'],
  [/[\s[]'[^']*\w'\w/, "Inside single quotes, write an apostrophe twice: 'it''s'"],
  [/^[\s-]*[\w.[\]]+:[^\s:]/, COLON],
  [/message: (?![A-Z]\w*: [\d[{])[^'"{[].*: |message: \{\w+\}/, 'Put the message in quotes'],
  [/^\s*-[^\s-]/, SPACE],
  [/[[{,]\s*(\w+: )?[\w.]+\[\w*\]/, 'Inside [ ] or { }, put a name with brackets in quotes'],
  [/^\s*[^\s:-][^:]*: +[A-Z]\w*: /, 'Put a rule with a parameter in braces, as in name: { Length: 5 }'],
  [/^\s*[\w.]+\s*[=：]|^[\w.]+( [^:]*)?$/, 'Put ": " after the name'],
];

function misalignment(lines: string, source: string): string {
  if (/^ *\t/m.test(source) && /^ +\S/m.test(source)) return 'Indent with spaces or with tabs, not both';
  return /^\s+(message|code|warning|when|unless):/m.test(lines) ? MODIFIER : ALIGN;
}

/** `lines` are the one before the error, its own and the next: YAML notices some slips a line early or late. */
export function explainYaml(reason: string, lines: string[], source: string): string {
  const [before = '', line = '', after = ''] = lines.map((each) => each.slice(0, REACH));
  const slipIn = (text: string): string | undefined => SLIPS.find(([slip]) => slip.test(text))?.[1];
  const isMisaligned = /^(?!flow).*(indent|column|implicit|nested|node end)/i.test(reason);
  const hint = slipIn(line) ?? (isMisaligned ? misalignment(`${line}\n${after}`, source) : slipIn(before));
  return `Broken YAML: ${reason}${hint ? `. ${hint}` : ''}`;
}

/**
 * Slips that YAML reads without complaint as something else: the key that a value stands under, and the look of the
 * value as written, with NUL for its end and then the rest of its line.
 */
const MISREADINGS: readonly [key: RegExp, look: RegExp, hint: string][] = [
  [/^/, /^(‘[^‘]*’|‘[^’]*|[“„][^“”]*[“”]?)\0/, CURLY],
  [/^/, /^\/[/*](\s|.*\n)/, COMMENT],
  [/^/, /^[–—•] /, DASH],
  [/^/, /^[^'"|>[{\0].*\n\s*- /, ALIGN],
  [/^/, /^[^'"|>[{\0].*\n\s*-[A-Z]|^-[A-Z].*\n/, SPACE],
  [/^(RegExp|Replace)$/, /^"(?:[^\\\0]|\\.)*\\[bLNP_]/, BACKSLASH],
  // A pattern that is cut short at a hash or a comma, unless it has come to its end.
  [/^(RegExp|Replace)$/, /^[^'"|>[{\0].*(?<!\$|\/[a-z]*)\0 +#(\S|.*[$/]$)/, PATTERN],
  [/^RegExp$/, /^[^'"|>[{\0].*(?<!\$|\/[a-z]*)\0,\S/, PATTERN],
  // A character class or a count, which YAML takes for a list or a map.
  [/^RegExp$/, /^(\[[^\s'"/][^,$\n]*,?\]|\{.*)\0/, PATTERN],
  [/^Replace$/, /^\[ *\[/, PATTERN],
  [/^(when|unless)$/, /^\{ *\w+:\w/, COLON],
  [/^(RegExp|Replace|IsIn|Default|Fallback|message)$/, /^\0 *#\S|^[^'"|>[{\0].*\0 #\d/, 'Put text with # in quotes'],
  [/^IsIn$/, /^[^'"|>[{\0].*,.*\0/, 'Put several values in [ ], or one that has a comma in quotes'],
];

/** What to say of a value that YAML has most likely misread. */
export function misreading(key: string, written: string, rest: string): string | undefined {
  const seen = written.length > REACH ? '' : `${written}\0${rest}`;
  return MISREADINGS.find(([under, look]) => under.test(key) && look.test(seen))?.[2];
}
