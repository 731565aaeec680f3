import type { Condition } from '../read/spec.ts';
import { isBlank } from '../values.ts';
import type { Cell } from './cell.ts';

/** Whether a cleaned value is one that the rules wrote as text. */
function matches(value: unknown, text: string): boolean {
  if (Array.isArray(value)) return value.some((item) => matches(item, text));
  if (typeof value === 'boolean' && text.toLowerCase() === String(value)) return true;
  return typeof value === 'string' || isBlank(value) ? (value ?? '') === text : text !== '' && +text === Number(value);
}

/** Whether a step's `when` and `unless` let it run. */
export function holds(conditions: Condition[], cell: Cell, reader = cell): boolean {
  const isMet = (test: Condition['fields'][number]): boolean => {
    const [name, values] = test;
    const value = cell.run.lookUp(cell, name, reader);
    const verdicts = (cell.run.verdicts ??= new Map());
    const last = verdicts.get(test);
    if (last && last[0] === value) return last[1];
    const met = values ? values.some((text) => matches(value, text)) : value !== false && !isBlank(value);
    verdicts.set(test, [value, met]);
    return met;
  };
  return conditions.every(({ fields, wanted }) => fields.every(isMet) === wanted);
}
