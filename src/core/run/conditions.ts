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
  const isMet = ([name, values]: Condition['fields'][number]): boolean => {
    const value = cell.run.lookUp(cell, name, reader);
    return values ? values.some((text) => matches(value, text)) : value !== false && !isBlank(value);
  };
  return conditions.every(({ fields, wanted }) => fields.every(isMet) === wanted);
}
