import type { Step } from '../plan/field.ts';
import { define } from '../rule.ts';
import { forAll, runChain } from './chain.ts';
import { itemCells } from './value.ts';

/** Takes steps for single values to each item of a list. An item that fails leaves the others to go on. */
export const itemsRule = define<Step[], Step[], unknown>({
  checksBlank: true,
  check(_, steps, list) {
    const items = itemCells(list);
    if (!items) return list.mismatch();
    return forAll(items, (item) => runChain(item, steps));
  },
});
