import { ADDED, type Control, isElement, isVisible, setAttribute, SLOTS, STATE } from './dom.ts';
import { textOf } from './painter.ts';
import { createMessage } from './slots.ts';
import type { Spot } from './spots.ts';

/** A label's own words, without the options and messages inside it. */
function wordsOf(node: Node | null | undefined): string {
  if (!isElement(node)) return node?.nodeType === Node.TEXT_NODE ? node.nodeValue! : '';
  return node.matches(`select,textarea,script,[aria-hidden=true],${SLOTS}`)
    ? ''
    : [...node.childNodes].map(wordsOf).join('');
}

/** Names spots as the page does. `control.labels` would search the whole page once for each. */
function labeller(root: Document | ShadowRoot): (spot: Spot) => string {
  const labels = new Map([...root.querySelectorAll('label')].reverse().map((label) => [label.control, label]));
  const nameOf = (element: Element, label: Node | null | undefined): string =>
    element
      .getAttribute('aria-labelledby')
      ?.split(/\s+/)
      .map((id) => wordsOf(root.getElementById(id)))
      .join(' ') ??
    element.getAttribute('aria-label') ??
    wordsOf(label);
  return (spot) => {
    const [control, another] = spot.targets;
    if (!control) return spot.parent ? spot.path.join(' ') : '';
    const group = (another ?? !spot.controls[0]) ? control.closest('fieldset,[role=group],[role=radiogroup]') : null;
    const own = labels.get(control);
    const words =
      (group && nameOf(group, group.querySelector('legend'))) || nameOf(control, own) || control.getAttribute('label');
    return words?.replace(/\s+/g, ' ').replace(/^ |[ :：*]+$/g, '') || spot.path.join(' ');
  };
}

/** Brings a control into view as far as that is ours to do. */
export function uncover(control: Control): void {
  for (let details; (details = control.closest<HTMLDetailsElement>('details:not([open])'));) details.open = true;
}

export function focus(spot: Spot): void {
  const controls = spot.targets;
  controls.forEach(uncover);
  const visible = controls.filter(isVisible);
  (visible.find(({ checked, type }) => checked && type === 'radio') ?? visible[0])?.focus();
}

/** The list of links to the errors after a blocked submit. Entries follow their messages, and go with them. */
export class Summary {
  readonly box: HTMLElement;
  readonly #entries = new Map<Spot['status'], { item: HTMLElement; target: { spot: Spot }; label: string }>();
  readonly #title = document.createElement('p');
  readonly #focusable: boolean;

  /** Fills the page's slot, or else a box of its own at the form's start. */
  constructor(slot: HTMLElement | undefined, form: HTMLFormElement, heading: string, spots: Spot[]) {
    const box = (this.box = slot ?? createMessage('div'));
    const labelOf = labeller(form.getRootNode() as Document);
    const title = this.#title;
    const list = document.createElement('ul');
    title.textContent = heading;
    for (const spot of spots) {
      const item = list.appendChild(document.createElement('li'));
      const target = { spot };
      const [control] = spot.targets;
      if (control) {
        const link = item.appendChild(document.createElement('a'));
        link.href = `#${control.id}`;
        // By script, since a control may have no id, and a router would take the link for a route.
        link.onclick = () => {
          focus(target.spot);
          return false;
        };
      }
      this.#entries.set(spot.status, { item, target, label: labelOf(spot) });
      this.update(spot);
    }
    box.replaceChildren(title, list);
    box.setAttribute(STATE, 'invalid');
    this.#focusable = box.hasAttribute('tabindex');
    if (!this.#focusable) box.tabIndex = -1;
    if (!slot) {
      box.setAttribute('data-lazy-summary', '');
      form.prepend(box);
    }
  }

  /** Whether a box holds this summary still, rather than one that a server has put there since. */
  owns(box: HTMLElement): boolean {
    return box === this.box && box.hasAttribute('tabindex');
  }

  update(spot: Spot): void {
    const entry = this.#entries.get(spot.status);
    if (!entry) return;
    const { item, target, label } = entry;
    target.spot = spot;
    const text = (label && `${label}: `) + textOf([spot]);
    if (spot.status.state !== 'invalid') this.#remove(spot.status);
    else if (item.textContent !== text) (item.firstElementChild ?? item).textContent = text;
  }

  has(spot: Spot): boolean {
    return this.#entries.has(spot.status);
  }

  /** Drops the entries of spots that have left the page, and follows a change of language. */
  keep(spots: Spot[], heading: string): void {
    if (this.#title.textContent !== heading) this.#title.textContent = heading;
    const present = new Set(spots.map(({ status }) => status));
    for (const status of this.#entries.keys()) if (!present.has(status)) this.#remove(status);
  }

  #remove(status: Spot['status']): void {
    this.#entries.get(status)!.item.remove();
    this.#entries.delete(status);
    if (!this.#entries.size) this.close();
  }

  close(): void {
    this.#entries.clear();
    if (!this.#focusable) this.box.removeAttribute('tabindex');
    clearSummary(this.box);
  }
}

export function clearSummary(box: HTMLElement): void {
  if (box.hasAttribute(ADDED)) box.remove();
  box.replaceChildren();
  setAttribute(box, STATE, null);
}
