import type { Field } from '../core/plan/field.ts';
import { keyOf } from './slots.ts';
import type { Spot, Spots } from './spots.ts';

const isRequired = ({ specs }: Field): boolean => specs.some(({ rule }) => rule.checksFinal);

/** Where the rules and the page do not meet. `isNamed` tells if any element has the name, such as a button. */
export function findMistakes({ root }: Spots, isNamed: (name: string) => boolean): string[] {
  return root.all().flatMap((spot: Spot) => {
    const {
      field,
      parent,
      path,
      controls: [first, ...rest],
    } = spot;
    const found: string[] = [];
    const say = (name: string, words: string): number => found.push(`"${name}" ${words}`);
    for (const { names, fields } of field?.forms ?? []) {
      names.forEach((name, index) => {
        const child = spot.child(name);
        if (
          isRequired(fields[index]!) &&
          !child.sources &&
          !child.disabled &&
          !child.members[0] &&
          !child.field!.item &&
          !isNamed(name)
        ) {
          say(keyOf(child.path), 'is required, but has no control');
        }
      });
    }
    if (!first || !field) return found;
    const name = keyOf(path);
    const repeats =
      (first.multiple && first.type !== 'email') || [first, ...rest].filter(({ type }) => type === 'checkbox')[1];
    if (first.type === 'file' && field.leaf.shape !== 'file') say(name, 'is a file input, so its rules need File');
    if (repeats && !field.item && field.shape !== 'boolean')
      say(name, 'can post several values, so its rules need List');
    if (
      isRequired(field) &&
      parent!.field!.forms[0] &&
      !parent!.field!.forms.some(({ positions }) => positions.has(path.at(-1) as string))
    ) {
      say(name, 'is required only by a pattern key, so the server will not miss it; name it in the rules');
    }
    return found;
  });
}
