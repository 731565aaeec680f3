import { linkField, linkName } from './link.ts';
import type { Plan, Rules } from './plan.ts';

/** A form whose one field is a key or a rule. The fields that its steps name are absent. */
export function singlePlan(rules: Rules, name: string): Plan {
  const { scope } = rules;
  const root = rules.link((whole) => {
    const setting = { ...whole, trial: true };
    const form = rules.form({ names: [] }, setting);
    const rest = name.endsWith('[]') ? [''] : [];
    const entries = scope.fields.has(name) ? undefined : scope.aliases.get(name)?.map((key) => ({ key, rest }));
    const field = entries ? linkField(entries, scope, form, setting) : linkName(name, {}, scope, form, setting);
    Object.assign(form.forms[0]!, { names: [name], fields: [field], positions: new Map([[name, 0]]) });
    return form;
  });
  return { name: '', root };
}
