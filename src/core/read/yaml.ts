import {
  type Document,
  isAlias,
  isMap,
  isPair,
  isScalar,
  isSeq,
  LineCounter,
  type Node as YamlNode,
  type Pair,
  parseDocument,
} from 'yaml';
import { type Place, refuse } from '../rules-error.ts';
import { type Layout, layOut } from './layout.ts';
import { mapNode, MAX_NESTING, type Node } from './node.ts';
import { describe, reasons } from './reasons.ts';
import { explainYaml } from './yaml-hints.ts';

/** Bounds what anchors can expand to. A file of the largest size has fewer nodes than this without them. */
const MAX_NODES = 600_000;

interface Parsed {
  document: Document;
  lines: string[];
  placeOf(offset: number): Place;
}

function parse({ text, shifts }: Layout): Parsed {
  const lineCounter = new LineCounter();
  // Duplicates are found by `mapNode`, in linear time and for JSON too.
  const document = parseDocument(text, { lineCounter, uniqueKeys: false, prettyErrors: false });
  const placeOf = (offset: number): Place => {
    const { line, col } = lineCounter.linePos(offset);
    return { line, column: Math.max(1, col + (shifts[line - 1] ?? 0)) };
  };
  return { document, lines: text.split('\n'), placeOf };
}

/** Only a failed reading shows that the first line lost its indentation to a `<script>` tag. */
function parseAsWritten(source: string): Parsed {
  const plain = parse(layOut(source, false));
  const modifierFollows = /^.*\n\s*(message|code|warning|when|unless):/.test(source);
  const inScript = /\n[^\S\n]+$/.test(source);
  if (!plain.document.errors.length || (modifierFollows && !inScript)) return plain;
  const afterTag = parse(layOut(source, true));
  return afterTag.document.errors.length && !inScript ? plain : afterTag;
}

export function readYaml(source: string): Node {
  const { document, lines, placeOf } = parseAsWritten(source);
  const broken = (place: Place, reason: string): never =>
    refuse(place, explainYaml(reason, lines[place.line! - 1] ?? ''));
  const problem = document.errors[0] ?? document.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
  if (problem)
    broken(
      placeOf(problem.pos[0]),
      problem.code === 'MULTIPLE_DOCS' ? 'the rules must be one document' : problem.message,
    );

  const anchors = new Map<string, YamlNode>();
  const targets = new Map<YamlNode, YamlNode | undefined>();
  let count = 0;

  function convert(written: unknown, near: Place, depth: number, copied: boolean): Node {
    const node = written as YamlNode | null;
    const place = node?.range ? placeOf(node.range[0]) : near;
    if (depth > MAX_NESTING) refuse(place, reasons.tooDeep);
    if (++count > MAX_NODES) refuse(place, 'The anchors expand to too many rules');
    if (isAlias(node)) {
      if (!copied) targets.set(node, anchors.get(node.source));
      return convert(targets.get(node) ?? broken(place, `no anchor is named "${node.source}"`), place, depth + 1, true);
    }
    if (node?.anchor && !copied) anchors.set(node.anchor, node);
    const inner = (item: unknown, from = place): Node => convert(item, from, depth + 1, copied);
    const entryOf = ({ key, value }: Pair): [Node, Node] => {
      const name = asKey(inner(key));
      return [name, inner(value, name)];
    };
    if (isMap(node)) return mapNode(merged(node.items.map(entryOf)), place);
    if (isSeq(node))
      return {
        ...place,
        items: node.items.map((item) => (isPair(item) ? mapNode([entryOf(item)], place) : inner(item))),
      };
    const { value = null, source: spelt = '' } = isScalar(node) ? node : {};
    return { line: place.line, column: place.column, value, text: typeof value === 'string' ? value : spelt };
  }
  return convert(document.contents, { line: 1, column: 1 }, 0, false);
}

/** Every key is text. YAML reads an unquoted `[a, b]` as a list. */
function asKey(node: Node): Node {
  const parts = node.items ?? [node];
  const odd = parts.find((part) => part.text === undefined);
  if (odd) refuse(odd, `A key cannot hold ${describe(odd)}; put the key in quotes`);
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
      .flatMap((source) => source.entries ?? refuse(source, `"<<" takes a map, not ${describe(source)}`))
      .filter(([name]) => !taken.has(name.text) && taken.add(name.text));
  });
}
