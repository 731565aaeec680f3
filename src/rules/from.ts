import { either, field, many, options, text } from '../core/read/params.ts';
import { define } from '../core/rule.ts';
import { isBlank } from '../core/values.ts';

const fields = many(field);
const origin = (given: string[] | { fields?: string[]; join?: string }): { names: string[]; join?: string } =>
  Array.isArray(given) ? { names: given } : { names: given.fields ?? [], join: given.join };

const From = define({
  param: either(fields, options({ fields, join: text })),
  checksBlank: true,
  checksList: true,
  sources: (given) => ({ names: origin(given).names, list: origin(given).join === undefined }),
  prepare(given) {
    if (!origin(given).names.length) throw new Error('it needs fields');
    return origin(given);
  },
  check(_: unknown, { names, join }, cell) {
    const values = names.map((name) => cell.get(name) ?? '');
    return join === undefined ? values : isBlank(values) ? '' : values.flat().join(join);
  },
});

export const rules = { From };
