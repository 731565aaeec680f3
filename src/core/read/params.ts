import { why } from '../extras.ts';
import { blame, refuse } from '../rules-error.ts';
import type { Node } from './node.ts';
import { compilePattern } from './pattern.ts';
import type { Members, Spec } from './spec.ts';

/** What a parameter may ask of the rules around it. */
export interface Reader {
  /** The rule or modifier being read, for error messages. */
  name: string;
  steps(node: Node): Spec[];
  members(node: Node): Members;
  /** Notes a field's name, to be looked for once the form is known. */
  refer(node: Node): void;
  /** The step that runs the named custom rule on the server. */
  remote(node: Node): Spec[];
}

/** Reads a rule's parameter. The rest describes it, so that the editor schema needs no table of its own. */
export interface Param<T = unknown> {
  read(node: Node, reader: Reader): T;
  kind:
    | 'text'
    | 'number'
    | 'count'
    | 'flag'
    | 'pattern'
    | 'field'
    | 'steps'
    | 'members'
    | 'remote'
    | 'any'
    | 'choice'
    | 'many'
    | 'table'
    | 'options'
    | 'either';
  optional?: boolean;
  values?: readonly string[];
  /** For `many` and `table`, what they hold. For `either`, the plain form and the map form. */
  of?: readonly Param[];
  named?: Readonly<Record<string, Param>>;
  /** The options that a list gives by position. */
  order?: readonly string[];
}

export type Read<P> = P extends Param<infer T> ? T : never;

export function expected(node: Node, { name }: Reader, param: Omit<Param, 'read'>): never {
  refuse(node, why?.badParam(name, param, node));
}

export const text: Param<string> = {
  kind: 'text',
  read(node, reader) {
    if (node.text === undefined || (node.value === null && !node.text)) expected(node, reader, text);
    // From here on the node is text, so that the rules' JSON form keeps `007` as well.
    return (node.value = node.text);
  },
};

export const number: Param<number> = {
  kind: 'number',
  read: (node, reader) => (node.text?.trim() && isFinite(+node.text) ? +node.text : expected(node, reader, number)),
};

export const count: Param<number> = {
  kind: 'count',
  read: (node, reader) => (/^\d+$/.test(node.text ?? '') ? +node.text! : expected(node, reader, count)),
};

export const flag: Param<boolean> = {
  kind: 'flag',
  read: (node, reader) =>
    /^(true|false|1|0)$/i.test(node.text ?? '') ? /t|1/i.test(node.text!) : expected(node, reader, flag),
};

export const pattern: Param<{ written: string; regexp: RegExp }> = {
  kind: 'pattern',
  read(node, reader) {
    const written = text.read(node, reader);
    // What is left of an unquoted [a-z], which YAML takes for a list, of curly quotes, or of a \b that JSON has read.
    if (/^\^?(\w-\w)+$|^[‘“]|[\b]/.test(written)) refuse(node, why?.barePattern(reader.name, written));
    return { written, regexp: blame(node, reader.name, () => compilePattern(written)) };
  },
};

export const field: Param<string> = {
  kind: 'field',
  read(node, reader) {
    const name = text.read(node, reader);
    reader.refer(node);
    return name;
  },
};

export const steps: Param<Spec[]> = { kind: 'steps', read: (node, reader) => reader.steps(node) };

export function optional<T>(param: Param<T>): Param<T | undefined> {
  return { ...param, optional: true };
}

/** One of some words, in any case. */
export function choice<const T extends string>(...values: T[]): Param<T> {
  const read = (node: Node, reader: Reader): T =>
    values.find((value) => value.toLowerCase() === node.text?.toLowerCase()) ??
    expected(node, reader, { kind: 'choice', values });
  return { kind: 'choice', values, read };
}

/** One value, or a list of them. */
export function many<T>(item: Param<T>): Param<T[]> {
  const read = (node: Node, reader: Reader): T[] => {
    if (node.items?.length === 0) expected(node, reader, { kind: 'many' });
    return (node.items ?? [node]).map((each) => item.read(each, reader));
  };
  return { kind: 'many', of: [item], read };
}

/** A map whose keys the author chooses. */
export function table<T>(key: Param<string>, item: Param<T>): Param<[string, T][]> {
  const read = (node: Node, reader: Reader): [string, T][] =>
    node.entries?.length
      ? node.entries.map(([name, value]) => [key.read(name, reader), item.read(value, reader)])
      : expected(node, reader, { kind: 'table' });
  return { kind: 'table', of: [key, item], read };
}

/** Named options in a map; with `order`, also by position in a list. A name may have Perl's leading dash. */
export function options<P extends Record<string, Param>>(
  named: P,
  order?: (keyof P & string)[],
): Param<{ [K in keyof P]?: Read<P[K]> }> {
  const names = Object.keys(named);
  const read = (node: Node, reader: Reader): { [K in keyof P]?: Read<P[K]> } => {
    const given: Record<string, unknown> = {};
    const entries =
      order && node.items && node.items.length <= order.length
        ? node.items.map((item, index): [Node, Node] => [{ text: order[index] }, item])
        : (node.entries ?? expected(node, reader, { kind: 'options', named, order }));
    for (const [key, value] of entries) {
      const name = key.text!.replace(/^-/, '');
      if (!names.includes(name)) refuse(key, why?.unknownOption(reader.name, name, names));
      // An empty bound is none, but empty text is most likely an unquoted comma.
      if (value.value !== null || (named[name] === text && node.entries)) {
        given[name] = named[name]!.read(value, { ...reader, name: `${reader.name}'s ${name}` });
      }
    }
    return given as { [K in keyof P]?: Read<P[K]> };
  };
  return { kind: 'options', named, order, read };
}

/** A short form or a map. A list goes to the map form if that reads lists. */
export function either<A, B>(short: Param<A>, map: Param<B>): Param<A | B> {
  const read = (node: Node, reader: Reader): A | B =>
    (node.entries || (node.items && map.order) ? map : short).read(node, reader);
  return { kind: 'either', of: [short, map], read };
}
