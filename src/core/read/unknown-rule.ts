import { own } from '../values.ts';
import { hintFor } from './hints.ts';
import type { Node } from './node.ts';
import type { Key, Scope } from './spec.ts';

/** What other libraries call our rules, in lower case and without underscores. */
const ELSEWHERE: Record<string, string> = {
  pattern: 'RegExp',
  matches: 'RegExp',
  oneof: 'IsIn',
  enum: 'IsIn',
  integer: 'Int',
  float: 'Number',
  decimal: 'Number',
  equals: 'Same',
  equalto: 'Same',
  lowercase: 'Case: lower',
  uppercase: 'Case: upper',
  minlength: 'Length: { min: n }',
  maxlength: 'Length: { max: n }',
  optional: '[] for a field with no rules',
  string: '[] for plain text',
  type: 'the rule for that type, such as Int or Email, or [] for plain text',
};

function aliasesAround(scope: Scope | undefined): string[] {
  return scope ? [...scope.aliases.keys(), ...aliasesAround(scope.parent)] : [];
}

/**
 * The rule or modifier written just before a name with no parameter, if it has a single value that a comma may have
 * cut.
 */
function cutBefore({ items = [], entries = [] }: Node, name: Node): string | undefined {
  const at = entries.findIndex(([key, value]) => key === name && !value.text);
  const [key, value] = (at > 0 ? entries[at - 1] : items[items.indexOf(name) - 1]?.entries?.at(-1)) ?? [];
  return value?.text
    ? key!.text
    : [...items, ...entries.map(([, inner]) => inner)].map((inner) => cutBefore(inner, name)).find(Boolean);
}

export const strayModifier = (key: Node): string =>
  `"${key.text}" stands where a field does; line it up with the name of the rule that it modifies. For a field of this name, put its steps in [ ]`;

/** The likeliest slip behind a name that is no rule, as words to add to the error. */
export function hintForRule(
  node: Node,
  param: Node | undefined,
  key: Key,
  rules: string[],
  modifiers: string[],
): string {
  const name = node.text!;
  const before = cutBefore(key.value, node);
  const first = param?.items?.[0] ?? param;
  const usual = own(ELSEWHERE, name.toLowerCase().replaceAll('_', ''));
  const near = hintFor(
    name,
    [...rules, ...modifiers, ...aliasesAround(key.scope)].filter((other) => other !== name),
  );
  if (before === 'message') return '. Put a message with a comma in quotes';
  if (rules.includes(first?.text ?? first?.entries?.[0]?.[0].text ?? '') && !/^[A-Z]/.test(name)) {
    return `. For a nested field, write the key ${key.node.text}.${name}, or put the fields under Form`;
  }
  if (usual) return `. Write ${usual}`;
  if (/^\w+(\s*[,|]\s*\w+)+$/.test(name)) return '. Put several steps in [ ], with commas between them';
  if (near) return near;
  if (before === 'IsIn') return '. Put the values of IsIn in [ ] of their own';
  if (modifiers.includes(key.node.text!) && key.value === node) return `. ${strayModifier(key.node)}`;
  return name.includes(' ') ? '. Steps go in a list, and a message in a pair: [[Required, Your message]]' : '';
}
