/** Slips that YAML reports in its own terms, known by the look of the line. The first match is taken. */
const SLIPS: readonly [RegExp, string][] = [
  [/[‘’“”]/, 'Use straight quotes in place of the curly ones'],
  [/^\s*\*\s*:/, "Put the key in quotes: '*'"],
  [/".*\\[^"\\]/, 'Use single quotes around text with a backslash'],
  [
    /(RegExp|Replace):\s*\[?\s*[^\s'"[]|(RegExp|Replace):\s*\[[^\]'"]*\][^\s,\]}]|^\s*\/.*\/\w*:/,
    'Put the pattern in single quotes',
  ],
  [/[\s[,]\*[^\s\w]|[\s[,]\*\s*($|[,\]}])/, 'Put text that starts with * in quotes'],
  [/^[\s-]*[\w.[\]]+:[^\s:]/, 'Add a space after the colon'],
  [/^\s*-[^\s-]/, 'Add a space after the dash'],
  [/[[{,]\s*(\w+: )?[\w.]+\[\w*\]/, 'Inside [ ] or { }, put a name with brackets in quotes'],
  [/^\s*[^\s:-][^:]*: +[A-Z]\w*: /, 'Put a rule with a parameter in braces, as in name: { Length: 5 }'],
  [/message: [^'"{].*: |message: \{\w+\}/, 'Put the message in quotes'],
];

export function explainYaml(reason: string, line: string): string {
  const hint = SLIPS.find(([slip]) => slip.test(line.slice(0, 500)))?.[1];
  return `Broken YAML: ${reason}${hint ? `. ${hint}` : ''}`;
}
