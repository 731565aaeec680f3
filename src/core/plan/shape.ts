import { why } from '../extras.ts';
import type { Spec } from '../read/spec.ts';
import { refuse } from '../rules-error.ts';
import { Field } from './field.ts';

/** Whether a step gets a list whole. Values gathered for a check across fields reach a custom rule together. */
export const isForList = (spec: Spec, list: Field): boolean =>
  !spec.depth && Boolean(spec.whole || (list.gathered && spec.custom));

export const forItem = (spec: Spec): Spec => (spec.depth ? { ...spec, depth: spec.depth - 1 } : spec);

/** The steps decide what a field expects to be sent, wherever they stand and whatever their conditions. */
export function shapeField(specs: Spec[], lists: number, parent: Field | undefined, gathered = false): Field {
  const field = new Field(parent);
  field.gathered = gathered;
  field.specs = specs;
  if (lists > 0 || specs.some((spec) => spec.list || spec.depth)) {
    field.shape = 'list';
    const unwrapped = specs.flatMap((spec) => (isForList(spec, field) ? spec.inner : [spec]));
    field.item = shapeField(unwrapped.filter((spec) => !isForList(spec, field)).map(forItem), lists - 1, field);
    return field;
  }
  for (const { shape, name, node, rule } of specs) {
    if (shape && field.shape !== 'text' && field.shape !== shape) refuse(node, why?.wrongShape(name, field));
    field.shape = shape ?? field.shape;
    field.pick ??= rule.pick;
  }
  return field;
}
