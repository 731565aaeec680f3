import { bracketName } from '../paths.ts';
import { isVisible, labelOf } from './controls.ts';
import { type Editor, escapeHtml, tag } from './editor.ts';
import type { Form } from './form.ts';
import type { Placed } from './messages.ts';
import { attribute, has, type Page } from './tree.ts';

function itemOf({ issue, path, controls }: Placed, page: Page, editor: Editor): string {
  const labelled = controls.filter(({ kind }) => kind !== 'hidden');
  const label = (labelled.length && labelOf(labelled, page)) || bracketName(path);
  const text = escapeHtml(label ? `${label}: ${issue.message}` : issue.message);
  const target = labelled.find(isVisible) ?? labelled[0];
  return tag('li', {}, target ? tag('a', { href: `#${editor.idOf(target.element, target.name)}` }, text) : text);
}

/** Lists the errors in the form's summary. One is added if an error would otherwise go unseen. */
export function showSummary(errors: Placed[], heading: string, form: Form, page: Page, editor: Editor): void {
  const slots = form.members.filter((each) => attribute(each, 'slot') === 'summary' || has(each, 'data-lazy-summary'));
  if (slots.length ? !errors.length : errors.every(({ controls }) => controls.some(isVisible))) return;
  const items = new Set(errors.map((error) => itemOf(error, page, editor)));
  const markup = tag('p', {}, escapeHtml(heading)) + tag('ul', {}, [...items].join(''));
  for (const slot of slots) {
    editor.setContent(slot, markup);
    editor.set(slot, 'data-lazy-state', 'invalid');
  }
  if (slots.length) return;
  const start = (form.element ?? form.host)?.sourceCodeLocation!.startTag!.endOffset ?? page.start;
  const marks = { 'data-lazy-summary': true, 'data-lazy-added': true, 'data-lazy-state': 'invalid' } as const;
  editor.insert(start, tag('div', marks, markup));
}
