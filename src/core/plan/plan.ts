import { hintFor } from '../read/hints.ts';
import { membersOf, readKeys } from '../read/keys.ts';
import { describe, isEmpty, type Node } from '../read/node.ts';
import type { Entry, Members, Scope, Spec } from '../read/spec.ts';
import { StepReader } from '../read/steps.ts';
import type { Library } from '../rule.ts';
import { refuse } from '../rules-error.ts';
import { formRule } from '../run/parts.ts';
import { Field } from './field.ts';
import { linkField, linkName, type Setting } from './link.ts';

/** A form, ready to run. */
export interface Plan {
  /** The form's key, or `''` if the rules' own keys are its fields. */
  name: string;
  root: Field;
}

/** Rules that have been read and found sound, and the plans made of them. */
export class Rules {
  readonly document: Node;
  readonly scope: Scope;
  readonly #reader: StepReader;
  readonly #plans = new Map<string | undefined, Plan>();
  readonly #singles = new Map<string, Plan>();

  /** `form` is the key that will be checked unless a call names another. */
  constructor(document: Node, library: Library, form?: string) {
    if (isEmpty(document) || document.entries?.length === 0) refuse(document, 'The rules are empty');
    if (!document.entries) {
      refuse(
        document,
        `The rules must be a map such as "email: Required", not ${describe(document)}${hintFor(document.text ?? '', [])}`,
      );
    }
    this.document = document;
    this.#reader = new StepReader(library);
    this.scope = this.#reader.enter(readKeys(document.entries));
    const { name } = this.plan(form);
    // Keys outside this form are tried too, so that no mistake waits for the day they are used.
    const held = name ? this.#held(name) : new Set(this.scope.fields.keys());
    const used = new Set([...held].flatMap((each) => this.scope.fields.get(each)?.map(({ key }) => key) ?? []));
    this.#link((setting) => {
      for (const key of this.scope.keys)
        if (!used.has(key)) linkField([{ key, rest: [] }], this.scope, undefined, { ...setting, trial: true });
    });
  }

  plan(form?: string): Plan {
    let plan = this.#plans.get(form);
    if (!plan) {
      const name = form ?? this.#onlyForm();
      plan = {
        name: name ?? '',
        root: this.#link((setting) =>
          name === undefined ? this.#keysAsForm(setting) : this.#keyAsForm(name, setting),
        ),
      };
      this.#plans.set(form, plan);
    }
    return plan;
  }

  /** A form whose one field is a key or a rule. The fields that it names are absent. */
  single(name: string): Plan {
    const { scope } = this;
    const root =
      this.#singles.get(name)?.root ??
      this.#link((whole) => {
        const setting = { ...whole, trial: true };
        const form = this.#form({ names: [] }, setting);
        const keys = scope.fields.has(name) ? undefined : scope.aliases.get(name);
        const rest = name.endsWith('[]') ? [''] : [];
        const field = keys
          ? linkField(
              keys.map((key): Entry => ({ key, rest })),
              scope,
              form,
              setting,
            )
          : linkName(name, {}, scope, form, setting);
        Object.assign(form.forms[0]!, { names: [name], fields: [field], positions: new Map([[name, 0]]) });
        return form;
      });
    const plan = { name: '', root };
    // Names that only a pattern key matches are without number.
    if (this.#singles.size < 1000) this.#singles.set(name, plan);
    return plan;
  }

  #link<T>(work: (setting: Setting) => T): T {
    const setting: Setting = { reader: this.#reader, trail: [], later: [] };
    this.#reader.spent = 0;
    const linked = work(setting);
    for (const check of setting.later) check();
    return linked;
  }

  #form(members: Members, setting: Setting): Field {
    const spec: Spec = { name: 'Form', node: {}, rule: formRule, param: members, depth: 0, inner: [], shape: 'form' };
    return linkField([], this.scope, undefined, setting, [spec]);
  }

  #keysAsForm(setting: Setting): Field {
    const members = membersOf(this.scope);
    const root = this.#form(members, setting);
    if (!members.names.length && !this.scope.patterns.length && this.scope.listed.size)
      refuse(this.document, 'The forms hold each other');
    return root;
  }

  #keyAsForm(name: string, setting: Setting): Field {
    const entries = this.scope.fields.get(name) ?? this.scope.aliases.get(name)?.map((key) => ({ key, rest: [] }));
    if (!entries) refuse({}, `No key is named "${name}"${hintFor(name, this.scope.fields.keys())}`);
    const root = linkField(entries, this.scope, undefined, setting);
    return root.shape === 'form' ? root : refuse(entries[0]!.key.node, `"${name}" is no Form`);
  }

  /** The key with a `Form` of its own that holds all other keys but the aliases. */
  #onlyForm(): string | undefined {
    const { fields, aliased, listed } = this.scope;
    const loose = [...fields.keys()].filter((name) => !listed.has(name));
    const needed = loose.filter((name) => !aliased.has(name));
    if (needed.length > 1) return undefined;
    return (needed.length ? needed : loose).find((name) => {
      const whole = fields
        .get(name)!
        .filter(({ rest }) => !rest.length)
        .map(({ key }) => key);
      const hasOwnForm = whole.some(({ value }) =>
        (value.items ?? [value]).some((step) =>
          (step.items?.[0] ?? step).entries?.some(([rule]) => rule.text === 'Form'),
        ),
      );
      if (!hasOwnForm || whole.some(({ specs }) => specs!.some((spec) => spec.list))) return false;
      const held = this.#held(name);
      return [...fields.keys()].every((other) => held.has(other) || aliased.has(other));
    });
  }

  /** A name, and the names of the keys that its forms hold at any depth. */
  #held(name: string): Set<string> {
    const held = new Set<string>();
    const specs = new Set<Spec>();
    const hold = (member: string, scope: Scope): void => {
      if (scope === this.scope) held.add(member);
      for (const { key } of scope.fields.get(member) ?? []) for (const spec of key.specs!) specs.add(spec);
    };
    hold(name, this.scope);
    for (const { rule, param, inner } of specs) {
      for (const spec of inner) specs.add(spec);
      if (rule === formRule) for (const member of (param as Members).names) hold(member.name, member.scope);
    }
    return held;
  }
}
