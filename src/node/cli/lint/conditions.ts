import type { Field } from '../../../core/plan/field.ts';
import { splitName } from '../../../core/names.ts';
import { IsIn } from '../../../rules/choice.ts';
import type { Warning } from './warning.ts';

const MEANS_NO = /^(no|false|0|off)$/i;

function named(name: string, around: Field | undefined): Field | undefined {
  return around && ((!around.item && around.at(splitName(name))) || named(name, around.parent));
}

/** A bare `when` holds for any text, so also for the "no" of a choice that is not a Boolean. */
export function conditionsOnNo(field: Field): Warning[] {
  const own = field.specs.flatMap(({ conditions = [], references = [] }) =>
    conditions
      .flatMap(({ fields }) => fields)
      .flatMap(([name, values]): Warning[] => {
        const choice = values ? undefined : named(name, field.parent);
        const offered =
          choice?.shape === 'text'
            ? choice.specs.flatMap(({ rule, param }) => (rule === IsIn ? (param as string[]) : []))
            : [];
        const no = offered.find((value) => MEANS_NO.test(value));
        if (no === undefined) return [];
        const message = `"${name}" counts as set for "${no}" too. Make it a Boolean, or name the values: { ${name}: ${offered.find((value) => value !== no) ?? 'yes'} }`;
        return [{ place: references.find(({ text }) => text === name)!, message }];
      }),
  );
  return own.concat(field.leaf.forms.flatMap(({ fields }) => fields.flatMap(conditionsOnNo)));
}
