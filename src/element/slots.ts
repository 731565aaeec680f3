import { splitName } from '../core/names.ts';
import { append } from '../core/read/keys.ts';
import type { Path } from '../core/types.ts';
import { ADDED, type Control, SLOTS } from './dom.ts';
import type { Spot } from './spots.ts';

/** One key for all spellings of a name: that of an issue's `field`. */
export const keyOf = (path: Path): string => path.join('_').replace(/_$/, '');

/** As `items[].qty` is spelt: the key that a field has in every row. */
const rowKeyOf = ({ path }: Spot): string => keyOf(path.map((segment) => (typeof segment === 'number' ? '' : segment)));

export const slotKey = (slot: Element): string =>
  keyOf(splitName(slot.getAttribute('data-message-for') ?? slot.slot.slice('message:'.length)));

/** Finds the page's message slot for each spot that has one. */
export function assignSlots(
  slots: HTMLElement[],
  spots: Spot[],
  formKey: string,
): (spot: Spot) => HTMLElement | undefined {
  const byKey = new Map<string, HTMLElement[]>();
  const peers = new Map<string, Spot[]>();
  const assigned = new Map<Spot, HTMLElement | undefined>();
  for (const slot of slots) append(byKey, slotKey(slot), slot);
  for (const spot of spots) if (spot.controls[0]) append(peers, rowKeyOf(spot), spot);
  peers.forEach((group, key) => {
    const candidates = byKey.get(key);
    // Rows from one template repeat a slot's name: they pair off in order, or else each takes the next slot after it.
    group.forEach((spot, index) => {
      const follows = (slot: Node): number =>
        spot.controls[0]!.compareDocumentPosition(slot) & Node.DOCUMENT_POSITION_FOLLOWING;
      assigned.set(
        spot,
        candidates?.length === group.length ? candidates[index] : (candidates?.find(follows) ?? candidates?.at(-1)),
      );
    });
  });
  const slotOf = (spot: Spot): HTMLElement | undefined => {
    const exact = byKey.get(spot.parent ? keyOf(spot.path) : formKey);
    return (
      (exact?.[1] && assigned.get(spot)) ??
      exact?.[0] ??
      assigned.get(spot) ??
      spot.sources?.map(slotOf).findLast(Boolean)
    );
  };
  return slotOf;
}

let sheet: CSSStyleSheet | undefined;

/**
 * Makes an element for our own messages. Its styles are `:host` rules of its own shadow root, the only kind that
 * loses to every rule of the page, layered or not. Red is mixed with the text's colour to suit light and dark pages.
 */
export function createMessage(tag: string): HTMLElement {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(
      ':host{display:block;font-size:.875em;color:color-mix(in srgb,currentColor 40%,#f01)}' +
        ':host([data-lazy-state=warning]){color:color-mix(in srgb,currentColor 50%,#f90)}:host([hidden]){display:none}',
    );
  }
  const element = document.createElement(tag);
  const shadow = element.attachShadow({ mode: 'open' });
  shadow.adoptedStyleSheets = [sheet];
  shadow.append(document.createElement('slot'));
  element.setAttribute(ADDED, '');
  return element;
}

/** Adds a slot after a control, or after its label if that wraps or follows it. */
export function addSlot(control: Control, name: string): HTMLElement {
  const slot = createMessage('span');
  const next = control.nextElementSibling as HTMLLabelElement | null;
  slot.setAttribute('data-message-for', name);
  (control.closest('label') ?? (control.id && next?.htmlFor === control.id ? next : control)).after(slot);
  return slot;
}

/** The slots within some elements, but for those of other forms. */
export function findSlots(
  scopes: Iterable<ParentNode>,
  isOurs: (slot: Element) => boolean,
  selector = SLOTS,
): HTMLElement[] {
  return [...new Set([...scopes].flatMap((scope) => [...scope.querySelectorAll<HTMLElement>(selector)]))].filter(
    isOurs,
  );
}
