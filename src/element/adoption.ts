import { ADDED, setAttribute, STATE, tokensOf } from './dom.ts';
import type { Host } from './host.ts';
import { disown, isOurId, isOurText, type Painter } from './painter.ts';
import { finder, tell } from './server-errors.ts';
import { slotPath } from './slots.ts';
import type { Spot } from './spots.ts';

/**
 * Takes over marked-up state that is not of our painting, so that it can go again. A server's messages become its
 * errors. A copy of our own, as in a cloned row, is only cleared.
 */
export function adopt(
  host: Host,
  root: Spot,
  slots: HTMLElement[],
  slotsOf: (spot: Spot) => HTMLElement[] | undefined,
  painter: Painter,
): void {
  const spots = root.all();
  const ids = new Set(slots.map(({ id }) => id));
  const owners = new Map<HTMLElement | string, Spot>();
  for (const spot of spots) {
    for (const slot of (slots[0] && !spot.sources && slotsOf(spot)) || []) owners.set(slot, spot);
    for (const control of spot.controls) {
      const tokens = slots[0] ? tokensOf(control) : [];
      for (const token of tokens) owners.set(token, spot);
      if (!control.hasAttribute(STATE) || (painter.knows(control) && !tokens.some((token) => ids.has(token)))) continue;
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
  const find = slots[0] && finder(root);
  const told = new Set<Spot>();
  for (const slot of slots) {
    const [state, message] = [slot.getAttribute(STATE), slot.textContent.trim()];
    if (message && !isOurText(slot) && (state === 'invalid' || state === 'warning')) {
      const named = find!(slotPath(slot));
      const spot = (named.sources ? named : (owners.get(slot) ?? owners.get(slot.id))) ?? named;
      if (!told.has(spot)) {
        spot.status.server = undefined;
        tell(spot, { message }, state === 'warning');
      }
      told.add(spot);
    }
    if (slot.hasAttribute(ADDED)) slot.remove();
    if (state !== 'valid') slot.textContent = '';
    slot.removeAttribute(STATE);
    disown(slot);
  }
}
