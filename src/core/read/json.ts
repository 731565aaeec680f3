import { why } from '../extras.ts';
import { refuse } from '../rules-error.ts';
import { mapNode, MAX_NESTING, type Node } from './node.ts';

/**
 * Reads JSON text with the positions, duplicate keys and number spellings that `JSON.parse` loses, so that a page
 * without the YAML parser reads it as the server does. Gives nothing for text that is not JSON.
 */
export function readJson(source: string): Node | undefined {
  try {
    JSON.parse(source);
  } catch {
    return undefined;
  }
  const tokens = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}\n]|[^\s[\]{},:]+/g;
  let line = 1;
  let lineStart = 0;

  function next(depth: number): Node | undefined {
    let match = tokens.exec(source)!;
    for (; match[0] === '\n'; match = tokens.exec(source)!) {
      line++;
      lineStart = tokens.lastIndex;
    }
    const [token] = match;
    const place = { line, column: match.index - lineStart + 1 };
    if (token === ']' || token === '}') return undefined;
    if (token !== '[' && token !== '{') {
      const value: unknown = JSON.parse(token);
      return { ...place, value, text: typeof value === 'string' || value === null ? (value ?? '') : token };
    }
    if (depth > MAX_NESTING) refuse(place, why?.tooDeep);
    const items: Node[] = [];
    const entries: [Node, Node][] = [];
    for (let item; (item = next(depth + 1));) {
      if (token === '[') items.push(item);
      else entries.push([item, next(depth + 1)!]);
    }
    return token === '[' ? { ...place, items } : mapNode(entries, place);
  }
  return next(0);
}
