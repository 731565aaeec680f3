import type { Issue, Path } from '../../core/types.ts';
import { bracketName, keyOf } from '../paths.ts';
import { type Control, endOf } from './controls.ts';
import { type Editor, escapeHtml, tag } from './editor.ts';
import type { Form } from './form.ts';
import { segmentsOf } from './slots.ts';
import { attribute, type Element, type Page } from './tree.ts';

/** An issue, and where on the page it belongs. */
export interface Placed {
  issue: Issue;
  state: 'invalid' | 'warning';
  /** The issue's path; but the list's, for an item that has no control of its own. */
  path: Path;
  controls: Control[];
  slots: Element[];
}

/** The issues of each slot. A slot that is yet to be added goes by its path. */
function bySlot(all: Placed[]): Map<Element | string, Placed[]> {
  const slots = new Map<Element | string, Placed[]>();
  for (const placed of all) {
    const wanted = placed.controls.some(({ kind }) => kind !== 'hidden') ? [keyOf(placed.path)] : [];
    for (const slot of placed.slots.length ? placed.slots : wanted)
      if (!slots.get(slot)?.push(placed)) slots.set(slot, [placed]);
  }
  return slots;
}

function nameOf({ path, controls }: Placed): string {
  return controls.find(({ name }) => keyOf(segmentsOf(name)) === keyOf(path))?.name ?? bracketName(path);
}

/** Writes messages into their slots, and ties the controls to them. Errors must come before warnings. */
export function showMessages(all: Placed[], { host }: Form, page: Page, editor: Editor): void {
  const messageClass = attribute(host, 'message-class') || undefined;
  for (const [slot, issues] of bySlot(all)) {
    const first = issues[0]!;
    const { state } = first;
    const name = nameOf(first);
    const text = escapeHtml([...new Set(issues.map(({ issue }) => issue.message))].join(' '));
    const id = typeof slot === 'string' ? editor.newId(`${name}-message`) : editor.idOf(slot, `${name}-message`);
    const controls = [...new Set(issues.flatMap((each) => each.controls))].filter(({ kind }) => kind !== 'hidden');
    if (typeof slot === 'string') {
      const end = controls.reduce((last, control) => Math.max(last, endOf(control, page)), 0);
      const marks = { 'data-message-for': name, 'data-lazy-added': true, 'data-lazy-state': state } as const;
      editor.insert(end, tag('span', { ...marks, id, class: messageClass }, text));
    } else {
      editor.setContent(slot, text);
      editor.set(slot, 'data-lazy-state', state);
      editor.addTokens(slot, 'class', messageClass);
    }
    for (const { element } of controls) editor.addTokens(element, 'aria-describedby', id);
  }
  // Backwards, so that an error has the last word over a warning.
  for (const { state, controls } of all.toReversed()) {
    for (const { element, kind } of controls) {
      if (kind === 'hidden') continue;
      editor.set(element, 'data-lazy-state', state);
      if (state === 'warning') continue;
      editor.set(element, 'aria-invalid', 'true');
      editor.addTokens(element, 'class', attribute(host, 'invalid-class'));
    }
  }
}
