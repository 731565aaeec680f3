import { append } from '../../core/read/keys.ts';
import { bracketName } from '../../core/names.ts';
import { keyOf } from '../paths.ts';
import { type Editor, escapeHtml, tag } from './editor.ts';
import type { Form } from './form.ts';
import { type Placed, wordsOf } from './placement.ts';
import { endOf, segmentsOf } from './slots.ts';
import { attribute, type Element } from './tree.ts';

/** The issues of each slot. A slot that is yet to be added goes by its path. */
function bySlot(all: Placed[]): Map<Element | string, Placed[]> {
  const slots = new Map<Element | string, Placed[]>();
  for (const placed of all) {
    const wanted = placed.targets.length ? [keyOf(placed.path)] : [];
    for (const slot of placed.slots.length ? placed.slots : wanted) append(slots, slot, placed);
  }
  return slots;
}

function nameOf({ path, controls }: Placed): string {
  return controls.find(({ name }) => keyOf(segmentsOf(name)) === keyOf(path))?.name ?? bracketName(path);
}

/** Writes messages into their slots, and ties the controls to them. Errors must come before warnings. */
export function showMessages(all: Placed[], { host }: Form, editor: Editor): void {
  const messageClass = attribute(host, 'message-class') || undefined;
  for (const [slot, issues] of bySlot(all)) {
    const first = issues[0]!;
    const { state } = first;
    const name = nameOf(first);
    const text = escapeHtml(wordsOf(issues));
    const id = typeof slot === 'string' ? editor.newId(`${name}-message`) : editor.idOf(slot, `${name}-message`);
    if (typeof slot === 'string') {
      const end = first.controls.reduce(
        (last, each) => (each.kind === 'hidden' ? last : Math.max(last, endOf(each))),
        0,
      );
      const marks = { 'data-message-for': name, 'data-lazy-added': true, 'data-lazy-state': state } as const;
      editor.insert(end, tag('span', { ...marks, id, class: messageClass }, text));
    } else {
      editor.setContent(slot, text);
      editor.set(slot, 'data-lazy-state', state);
      editor.addTokens(slot, 'class', messageClass);
    }
    for (const { element } of new Set(issues.flatMap(({ targets }) => targets))) {
      editor.addTokens(element, 'aria-describedby', id);
    }
  }
  // Backwards, so that an error has the last word over a warning.
  for (const { state, targets } of all.toReversed()) {
    for (const { element } of targets) {
      editor.set(element, 'data-lazy-state', state);
      if (state === 'warning') continue;
      editor.set(element, 'aria-invalid', 'true');
      editor.addTokens(element, 'class', attribute(host, 'invalid-class'));
    }
  }
}
