import { ADDED, type Control, setAttribute, STATE, tokensOf } from './dom.ts';
import type { Host } from './host.ts';
import { disown, isOurId, isOurText, type Painter } from './painter.ts';
import { finder, tell } from './server-errors.ts';
import { slotPath } from './slots.ts';
import type { Spot } from './spot.ts';

/** Slots and summaries with a state that is not of our painting. */
export interface Foreign {
  slots: HTMLElement[];
  summaries: HTMLElement[];
}

/**
 * Takes over such state, so that it can go again. A server's messages become its errors. A copy of our own, as in a
 * cloned row, is only cleared.
 */
export function adopt(
  host: Host,
  root: Spot,
  { slots, summaries }: Foreign,
  slotsOf: (spot: Spot) => HTMLElement[] | undefined,
  painter: Painter,
): void {
  const spots = root.all();
  const ids = new Set(slots.map(({ id }) => id));
  const marked = new Set<Control>();
  const owners = new Map<HTMLElement | string, Spot>();
  for (const spot of spots) {
    for (const control of spot.controls) {
      if (control.hasAttribute(STATE) && !painter.knows(control)) marked.add(control);
    }
    if (!slots[0] || spot.sources) continue;
    for (const key of [...(slotsOf(spot) ?? []), ...spot.controls.flatMap(tokensOf)]) owners.set(key, spot);
  }

  const find = slots[0] && finder(root);
  const messages = new Map<Spot, string>();
  for (const slot of slots) {
    const [state, message] = [slot.getAttribute(STATE), slot.textContent.trim()];
    if (message && !isOurText(slot) && (state === 'invalid' || state === 'warning')) {
      const named = find!(slotPath(slot));
      const spot = named.sources ? named : (owners.get(slot) ?? owners.get(slot.id) ?? named);
      spot.status.server = undefined;
      tell(spot, { message }, state === 'warning');
      messages.set(spot, message);
      for (const control of spot.targets) marked.add(control);
    }
    if (slot.hasAttribute(ADDED)) slot.remove();
    if (state !== 'valid') slot.textContent = '';
    slot.removeAttribute(STATE);
    slot.classList.remove(...(host.messageClass?.match(/\S+/g) ?? []));
    disown(slot);
  }
  // An error with no visible control may stand in the summary alone.
  for (const { textContent: message } of summaries.flatMap((box) => [...box.querySelectorAll('li')])) {
    const isKnown = [...messages.values()].some((known) => known.includes(message.replace(/^.*: /s, '').trim()));
    if (!isKnown && !root.status.server?.errors.some((issue) => issue.message === message)) {
      tell(root, { message }, false);
    }
  }

  for (const control of marked) {
    setAttribute(
      control,
      'aria-describedby',
      tokensOf(control)
        .filter((token) => !ids.has(token) && !isOurId(token))
        .join(' '),
    );
    for (const name of [STATE, 'aria-invalid']) control.removeAttribute(name);
    control.classList.remove(...(`${host.invalidClass ?? ''} ${host.validClass ?? ''}`.match(/\S+/g) ?? []));
  }
}
