import { Flag } from '../../rules/choice.ts';
import type { Group } from './bind.ts';
import { type Control, isChoice, isDisabled } from './controls.ts';
import { type Editor, escapeHtml } from './editor.ts';
import { asText } from './submitted.ts';
import { attribute, descendants, type Element, has, isElement, textOf } from './tree.ts';

function optionsOf(select: Element): Element[] {
  return [...descendants(select)].filter(isElement).filter(({ tagName }) => tagName === 'option');
}

/** What a box or an option posts. */
function offerOf(element: Element): string {
  return asText(attribute(element, 'value')) ?? (element.tagName === 'option' ? textOf(element) : 'on');
}

/** A submitted value as text. JSON's booleans stay, since they tick a box whatever its text. */
type Value = string | boolean | undefined;

/** Removes the value that a box or an option stands for, and tells if there was one. */
function claim(values: Value[], element: Element): boolean {
  const offer = offerOf(element);
  const flag = Flag.convert!(offer as never, undefined as never);
  const at = values.findIndex((value) => value === offer || value === flag);
  if (at >= 0) values.splice(at, 1);
  return at >= 0;
}

function choose({ element, kind }: Control, values: Value[], editor: Editor, isCleared: boolean): void {
  const [offers, state] = kind === 'box' ? [[element], 'checked'] : [optionsOf(element), 'selected'];
  for (const offer of offers) {
    const isChosen = claim(values, offer) && !isCleared;
    // A disabled option is never posted, so its absence says nothing.
    if (isChosen || kind === 'box' || !has(offer, 'disabled')) editor.set(offer, state, isChosen || undefined);
  }
}

function select(element: Element, value: Value, editor: Editor): void {
  const options = optionsOf(element);
  const chosen = options.find((option) => claim([value], option));
  // With nothing to choose, a disabled placeholder stays selected.
  for (const option of options) {
    if (chosen || !has(option, 'disabled')) editor.set(option, 'selected', option === chosen || undefined);
  }
}

function write({ element, kind }: Control, text: string, editor: Editor): void {
  if (kind !== 'textarea') {
    if (text || has(element, 'value')) editor.set(element, 'value', text);
  } else if (text !== element.childNodes.map((node) => ('value' in node ? node.value : '')).join('')) {
    // The parser drops a line break that follows the start tag.
    editor.setContent(element, (text.startsWith('\n') ? '\n' : '') + escapeHtml(text));
  }
}

/** Puts a group's values into its controls, and empties those that are to be cleared. */
export function fillGroup({ controls, values, field }: Group, cleared: Set<Control>, editor: Editor): void {
  if (controls.some(({ kind }) => kind === 'password')) return;
  // A disabled control posted nothing, unless a script enabled it.
  const enabled = controls.filter((control) => !isDisabled(control));
  const posting = enabled.length || !values.length ? enabled : controls;
  const choices = posting.filter(isChoice);
  const left = values.map((value): Value => (typeof value === 'boolean' ? value : asText(value)));
  // Boxes know their own values, so they take them first. The other controls post one each, in order.
  for (const control of choices) choose(control, left, editor, cleared.has(control));
  posting
    .filter((control) => !isChoice(control))
    .forEach((control, position) => {
      const { kind } = control;
      // Beside a box, a hidden input holds the page's own value for "not ticked".
      if (kind === 'file' || (kind === 'hidden' && (!field || choices.length))) return;
      const value = cleared.has(control) ? '' : left[position];
      const text = asText(value);
      if (text === undefined) return;
      if (kind === 'select') select(control.element, value, editor);
      else write(control, text, editor);
    });
}
