/** Text that YAML accepts, line for line, with how far each line was moved so that errors name the author's column. */
export interface Layout {
  text: string;
  shifts: number[];
}

const TAB_STOP = 4;
const INDENT = /^[\t\p{Zs}]*/u;
// The dashes of a list item count as indentation for the lines below them.
const INDENT_AND_DASHES = /^(?:[\t\p{Zs}]|-(?=[\t\p{Zs}]))*/u;
// No-break spaces that stand where YAML needs a plain one. Quoted text is matched only to be passed over.
const ODD_SPACES = /(?<=^|[\s[{,])(?:'[^']*'|"(?:[^"\\]|\\.)*")|((?<=[:,[{])\p{Zs}+|(?<!\p{Zs})\p{Zs}+(?=[\]}#]|$))/gu;

function withPlainSpaces(written: string): string {
  // Pasting from a page or joining two files leaves characters of no width ahead of a line's text.
  const line = written.replace(/^[\s\u200b\u2060]+/, (start) => start.replace(/[\u200b\u2060\ufeff]/g, ''));
  const [indent] = INDENT_AND_DASHES.exec(line)!;
  let plain = '';
  for (const char of indent) {
    plain += char === '\t' ? ' '.repeat(TAB_STOP - (plain.length % TAB_STOP)) : char === '-' ? char : ' ';
  }
  return (
    plain +
    line.slice(indent.length).replace(ODD_SPACES, (all, spaces?: string) => (spaces ? ' '.repeat(spaces.length) : all))
  );
}

const hasContent = (line: string): boolean => !/^\s*(#|$)/.test(line);
const indentOf = (line: string): number => INDENT.exec(line)![0].length;

/**
 * Turns tabs and no-break spaces into plain indentation and removes the common margin.
 * With `afterTag`, the first line is taken to start right after a `<script>` tag, and has no say in the margin.
 */
export function layOut(source: string, afterTag: boolean): Layout {
  const written = source.split('\n');
  const lines = written.map(withPlainSpaces);
  const margin = lines
    .slice(afterTag ? 1 : 0)
    .filter(hasContent)
    .reduce((least, line) => Math.min(least, indentOf(line)), Infinity);
  const moved = lines.map((line, index) =>
    line.slice(Math.min(indentOf(line), afterTag && !index ? Infinity : margin)),
  );
  return { text: moved.join('\n'), shifts: moved.map((line, index) => written[index]!.length - line.length) };
}
