import { why } from '../extras.ts';
import { membersOf, readKeys } from '../read/keys.ts';
import { isEmpty, type Node } from '../read/node.ts';
import type { Members, Scope, Spec } from '../read/spec.ts';
import { StepReader } from '../read/steps.ts';
import type { Library } from '../rule.ts';
import { refuse } from '../rules-error.ts';
import { formRule } from '../run/form.ts';
import { Field } from './field.ts';
import { linkField, type Setting } from './link.ts';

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
  readonly #plans = new Map<string, Plan>();
  #usual: Plan | undefined;

  /** `form` is the key that will be checked unless a call names another. */
  constructor(document: Node, library: Library, form?: string) {
    if (isEmpty(document) || document.entries?.length === 0) refuse(document, why?.empty);
    if (!document.entries) refuse(document, why?.noMap(document));
    this.document = document;
    this.#reader = new StepReader(library);
    this.scope = this.#reader.enter(readKeys(document.entries));
    const { name, root } = this.plan(form);
    // Keys outside this form are tried too, so that no mistake waits for the day they are used.
    const held = this.#held(name ? [name] : root.forms[0]!.names);
    const used = new Set([...held].flatMap((each) => this.scope.fields.get(each)?.map(({ key }) => key) ?? []));
    this.link((setting) => {
      for (const key of this.scope.keys) {
        if (!used.has(key)) linkField([{ key, rest: [] }], this.scope, undefined, { ...setting, trial: true });
      }
    });
  }

  plan(form?: string): Plan {
    let plan = form === undefined ? this.#usual : this.#plans.get(form);
    if (!plan) {
      const name = form ?? this.#onlyForm();
      plan = {
        name: name ?? '',
        root: this.link((setting) => (name === undefined ? this.#keysAsForm(setting) : this.#keyAsForm(name, setting))),
      };
      if (form === undefined) this.#usual = plan;
      else this.#plans.set(form, plan);
    }
    return plan;
  }

  /** Links a plan, and then runs the checks that need the whole of it. */
  link<T>(work: (setting: Setting) => T): T {
    const setting: Setting = { reader: this.#reader, trail: [], later: [] };
    this.#reader.spent = 0;
    const linked = work(setting);
    for (const check of setting.later) check();
    return linked;
  }

  /** A form that has no key of its own. */
  form(members: Members, setting: Setting): Field {
    const spec: Spec = { name: 'Form', node: {}, rule: formRule, param: members, depth: 0, inner: [], shape: 'form' };
    return linkField([], this.scope, undefined, setting, [spec]);
  }

  #keysAsForm(setting: Setting): Field {
    const members = membersOf(this.scope);
    const root = this.form(members, setting);
    if (!members.names.length && !this.scope.patterns.length && this.scope.listed.size) {
      refuse(this.document, why?.noFields);
    }
    return root;
  }

  #keyAsForm(name: string, setting: Setting): Field {
    const entries = this.scope.fields.get(name) ?? this.scope.aliases.get(name)?.map((key) => ({ key, rest: [] }));
    if (!entries) refuse({}, why?.noKey(name, this.scope));
    const root = linkField(entries, this.scope, undefined, setting);
    return root.shape === 'form' ? root : refuse(entries[0]!.key.node, why?.noForm(name));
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
      const held = this.#held([name]);
      return [...fields.keys()].every((other) => held.has(other) || aliased.has(other));
    });
  }

  /** Some names, and those of the keys that their forms hold at any depth. */
  #held(names: string[]): Set<string> {
    const held = new Set<string>();
    const specs = new Set<Spec>();
    const hold = (member: string, scope: Scope): void => {
      if (scope === this.scope) held.add(member);
      for (const { key } of scope.fields.get(member) ?? []) for (const spec of key.specs!) specs.add(spec);
    };
    for (const name of names) hold(name, this.scope);
    for (const { rule, param, inner } of specs) {
      for (const spec of inner) specs.add(spec);
      if (rule === formRule) for (const member of (param as Members).names) hold(member.name, member.scope);
    }
    return held;
  }
}
