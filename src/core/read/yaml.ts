import {
  type Document,
  isAlias,
  isCollection,
  isMap,
  isPair,
  isScalar,
  isSeq,
  LineCounter,
  type Node as YamlNode,
  type Pair,
  parseDocument,
} from 'yaml';
import { why } from '../extras.ts';
import { type Place, refuse } from '../rules-error.ts';
import { type Layout, layOut } from './layout.ts';
import { mapNode, MAX_NESTING, type Node } from './node.ts';
import { misreading } from './yaml-slips.ts';

/** Bounds what anchors can expand to. A file of the largest size has fewer nodes than this without them. */
const MAX_NODES = 600_000;

/** Whatever version a file declares, so that NO is never false. The browser build leaves out the other schemas. */
const YAML_1_2 = { schema: 'core', merge: false, resolveKnownTags: false };

/** A modifier at the margin, where it would be a field. A field of such a name has steps for its value. */
const STRAY_MODIFIER = /^(message|code|warning|when|unless): +(?!\[|[A-Z][a-z]\w*$|\{ *[A-Z])/m;
const INVISIBLE_ENDS = /^[\s\u200b\u2060]+|(?<![\s\u200b\u2060])[\s\u200b\u2060]+$/g;

interface Parsed {
  document: Document;
  text: string;
  placeOf(offset: number): Place;
}

function parse({ text, shifts }: Layout): Parsed {
  const lineCounter = new LineCounter();
  // Duplicates are found by `mapNode`, in linear time and for JSON too.
  const document = parseDocument(text, { ...YAML_1_2, lineCounter, uniqueKeys: false, prettyErrors: false });
  const placeOf = (offset: number): Place => {
    const { line, col } = lineCounter.linePos(offset);
    return { line, column: Math.max(1, col + (shifts[line - 1] ?? 0)) };
  };
  return { document, text, placeOf };
}

/** Only a failed reading shows that the first line lost its indentation to a `<script>` tag. */
function parseAsWritten(source: string): Parsed {
  const plain = parse(layOut(source, false));
  if (!plain.document.errors.length) return plain;
  const inScript = /\n[^\S\n]+$/.test(source);
  const afterTag = parse(layOut(source, true));
  if (!inScript && STRAY_MODIFIER.test(afterTag.text)) return plain;
  return afterTag.document.errors.length && !inScript ? plain : afterTag;
}

export function readYaml(source: string): Node {
  const { document, text, placeOf } = parseAsWritten(source);
  const broken = (place: Place, reason: string): never =>
    refuse(place, why?.brokenYaml(reason, ['', ...text.split('\n')].slice(place.line! - 1, place.line! + 2), source));
  const problem = document.errors[0] ?? document.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
  if (problem) {
    broken(
      placeOf(problem.pos[0]),
      problem.code === 'MULTIPLE_DOCS' ? 'the rules must be one document' : problem.message,
    );
  }

  const anchors = new Map<string, YamlNode>();
  const targets = new Map<YamlNode, YamlNode | undefined>();
  let count = 0;

  function convert(written: unknown, near: Place, depth: number, copied: boolean, under = ''): Node {
    const node = written as YamlNode | null;
    const place = node?.range ? placeOf(node.range[0]) : near;
    if (depth > MAX_NESTING) refuse(place, why?.tooDeep);
    if (++count > MAX_NODES) refuse(place, why?.tooManyNodes);
    if (!copied && (isScalar(node) || (isCollection(node) && node.flow))) {
      const [start, end] = node.range!;
      const slip = misreading(under, text.slice(start, end), text.slice(end, end + 80).split('\n', 1)[0]!);
      if (slip) refuse(place, why?.misread(slip));
    }
    if (isAlias(node)) {
      if (!copied) targets.set(node, anchors.get(node.source));
      return convert(targets.get(node) ?? broken(place, `no anchor is named "${node.source}"`), place, depth + 1, true);
    }
    if (node?.anchor && !copied) anchors.set(node.anchor, node);
    const inner = (item: unknown, from = place, key = under): Node => convert(item, from, depth + 1, copied, key);
    const entryOf = ({ key, value }: Pair): [Node, Node] => {
      const name = asKey(inner(key, place, ''));
      return [name, inner(value, name, name.text)];
    };
    if (isMap(node)) return mapNode(merged(node.items.map(entryOf)), place);
    if (isSeq(node)) {
      return {
        ...place,
        items: node.items.map((item) => (isPair(item) ? mapNode([entryOf(item)], place) : inner(item))),
      };
    }
    const { value: read = null, source: spelt = '', type } = isScalar(node) ? node : {};
    const value = typeof read === 'string' ? asMeant(read, type, under) : read;
    return { line: place.line, column: place.column, value, text: typeof value === 'string' ? value : spelt };
  }
  return convert(document.contents, { line: 1, column: 1 }, 0, false);
}

/**
 * Without what nobody sees: invisible characters that came with a paste, and the line break that ends a pattern's
 * block.
 */
function asMeant(value: string, type: string | undefined, under: string): string {
  if (type === 'PLAIN') return value.replace(INVISIBLE_ENDS, '');
  return under === 'RegExp' && type?.startsWith('BLOCK') ? value.trimEnd() : value;
}

/** Every key is text. YAML reads an unquoted `[a, b]` as a list. */
function asKey(node: Node): Node {
  const parts = node.items ?? [node];
  const odd = parts.find((part) => part.text === undefined);
  if (odd) refuse(odd, why?.oddKey(odd));
  const text = node.items ? `[${parts.map((part) => part.text).join()}]` : node.text;
  return { line: node.line, column: node.column, value: text, text };
}

/** Applies `<<: *anchor`; a map's own keys win. */
function merged(entries: [Node, Node][]): [Node, Node][] {
  const taken = new Set(entries.map(([key]) => key.text));
  return entries.flatMap((entry) => {
    const [key, value] = entry;
    if (key.text !== '<<') return [entry];
    return (value.items ?? [value])
      .flatMap((source) => source.entries ?? refuse(source, why?.badMerge(source)))
      .filter(([name]) => !taken.has(name.text) && taken.add(name.text));
  });
}
