import { why } from '../extras.ts';
import { type Place, refuse } from '../rules-error.ts';
import { isRecord } from '../values.ts';

/** A piece of the rules, the same whether it came from YAML, JSON or an object: a list, a map, or else a scalar. */
export interface Node extends Place {
  items?: Node[];
  entries?: [key: Node, value: Node][];
  value?: unknown;
  /** A scalar as it was spelt: `007` where `value` is 7. */
  text?: string;
}

export const MAX_NESTING = 100;

export function mapNode(entries: [Node, Node][], place: Place): Node {
  const seen = new Set<string | undefined>();
  for (const [key] of entries) {
    if (seen.has(key.text)) refuse(key, why?.duplicateKey(key));
    seen.add(key.text);
  }
  return { ...place, entries };
}

export function fromData(value: unknown, key?: string, depth = 0): Node {
  if (depth > MAX_NESTING) refuse({ key }, why?.tooDeep);
  if (Array.isArray(value)) return { key, items: Array.from(value, (item) => fromData(item, key, depth + 1)) };
  if (!isRecord(value)) return { key, value, text: String(value ?? '') };
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return {
    key,
    entries: entries.map(([name, item]) => [fromData(name, key ?? name), fromData(item, key ?? name, depth + 1)]),
  };
}

export function toData({ items, entries, value }: Node): unknown {
  if (items) return items.map(toData);
  return entries ? Object.fromEntries(entries.map(([key, item]) => [key.value, toData(item)])) : value;
}

export function isEmpty(node: Node): boolean {
  return !node.items && !node.entries && (node.value ?? '') === '';
}
