import type { Field } from '../core/plan/field.ts';
import { unshadowed } from './dom.ts';
import { keyOf } from './slots.ts';
import type { Spot } from './spot.ts';

const isRequired = ({ specs }: Field): boolean => specs.some(({ rule }) => rule.checksFinal);

/** A button may have the name, or a custom control that is not defined yet. */
const isNamed = (form: HTMLFormElement, name: string): boolean =>
  unshadowed(form).querySelector(`[name="${CSS.escape(name)}"]`) !== null;

/** Where the rules and the page do not meet, at and below a spot. */
export function findMistakes(spot: Spot, form: HTMLFormElement): string[] {
  const { field, parent, path, controls, sources, disabled } = spot;
  const [first] = controls;
  const found: string[] = [];
  const say = (words: string): number => found.push(`"${keyOf(path)}" ${words}`);
  if (!field || disabled || sources) return found;
  if (!first) {
    for (const { names } of field.forms) for (const name of names) spot.child(name);
    if (isRequired(field) && !field.item && !spot.members[0] && !isNamed(form, keyOf(path))) {
      say('is required, but has no control');
    }
    return found.concat([...(spot.children?.values() ?? [])].flatMap((child) => findMistakes(child, form)));
  }
  const repeats = (first.multiple && first.type !== 'email') || controls.filter(({ type }) => type === 'checkbox')[1];
  const forms = parent!.field!.forms;
  if (first.type === 'file' && field.leaf.shape !== 'file') say('is a file input, so its rules need File');
  if (repeats && !field.item && field.shape !== 'boolean') say('can post several values, so its rules need List');
  if (isRequired(field) && forms[0] && !forms.some(({ positions }) => positions.has(path.at(-1) as string))) {
    say('is required only by a pattern key, so the server will not miss it; name it in the rules');
  }
  return found;
}
