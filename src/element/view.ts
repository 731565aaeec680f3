import { type Control, isVisible, STATE, SUMMARY, unshadowed } from './dom.ts';
import type { Host } from './host.ts';
import { controlsOf, Painter } from './painter.ts';
import { adopt, writtenIn } from './server-errors.ts';
import { assignSlots, findSlots } from './slots.ts';
import type { Spot, Spots } from './spots.ts';
import { clearSummary, focus, Summary, uncover } from './summary.ts';
import type { Watcher } from './watcher.ts';

/** The most messages that are read out at once. */
const MAX_ANNOUNCED = 3;

/** Decides when and where the spots' states reach the page: slots, the summary, focus and announcements. */
export class View {
  readonly #host: Host;
  readonly #form: HTMLFormElement;
  readonly #watcher: Watcher;
  readonly #dirty = new Set<Spot>();
  #painter: Painter | undefined;
  #summary: Summary | undefined;
  #summarySlot: HTMLElement | undefined;
  /** While a mouse button is down, a message that came or went would move its target from under it. */
  held = false;

  constructor(host: Host, form: HTMLFormElement, watcher: Watcher) {
    this.#host = host;
    this.#form = form;
    this.#watcher = watcher;
  }

  wiped(control: Control): boolean {
    return Boolean(this.#painter?.wiped(control));
  }

  /** Starts afresh on the page as it is now. Returns whether a server has filled the summary. */
  attach(spots: Spots, scopes: ParentNode[], formKey: string): boolean {
    const isOurs = (slot: Element): boolean =>
      (slot.closest('form') ?? this.#form) === this.#form &&
      (slot.closest(this.#host.localName) ?? this.#host) === this.#host;
    const written = writtenIn(findSlots(scopes, isOurs).filter((slot) => !this.#painter?.wrote(slot)));
    const boxes = findSlots(scopes, isOurs, SUMMARY);
    const filled = boxes.filter((box) => box.getAttribute(STATE) === 'invalid' && !this.#summary?.owns(box));
    const all = spots.root.all();
    this.#painter?.erase();
    this.#dirty.clear();
    this.#summarySlot = boxes.find((box) => box.slot);
    if (filled[0]) this.#summary = undefined;
    this.#summary?.keep(all);
    adopt(this.#host, spots, written, assignSlots(findSlots(scopes, isOurs), all, formKey));
    this.#painter = new Painter(this.#host, assignSlots(findSlots(scopes, isOurs), all, formKey));
    filled.forEach(clearSummary);
    return filled.length > 0;
  }

  mark(spot: Spot): void {
    this.#dirty.add(spot);
  }

  /** Paints what has changed. New messages are announced unless focus is about to move to them. */
  flush(announce = true): void {
    if (this.held || !this.#dirty.size) return;
    const news = new Set<string>();
    this.#watcher.quietly(() => {
      for (const spot of this.#dirty) {
        const text = this.#painter!.paint(spot);
        if (text && announce && news.size < MAX_ANNOUNCED) news.add(text);
        this.#summary?.update(spot);
      }
    });
    this.#dirty.clear();
    if (news.size) this.#announce([...news].join(' '));
  }

  /** Makes sure that each error can be seen. After a submit it also fills the summary and moves focus. */
  present(spots: Spot[], heading: string, submitted: boolean, takeFocus = submitted): void {
    this.held = false;
    this.flush(!takeFocus);
    const invalid = spots.filter(({ status }) => status.state === 'invalid');
    const canSee = (spot: Spot): boolean => controlsOf(spot).some(isVisible);
    this.#watcher.quietly(() => {
      this.closeSummary();
      let hidden = invalid.filter((spot) => !canSee(spot));
      for (const spot of hidden) controlsOf(spot).forEach(uncover);
      // Opening one <details> may close another of the same name.
      if (hidden[0]) hidden = invalid.filter((spot) => !canSee(spot));
      const slot = this.#summarySlot;
      const listed = slot && submitted ? invalid : hidden;
      if (listed[0]) this.#summary = new Summary(slot, unshadowed(this.#form), heading, listed);
      if (!takeFocus) return;
      const unseen = new Set(hidden);
      const first = slot ? undefined : invalid.find((spot) => !unseen.has(spot));
      if (first) focus(first);
      else this.#summary?.box.focus();
    });
  }

  closeSummary(): void {
    this.#watcher.quietly(() => this.#summary?.close());
    this.#summary = undefined;
  }

  /** Takes all our marks off the page. */
  erase(): void {
    this.closeSummary();
    this.#watcher.quietly(() => this.#painter?.erase());
    this.#dirty.clear();
    this.#announce('');
  }

  // A new node each time, or screen readers pass over a message that repeats the last.
  #announce(text: string): void {
    this.#host.renderRoot.querySelector('[aria-live]')!.replaceChildren(text);
  }
}
