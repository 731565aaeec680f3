import { type Control, nameOf, setAttribute, STATE } from './dom.ts';
import type { Host } from './host.ts';
import { setValidity } from './native.ts';
import { addSlot, keyOf } from './slots.ts';
import type { Spot, State } from './spots.ts';

/** What was done to an element, so that it can be undone. Several spots may show at one element. */
interface Mark {
  spots: Spot[];
  isSlot: boolean;
  state?: State;
  text: string;
  classes: string[];
  /** A control's tokens in `aria-describedby`. */
  tokens: string[];
  /** Its `aria-invalid` or its id, as the page had it. */
  original: string | null;
}

const WORST_FIRST: State[] = ['invalid', 'pending', 'warning', 'valid'];
// Two copies of the library on one page must not give out the same id.
const PREFIX = `lazy-${Math.random().toString(36).slice(2, 6)}-`;
let ids = 0;

const isShowable = (control: Control): boolean => control.type !== 'hidden';

/** The controls that are marked for a spot. A row or list is marked at its first control, and the form at none. */
export function controlsOf(spot: Spot): Control[] {
  if (!spot.parent) return [];
  const controls = spot.members.filter(isShowable);
  return spot.controls[0] || spot.sources ? controls : controls.slice(0, 1);
}

export const textOf = (spots: Spot[]): string =>
  spots.length === 1 && !spots[0]!.status.shown?.[1]
    ? (spots[0]!.status.shown?.[0]?.message ?? '')
    : [...new Set(spots.flatMap(({ status }) => status.shown ?? []).map(({ message }) => message))].join(' ');

/** Writes the spots' states into the page: messages, ARIA, classes and custom validity. */
export class Painter {
  readonly #host: Host;
  readonly #pageSlotOf: (spot: Spot) => HTMLElement | undefined;
  readonly #marks = new Map<HTMLElement, Mark>();
  readonly #slots = new Map<Spot, HTMLElement>();
  readonly #added = new Set<HTMLElement>();

  constructor(host: Host, pageSlotOf: (spot: Spot) => HTMLElement | undefined) {
    this.#host = host;
    this.#pageSlotOf = pageSlotOf;
  }

  /** Returns the spot's message if it is new there. */
  paint(spot: Spot): string | undefined {
    const { state, shown } = spot.status;
    let slot = this.#slots.get(spot);
    if (!state && !slot && !this.#marks.has(spot.controls[0] ?? controlsOf(spot)[0]!)) return undefined;
    const controls = controlsOf(spot);
    slot ??= this.#pageSlotOf(spot);
    if (!slot && shown?.[0] && controls[0]) {
      slot = addSlot(spot.members.findLast(isShowable)!, spot.controls[0] ? nameOf(controls[0]) : keyOf(spot.path));
      this.#added.add(slot);
    }
    const before = slot && this.#marks.get(slot)?.text;
    if (slot && !shown?.[0] && this.#added.delete(slot)) {
      slot.remove();
      this.#marks.delete(slot);
      this.#slots.delete(spot);
    } else if (slot) {
      this.#slots.set(spot, slot);
      this.#paintSlot(slot, this.#mark(slot, spot, true));
    }
    for (const control of controls) this.#paintControl(control, this.#mark(control, spot, false));
    const text = slot && this.#marks.get(slot)?.text;
    return text === before ? undefined : text;
  }

  /** Whether a slot holds just what was written there, rather than a server's words. */
  wrote(slot: HTMLElement): boolean {
    const mark = this.#marks.get(slot);
    return mark?.text === slot.textContent && mark.state === slot.getAttribute(STATE);
  }

  /** Whether the page has taken our marks off a control, as morphing to fresh markup does. */
  wiped(control: Control): boolean {
    return Boolean(this.#marks.get(control)?.state) && !control.hasAttribute(STATE);
  }

  /** Puts back all that was changed. */
  erase(): void {
    for (const slot of this.#added) if (this.#marks.delete(slot)) slot.remove();
    this.#marks.forEach((mark, element) => {
      mark.spots = [];
      if (mark.isSlot) this.#paintSlot(element, mark);
      else this.#paintControl(element, mark);
    });
  }

  #mark(element: HTMLElement, spot: Spot, isSlot: boolean): Mark {
    let mark = this.#marks.get(element);
    if (!mark) {
      mark = {
        spots: [],
        isSlot,
        state: undefined,
        text: '',
        classes: [],
        tokens: [],
        original: element.getAttribute(isSlot ? 'id' : 'aria-invalid'),
      };
      this.#marks.set(element, mark);
    }
    if (!mark.spots.includes(spot)) mark.spots.push(spot);
    return mark;
  }

  #setState(element: HTMLElement, mark: Mark): State | undefined {
    const state = WORST_FIRST.find((each) => mark.spots.some(({ status }) => status.state === each));
    if (state !== mark.state) setAttribute(element, STATE, (mark.state = state));
    return state;
  }

  #setClasses(element: HTMLElement, mark: Mark, names: string | null | undefined | false): void {
    if (mark.classes[0]) element.classList.remove(...mark.classes);
    else if (!names) return;
    mark.classes = (names || '').split(/\s+/).filter((name) => name && !element.classList.contains(name));
    element.classList.add(...mark.classes);
    if (!element.className) element.removeAttribute('class');
  }

  #paintSlot(slot: HTMLElement, mark: Mark): void {
    const text = textOf(mark.spots);
    this.#setState(slot, mark);
    this.#setClasses(slot, mark, text && this.#host.messageClass);
    if (text === mark.text) return;
    if (!mark.original && !(text && mark.text)) setAttribute(slot, 'id', text && PREFIX + ++ids);
    slot.textContent = mark.text = text;
  }

  #paintControl(control: Control, mark: Mark): void {
    const was = mark.state;
    const state = this.#setState(control, mark);
    const invalid = state === 'invalid';
    if (invalid !== (was === 'invalid')) setAttribute(control, 'aria-invalid', invalid ? 'true' : mark.original);
    this.#setClasses(control, mark, invalid ? this.#host.invalidClass : state === 'valid' && this.#host.validClass);

    const wanted = mark.spots.flatMap((spot) => (spot.status.shown?.[0] && this.#slots.get(spot)?.id) || []);
    if (wanted.join() !== mark.text) {
      const kept =
        control
          .getAttribute('aria-describedby')
          ?.split(/\s+/)
          .filter((token) => token && !mark.tokens.includes(token)) ?? [];
      mark.text = wanted.join();
      mark.tokens = wanted.filter((token, index) => !kept.includes(token) && wanted.indexOf(token) === index);
      setAttribute(control, 'aria-describedby', [...kept, ...mark.tokens].join(' '));
    }
    const blocking = mark.spots.find(
      ({ errors, native, status }) => errors[0] && !native && status.state === 'invalid',
    );
    setValidity(control, blocking?.errors[0]!.message ?? '');
  }
}
