import { append } from '../../core/read/keys.ts';
import { keyOf } from '../paths.ts';
import { isVisible } from './controls.ts';
import { type Editor, escapeHtml, tag } from './editor.ts';
import type { Form } from './form.ts';
import { labelsOf } from './labels.ts';
import { type Placed, wordsOf } from './placement.ts';
import { attribute, has, type Page } from './tree.ts';

/** One item for each place, however many errors it has. */
function itemsOf(errors: Placed[], page: Page, editor: Editor): string[] {
  const byPath = new Map<string, Placed[]>();
  for (const error of errors) append(byPath, keyOf(error.path), error);
  const groups = [...byPath.values()];
  const places = groups.map(([first]) => first!);
  return labelsOf(places, page).map((label, index) => {
    const text = escapeHtml((label && `${label}: `) + wordsOf(groups[index]!));
    const { controls, targets } = places[index]!;
    const target = controls.find(isVisible) ?? targets[0];
    return tag('li', {}, target ? tag('a', { href: `#${editor.idOf(target.element, target.name)}` }, text) : text);
  });
}

/** Lists the errors in the form's summary. One is added if an error would otherwise go unseen. */
export function showSummary(errors: Placed[], heading: string, form: Form, page: Page, editor: Editor): void {
  const slots = form.members.filter((each) => attribute(each, 'slot') === 'summary' || has(each, 'data-lazy-summary'));
  if (slots.length ? !errors.length : errors.every(({ controls }) => controls.some(isVisible))) return;
  const markup = tag('p', {}, escapeHtml(heading)) + tag('ul', {}, itemsOf(errors, page, editor).join(''));
  for (const slot of slots) {
    editor.setContent(slot, markup);
    editor.set(slot, 'data-lazy-state', 'invalid');
  }
  if (slots.length) return;
  const start = (form.element ?? form.host)?.sourceCodeLocation!.startTag!.endOffset ?? page.start;
  const marks = { 'data-lazy-summary': true, 'data-lazy-added': true, 'data-lazy-state': 'invalid' } as const;
  editor.insert(start, tag('div', marks, markup));
}
