import { ADDED, type Control, isVisible, setAttribute, SLOTS, STATE } from './dom.ts';
import { controlsOf, textOf } from './painter.ts';
import { createMessage } from './slots.ts';
import type { Spot } from './spots.ts';

/** A label's own words, without the options and messages inside it. */
function wordsOf(node: Node): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : '';
  return node.matches(`select,textarea,script,[aria-hidden=true],${SLOTS}`)
    ? ''
    : [...node.childNodes].map(wordsOf).join('');
}

/** Names spots as the page does. `control.labels` would search the whole page once for each. */
function labeller(root: Document | ShadowRoot): (spot: Spot) => string {
  const labels = new Map([...root.querySelectorAll('label')].reverse().map((label) => [label.control, label]));
  return (spot) => {
    const [control, another] = controlsOf(spot);
    if (!control) return spot.parent ? spot.path.join(' ') : '';
    const legend = (another ?? !spot.controls[0]) ? control.closest('fieldset')?.querySelector('legend') : undefined;
    const named = control
      .getAttribute('aria-labelledby')
      ?.split(/\s+/)
      .map((id) => root.getElementById(id));
    const words = (legend ? [legend] : (named ?? [labels.get(control)]))
      .map((node) => (node ? wordsOf(node) : ''))
      .join(' ');
    return (
      words.replace(/\s+/g, ' ').replace(/^ |[ :：*]+$/g, '') ||
      (control.getAttribute('aria-label') ?? control.getAttribute('label') ?? spot.path.join(' '))
    );
  };
}

/** Brings a control into view as far as that is ours to do. */
export function uncover(control: Control): void {
  for (let details; (details = control.closest<HTMLDetailsElement>('details:not([open])'));) details.open = true;
}

export function focus(spot: Spot): void {
  const controls = controlsOf(spot);
  controls.forEach(uncover);
  const visible = controls.filter(isVisible);
  (visible.find(({ checked, type }) => checked && type === 'radio') ?? visible[0])?.focus();
}

/** The list of links to the errors after a blocked submit. Entries follow their messages, and go with them. */
export class Summary {
  readonly box: HTMLElement;
  readonly #entries = new Map<Spot['status'], { item: HTMLElement; target: { spot: Spot }; label: string }>();
  readonly #focusable: boolean;

  /** Fills the page's slot, or else a box of its own at the form's start. */
  constructor(slot: HTMLElement | undefined, form: HTMLFormElement, heading: string, spots: Spot[]) {
    const box = (this.box = slot ?? createMessage('div'));
    const labelOf = labeller(form.getRootNode() as Document);
    const title = document.createElement('p');
    const list = document.createElement('ul');
    title.textContent = heading;
    for (const spot of spots) {
      const item = list.appendChild(document.createElement('li'));
      const target = { spot };
      const [control] = controlsOf(spot);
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
    if (spot.status.state === 'invalid')
      (item.firstElementChild ?? item).textContent = (label && `${label}: `) + textOf([spot]);
    else this.#remove(spot.status);
  }

  /** Drops the entries of spots that have left the page. */
  keep(spots: Spot[]): void {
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
