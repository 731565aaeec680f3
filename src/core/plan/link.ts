import { why } from '../extras.ts';
import { splitName } from '../names.ts';
import { append } from '../read/keys.ts';
import { MAX_NESTING, type Node } from '../read/node.ts';
import { type Entry, type Key, type Members, type Modifiers, modify, type Scope, type Spec } from '../read/spec.ts';
import type { StepReader } from '../read/steps.ts';
import { type BuiltIn, HOOKS, type Site } from '../rule.ts';
import { blame, refuse } from '../rules-error.ts';
import { formRule, itemsRule } from '../run/parts.ts';
import { Field, type Form, type Step } from './field.ts';

/** What holds for all that is linked below a point. */
export interface Setting {
  reader: StepReader;
  /** The names of the forms around it, outermost first. */
  trail: Node[];
  /** The modifiers of those forms' steps. */
  modifiers?: Modifiers;
  /** The name of the `Any` or `Not` around it. */
  aside?: string;
  trial?: boolean;
  /** Checks that need the whole plan. */
  later: (() => void)[];
}

/** A field being linked: where its keys stand, and those spelt as paths that go on below it. */
interface Draft extends Setting {
  scope: Scope;
  below: Entry[];
}

const specOf = (rule: BuiltIn, node: Node, param: unknown, depth = 0): Spec => ({
  name: 'Form',
  node,
  rule,
  param,
  depth,
  inner: [],
  shape: rule.shape,
});

/** The keys that apply to a name, in the order written. */
export function entriesFor(name: string, scope: Scope, named = scope.fields.get(name) ?? []): Entry[] {
  const matching = scope.patterns.filter((key) => key.pattern!.test(name)).map((key) => ({ key, rest: [] }));
  return matching.length ? [...named, ...matching].sort((a, b) => a.key.order - b.key.order) : named;
}

/** Makes one field of all the keys that apply to it. */
export function linkField(
  entries: Entry[],
  scope: Scope,
  parent: Field | undefined,
  setting: Setting,
  bare: Spec[] = [],
): Field {
  const draft: Draft = { ...setting, scope, below: [] };
  let specs = bare;
  let lists = 0;
  let implied: Spec | undefined;
  for (const { key, rest } of entries) {
    const depth = rest.concat('.').findIndex(Boolean);
    lists = Math.max(lists, depth);
    if (depth < rest.length) {
      draft.below.push({ key, rest: rest.slice(depth) });
      if (!implied) specs = specs.concat((implied = specOf(formRule, key.node, { names: [] }, depth)));
    } else {
      specs = specs.concat(
        depth > 1 ? key.specs!.map((spec) => ({ ...spec, depth: spec.depth + depth - 1 })) : key.specs!,
      );
    }
  }
  // Keys spelt as paths join the field's own `Form` if it has one.
  if (specs.some((spec) => spec !== implied && spec.shape === 'form')) specs = specs.filter((spec) => spec !== implied);
  if (!specs.some((spec) => spec.shape)) specs = [...scope.shared.flatMap((key) => key.specs!), ...specs];
  if (setting.modifiers) specs = specs.map((spec) => modify(spec, setting.modifiers!));

  const from = specs.find((spec) => spec.rule.sources);
  const sources = from?.rule.sources!(from.param as never);
  if (from) specs = [from, ...specs.filter((spec) => spec !== from)];
  if (sources?.list && !lists && !specs.some((spec) => spec.list)) {
    // Values gathered for a check across fields reach a custom rule together.
    lists = 1;
    specs = specs.map((spec) =>
      spec.rule.param?.kind === 'any' ? { ...spec, rule: { ...spec.rule, checksList: true } } : spec,
    );
  }
  const field = shapeField(specs, lists, parent);
  field.sources = sources?.names;
  field.steps = linkChain(specs, field, draft);
  if (field.leaf.shape !== 'form' && draft.below[0]) refuse(draft.below[0].key.node, why?.belowNoForm);
  linkRecovery(field, draft);
  return field;
}

const isForList = (spec: Spec): boolean => !spec.depth && Boolean(spec.list || spec.rule.checksList);
const forItem = (spec: Spec): Spec => (spec.depth ? { ...spec, depth: spec.depth - 1 } : spec);

/** The steps decide what a field expects to be sent, wherever they stand and whatever their conditions. */
function shapeField(specs: Spec[], lists: number, parent: Field | undefined): Field {
  const field = new Field(parent);
  field.specs = specs;
  if (lists > 0 || specs.some((spec) => spec.list || spec.depth)) {
    field.shape = 'list';
    const unwrapped = specs.flatMap((spec) => (isForList(spec) ? spec.inner : [spec]));
    field.item = shapeField(unwrapped.filter((spec) => !isForList(spec)).map(forItem), lists - 1, field);
    return field;
  }
  for (const { shape, name, node, rule } of specs) {
    if (shape && field.shape !== 'text' && field.shape !== shape) refuse(node, why?.wrongShape(name, field));
    field.shape = shape ?? field.shape;
    field.pick ??= rule.pick;
  }
  return field;
}

function linkRecovery(field: Field, draft: Draft): void {
  const { leaf } = field;
  const specs = leaf.specs.filter((spec) => spec.rule.recovers);
  if (specs.length) leaf.recovery = specs.flatMap((spec) => linkStep(spec, leaf, draft));
}

/** On a list, each run of rules for single values becomes one step that takes them to every item. */
function linkChain(specs: Spec[], field: Field, draft: Draft): Step[] {
  const steps: Step[] = [];
  let run: Spec[] = [];
  const endRun = (): void => {
    if (run[0])
      steps.push(...linkStep(specOf(itemsRule, run[0].node, linkChain(run, field.item!, draft)), field, draft));
    run = [];
  };
  for (const spec of specs) {
    const { rule, remote, node } = spec;
    if (draft.aside && (remote || rule.checksFinal || rule.recovers || rule.sources)) {
      refuse(node, why?.notAside(spec, draft.aside));
    }
    if (field.item && !isForList(spec)) run.push(forItem(spec));
    else if (!rule.recovers) {
      endRun();
      steps.push(...linkStep(spec, field, draft));
    }
  }
  endRun();
  return steps;
}

function linkStep(spec: Spec, field: Field, draft: Draft): Step[] {
  const { rule, name, node, conditions } = spec;
  draft.reader.spend(1, node);
  if (rule.takesText && (field.shape === 'form' || field.shape === 'file')) refuse(node, why?.needsText(name, field));
  if (!draft.trial) for (const reference of spec.references ?? []) expectField(reference, field, draft);
  const param = rule.prepare
    ? blame(node, name, () => rule.prepare!(spec.param as never, siteOf(spec, field, draft)))
    : spec.param;
  const steps = HOOKS.filter((kind) => rule[kind]).map((kind, index): Step => ({
    spec,
    kind,
    hook: rule[kind] as Step['hook'],
    param,
    joined: index > 0,
    conditions,
    checksBlank: Boolean(rule.checksBlank),
    checksFinal: Boolean(rule.checksFinal),
    takesText: Boolean(rule.takesText),
    descends: rule === formRule || rule === itemsRule,
  }));
  if (rule.convert) field.converter = steps.at(-1);
  return steps;
}

function siteOf(spec: Spec, field: Field, draft: Draft): Site {
  return {
    field,
    trial: Boolean(draft.trial),
    form: (members) => linkForm(members, spec, field, draft),
    later: (work) => draft.later.push(() => blame(spec.node, spec.name, work)),
    aside: (specs) => linkChain(specs, field, { ...draft, aside: spec.name }),
  };
}

function linkForm(members: Members, spec: Spec, field: Field, draft: Draft): Form {
  const { message, code, warning, conditions, node } = spec;
  if (draft.trail.includes(node) && members.names.length) refuse(node, why?.formCycle);
  if (draft.trail.length > MAX_NESTING) refuse(node, why?.tooDeep);
  const setting: Setting = {
    ...draft,
    trail: [...draft.trail, node],
    modifiers: (message ?? code ?? warning) ? { message, code, warning } : undefined,
  };
  const form: Form = { names: [], fields: [], positions: new Map(), conditions, aside: Boolean(draft.aside) };
  const below = new Map<string, Entry[]>();
  for (const {
    key,
    rest: [head, ...rest],
  } of draft.below)
    append(below, head!, { key, rest });
  const add = (name: string, link: () => Field): void => {
    if (form.positions.has(name)) return;
    form.positions.set(name, form.names.push(name) - 1);
    form.fields.push(link());
  };
  field.forms.push(form);
  for (const { name, node: where, scope } of members.names) {
    add(name, () => linkName(name, where, scope, field, setting, below.get(name)));
  }
  for (const [name, entries] of below)
    add(name, () => linkField(entriesFor(name, draft.scope, entries), draft.scope, field, setting));
  if (members.open?.patterns.length) form.match = matcher(members.open, form, field, setting);
  return form;
}

/** Links a name by its keys, or else by the rule of that name. */
export function linkName(
  name: string,
  node: Node,
  scope: Scope,
  parent: Field,
  setting: Setting,
  more: Entry[] = [],
): Field {
  const entries = [...entriesFor(name, scope), ...more];
  const bare = entries.length ? [] : setting.reader.bare(name, node, scope);
  if (!bare) refuse(node, why?.unlisted(name, scope));
  return linkField(entries, scope, parent, setting, bare);
}

/** Links the fields of sent names as they turn up, once for each set of pattern keys. */
function matcher(scope: Scope, form: Form, parent: Field, setting: Setting): Form['match'] {
  const fields = new Map<string, Field>();
  const link = (keys: Key[], more: Partial<Setting>): Field =>
    linkField(
      keys.map((key) => ({ key, rest: [] })),
      scope,
      parent,
      { ...setting, ...more },
    );
  // Mistakes must show now. A key that may follow another can only be tried, since it may build on it.
  scope.patterns.forEach((key, index) =>
    link([key], { trial: setting.trial || index > 0 || form.names.some((name) => key.pattern!.test(name)) }),
  );
  return (name) => {
    const keys = scope.patterns.filter((key) => key.pattern!.test(name));
    const id = keys.map((key) => key.order).join();
    if (keys.length && !fields.has(id)) {
      setting.reader.spent = 0;
      fields.set(id, link(keys, { trial: true, later: [] }));
    }
    return fields.get(id);
  };
}

/** Has a name checked once the plan is whole: it must be a field of a form around this one. */
function expectField(reference: Node, field: Field, { later }: Setting): void {
  const path = splitName(reference.text!);
  const start = field.forms.length ? field : field.parent;
  later.push(() => {
    for (let around = start; around; around = around.parent) {
      const found = !around.item && around.at(path);
      if (found && (found !== field || !around.forms.some((form) => form.positions.has(path[0]!)))) return;
    }
    refuse(reference, why?.noField(reference.text!, start));
  });
}
