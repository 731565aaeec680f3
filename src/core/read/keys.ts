import { why } from '../extras.ts';
import { isIndex, splitName } from '../names.ts';
import { blame, refuse } from '../rules-error.ts';
import { isEmpty, type Node } from './node.ts';
import { expected, type Reader, text } from './params.ts';
import { compilePattern, isSlashed } from './pattern.ts';
import type { Key, Members, Scope } from './spec.ts';

export function append<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  if (!map.get(key)?.push(value)) map.set(key, [value]);
}

/** Sorts a map's keys by what they apply to. */
export function readKeys(entries: [Node, Node][], parent?: Scope): Scope {
  const scope: Scope = {
    parent,
    keys: [],
    fields: new Map(),
    aliases: new Map(),
    patterns: [],
    shared: [...(parent?.shared ?? [])],
    listed: new Set(),
    aliased: new Set(),
  };
  for (const [node, value] of entries) {
    const written = node.text!;
    // Editors find a JSON file's schema by this key.
    if (written === '$schema' && !parent && value.text) continue;
    const key: Key = { node, value, scope, order: scope.keys.length };
    scope.keys.push(key);
    // An object puts whole-number keys first. As a list of one, the key keeps its place in the rules' JSON form.
    if (isIndex(written)) node.value = `[${written}]`;

    if (written === '*') scope.shared.push(key);
    else if (isSlashed(written)) {
      key.pattern = blame(node, 'Bad key', () => compilePattern(written));
      scope.patterns.push(key);
    } else {
      const names = /^\[.*\]$/s.test(written)
        ? written
            .slice(1, -1)
            .split(/[,|]/)
            .map((name) => name.trim())
        : [written];
      for (const name of new Set(names)) {
        if (/^$|^[‘“]/.test(name)) refuse(node, why?.badKey(name));
        append(scope.aliases, name, key);
        const [head, ...rest] = splitName(name);
        if (name[0] !== '.') append(scope.fields, head!, { key, rest });
      }
    }
  }
  return scope;
}

/** Every key of a map is a field, but for those that a `Form` lists. */
export function membersOf(scope: Scope): Members {
  const names = [...scope.fields]
    .filter(([name]) => !scope.listed.has(name))
    .map(([name, [entry]]) => ({ name, node: entry!.key.node, scope }));
  return { names, open: scope };
}

/**
 * Reads what `Form` takes: a map of private keys, or a list of names and prefixes. `enter` reads the steps of such a
 * map.
 */
export function readMembers(node: Node, reader: Reader, scope: Scope, enter: (scope: Scope) => Scope): Members {
  const fromMap = (entries: [Node, Node][]): Members => membersOf(enter(readKeys(entries, scope)));
  if (node.entries) return fromMap(node.entries);
  const names: Members['names'] = [];
  let prefixes = [''];
  for (const item of node.items ?? expected(node, reader, { kind: 'members' })) {
    if (item.entries) names.push(...fromMap(item.entries).names);
    else if (item.items?.length) {
      prefixes = item.items.map((prefix) => (isEmpty(prefix) ? '' : `${text.read(prefix, reader)}_`));
    } else if (item.items || isEmpty(item)) prefixes = [''];
    else {
      for (const prefix of prefixes) {
        const name = splitName(prefix + text.read(item, reader))[0]!;
        let home: Scope | undefined = scope;
        while (home.parent && !home.fields.has(name)) home = home.parent;
        home.listed.add(name);
        names.push({ name, node: item, scope: home });
      }
    }
  }
  return { names };
}
