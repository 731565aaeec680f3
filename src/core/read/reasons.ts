import type { Field } from '../plan/field.ts';
import { hintFor } from './hints.ts';
import type { Node } from './node.ts';
import type { Param } from './params.ts';
import type { Key, Scope, Spec } from './spec.ts';
import { hintForRule, strayModifier } from './unknown-rule.ts';
import { explainYaml, HINTS } from './yaml-hints.ts';
import type { Slip } from './yaml-slips.ts';

/** A node in a few words. */
function describe({ items, entries, text }: Node): string {
  if (items) return items[0] ? 'a list' : 'an empty list';
  return entries ? 'a map' : text ? `"${text}"` : 'nothing';
}

const KINDS: Partial<Record<Param['kind'], string>> = {
  text: 'text',
  number: 'a number',
  count: 'a whole number',
  flag: 'true or false',
  table: 'a map',
  many: 'at least one value',
  members: 'a list of names or a map of keys',
};

function describeParam({ kind, values, named, order }: Omit<Param, 'read'>): string {
  if (values) return values.length > 20 ? 'a two-letter country code' : values.join(' or ');
  return named ? `${order ? `[${order.join(', ')}] or ` : ''}{ ${Object.keys(named).join(', ')} }` : KINDS[kind]!;
}

function fieldsAround(field: Field | undefined): string[] {
  return field ? [...field.forms.flatMap(({ names }) => names), ...fieldsAround(field.parent)] : [];
}

/** A modifier that is indented too far becomes part of its rule's parameter. */
function modifierIn(names: (string | undefined)[]): string {
  const modifier = names.find((name) => /^(message|code|warning|when|unless)$/.test(name!));
  return modifier ? `. "${modifier}" is a modifier; line it up with the rule's name` : '';
}

function hintForParam({ kind, values }: Omit<Param, 'read'>, { text = '', entries = [] }: Node): string {
  if (values) {
    return text.toUpperCase() === 'UK' && values.includes('GB') ? '. The code for the UK is GB' : hintFor(text, values);
  }
  return kind === 'flag' && text.includes(' ')
    ? '. A message goes in the modifier "message"'
    : modifierIn(entries.map(([key]) => key.text));
}

/** What is said of each mistake in the rules. */
export const reasons = {
  tooLong: 'The rules are longer than 1 MB',
  tooDeep: 'The rules are nested too deeply',
  tooMany: 'The aliases expand to too many steps',
  empty: 'The rules are empty',
  noMap: (node: Node) =>
    `The rules must be a map such as "email: Required", not ${describe(node)}${hintFor(node.text ?? '', [])}`,

  brokenYaml: explainYaml,
  misread: (slip: Slip) => `YAML would misread this. ${HINTS[slip]}`,
  tooManyNodes: 'The anchors expand to too many rules',
  oddKey: (node: Node) => `A key cannot hold ${describe(node)}; put the key in quotes`,
  badMerge: (node: Node) => `"<<" takes a map, not ${describe(node)}`,

  duplicateKey: (key: Node) => `Duplicate key "${key.text}"; put its steps in one list`,
  badKey: (name: string) => (name ? `Bad key ${name}${hintFor(name, [])}` : 'A key has an empty name'),
  noSteps: (key: Node) => `"${key.text}" has no steps; indent them below it, or write [] for none`,
  belowNoForm: 'This key goes below a field that is no form',

  badPair: 'A list inside a list of steps must be the pair [step, message]',
  ruleAsMessage: (name: string) =>
    `"${name}" stands where the message of a [step, message] pair belongs; for two steps, drop the inner brackets`,
  strayModifier,
  emptyStep: 'A step is empty',
  modifiersAlone:
    'This step names no rule; a modifier goes in the same map as its rule, as in { Required: true, when: other }',
  bareMessage: 'Put a message that starts with { in quotes',
  cycle: (trail: Key[], name: string) =>
    `These aliases form a cycle: ${[...trail.map((key) => key.node.text), name].join(' -> ')}`,
  unknownRule: (node: Node, param: Node | undefined, key: Key, rules: string[], modifiers: string[]) =>
    modifiers.includes(node.text!)
      ? `"${node.text}" is a modifier, and needs a value and a rule beside it`
      : `Unknown rule "${node.text}"${hintForRule(node, param, key, rules, modifiers)}`,
  unknownRemote: (node: Node) => `Remote needs a custom rule, and none is registered as ${describe(node)}`,

  noParam: (name: string) => `${name} needs a parameter`,
  badParam: (name: string, param: Omit<Param, 'read'>, node: Node) =>
    `${name} takes ${describeParam(param)}, not ${describe(node)}${hintForParam(param, node)}`,
  unknownOption: (name: string, option: string, known: string[]) =>
    `${name} has no option "${option}"${modifierIn([option]) || hintFor(option, known) || `, only ${known.join(', ')}`}`,
  barePattern: (name: string, written: string) =>
    written.includes('\b')
      ? `${name}: the pattern holds a backspace; for \\b, write the backslash twice`
      : `${name}: put the pattern ${written} in straight single quotes`,

  wrongShape: (name: string, { shape }: Field) => `${name} does not fit a ${shape} field`,
  needsText: (name: string, { shape }: Field) => `${name} works on text, and this field is a ${shape}`,
  notAside: ({ name, remote }: Spec, around: string) =>
    `${remote ? 'Remote' : name} cannot stand inside ${around}; put it beside it`,
  noFields: 'No field is left to check: a Form lists every key, and nothing uses that form, or it holds itself',
  oneSource: (name: string) => `${name} stands once on a field, and not inside Each`,
  formCycle: 'This form holds itself',
  noKey: (name: string, scope: Scope) => `No key is named "${name}"${hintFor(name, scope.fields.keys())}`,
  noForm: (name: string) => `"${name}" is no Form`,
  unlisted: (name: string, scope: Scope) =>
    `No key or rule is named "${name}"${hintFor(name, scope.fields.keys()) || `. For plain text, add the key ${name}: []`}`,
  noField(name: string, around: Field | undefined): string {
    if (/[=<>]/.test(name)) {
      return `No field is named "${name}". To compare, write a map, as in when: { type: company }`;
    }
    const hint = hintFor(
      name,
      fieldsAround(around).filter((other) => other !== name),
    );
    return `No other field is named "${name}"${hint || '. A field without rules needs a key with []'}`;
  },
};
