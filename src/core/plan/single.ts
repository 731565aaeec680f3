import { splitName } from '../names.ts';
import { entriesFor, linkName } from './link.ts';
import type { Plan, Rules } from './plan.ts';

/** A form whose one field is a key or a rule. The fields that its steps name are absent. */
export function singlePlan(rules: Rules, name: string): Plan {
  const { scope } = rules;
  const root = rules.link((whole) => {
    const setting = { ...whole, trial: true };
    const form = rules.form({ names: [] }, setting);
    const rest = name.endsWith('[]') ? [''] : [];
    const spelling = (each: string): string => splitName(each).join('\0');
    const keys = scope.fields.has(name)
      ? []
      : [...scope.aliases].flatMap(([alias, found]) => (spelling(alias) === spelling(name) ? found : []));
    const entries = keys[0] ? keys.map((key) => ({ key, rest })) : entriesFor(name, scope);
    const field = linkName(name, {}, entries, scope, form, setting);
    Object.assign(form.forms[0]!, { names: [name], fields: [field], positions: new Map([[name, 0]]) });
    return form;
  });
  return { name: '', root };
}
