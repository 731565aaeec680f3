import { why } from '../extras.ts';
import { splitName } from '../names.ts';
import type { Node } from '../read/node.ts';
import type { Spec } from '../read/spec.ts';
import { refuse } from '../rules-error.ts';
import type { Field } from './field.ts';

/** Has a name checked once the plan is whole: it must be a field of a form around this one. */
export function expectField(reference: Node, { conditions = [] }: Spec, field: Field, later: (() => void)[]): void {
  const name = reference.text!;
  const path = splitName(name);
  const start = field.forms.length ? field : field.parent;
  const tests = conditions.flatMap(({ fields }) => fields).filter(([other]) => other === name);
  later.push(() => {
    for (let around = start; around; around = around.parent) {
      const found = !around.item && around.at(path);
      // A condition may name the field itself, since a key such as '*' cannot leave it out.
      if (
        !found ||
        (found.leaf === field.leaf && !tests[0] && around.forms.some(({ positions }) => positions.has(path[0]!)))
      ) {
        continue;
      }
      // A condition sees the converted value, so `on` must also match `true`.
      for (const [, values = []] of tests) {
        const known = new Set(values);
        for (const value of [...known]) {
          const converted = String(found.convert(value) ?? value);
          if (!known.has(converted)) values.push(converted);
        }
      }
      return;
    }
    refuse(reference, why?.noField(name, start));
  });
}
