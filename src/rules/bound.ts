import { either, field, options, text } from '../core/read/params.ts';
import { type BuiltIn, define, type Scale } from '../core/rule.ts';
import type { Cell, Wording } from '../core/run/cell.ts';
import type { Data } from '../core/types.ts';

/** `Min` and `Max` compare on the scale of the conversion before them. */
function bound(name: 'min' | 'max', code: string, side: number): BuiltIn {
  const issue = (limit: unknown, scale: Scale): [Data, Wording] => [
    Object.freeze({ [name]: limit }),
    { phrase: code + (scale.phrase ?? ''), [name]: scale.show(limit) },
  ];
  return define({
    param: either(text, options({ field })),
    prepare(given, { field: { converter }, trial }) {
      const scale = converter?.spec.rule.scale as Scale | undefined;
      if (!scale && !trial) {
        throw new Error('it needs Int, Number, Date, Time or DateTime before it; for a size, use Length or Count');
      }
      if (typeof given !== 'string' && !given.field) throw new Error('it takes a value or { field: name }');
      const limit =
        typeof given === 'string'
          ? scale?.bound(given, converter!.param)
          : (cell: Cell): unknown => cell.get(given.field!);
      return { scale: scale!, limit, fixed: scale && typeof limit !== 'function' ? issue(limit, scale) : undefined };
    },
    check(value: unknown, { scale, limit, fixed }, cell) {
      const now = typeof limit === 'function' ? limit(cell) : limit;
      if (!(scale.compare(value, now) * side > 0)) return;
      const [data, wording] = fixed ?? issue(now, scale);
      cell.fail(code, data, wording);
    },
  });
}

export const Min = bound('min', 'TOO_SMALL', -1);
export const Max = bound('max', 'TOO_BIG', 1);
