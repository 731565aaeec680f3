import { adopt } from './adoption.ts';
import { ADDED, type Control, focus, hasFocus, isVisible, SLOTS, STATE, SUMMARY, uncover, unshadowed } from './dom.ts';
import type { Host } from './host.ts';
import { Painter, textOf } from './painter.ts';
import { assignSlots } from './slots.ts';
import type { Spot } from './spot.ts';
import { clearSummary, Summary } from './summary.ts';
import type { Watcher } from './watcher.ts';

/** The most messages that are read out at once. */
const MAX_ANNOUNCED = 3;

const canBeSeen = ({ targets }: Spot): boolean => targets.some(isVisible);

/** Decides when and where the spots' states reach the page: slots, the summary, focus and announcements. */
export class View {
  readonly #host: Host;
  readonly #form: HTMLFormElement;
  readonly #watcher: Watcher;
  readonly #painter: Painter;
  readonly #announcer: Element;
  readonly #dirty = new Set<Spot>();
  #restarted = false;
  #summary: Summary | undefined;
  #summarySlot: HTMLElement | undefined;
  /** While a mouse button is down, a message that came or went would move its target from under it. */
  held = false;

  constructor(host: Host, form: HTMLFormElement, watcher: Watcher) {
    this.#host = host;
    this.#form = form;
    this.#watcher = watcher;
    this.#painter = new Painter(host);
    this.#announcer = host.renderRoot.querySelector('[aria-live]')!;
  }

  wiped(control: Control): boolean {
    return this.#painter.wiped(control);
  }

  /**
   * Takes on new spots, and the slots within `scopes` as they are now. Returns whether a server has filled the summary.
   */
  attach(root: Spot, scopes: ParentNode[], formKey: string, heading: string): boolean {
    const host = this.#host;
    const painter = this.#painter;
    const find = (selector: string): HTMLElement[] =>
      [...new Set(scopes.flatMap((scope) => [...scope.querySelectorAll<HTMLElement>(selector)]))].filter(
        (slot) =>
          (slot.closest('form') ?? this.#form) === this.#form && (slot.closest(host.localName) ?? host) === host,
      );
    const spots = root.all();
    const slots = find(SLOTS);
    const slotsOf = assignSlots(
      slots.filter((slot) => !slot.hasAttribute(ADDED)),
      spots,
      formKey,
    );
    const boxes = find(SUMMARY);
    const filled = boxes.filter((box) => box.getAttribute(STATE) === 'invalid' && !this.#summary?.owns(box));
    adopt(
      host,
      root,
      { slots: slots.filter((slot) => slot.hasAttribute(STATE) && !painter.wrote(slot)), summaries: filled },
      slotsOf,
      painter,
    );
    painter.restart(slotsOf);
    this.#restarted = true;
    this.#dirty.clear();
    this.#summarySlot = boxes.find((box) => box.slot);
    if (filled[0]) this.#summary = undefined;
    this.#summary?.keep(spots, heading);
    filled.forEach(clearSummary);
    return filled.length > 0;
  }

  mark(spot: Spot): void {
    this.#dirty.add(spot);
  }

  /** Paints what has changed. New messages are announced unless focus is about to move to them. */
  flush(announce = true): void {
    if (this.held || !(this.#dirty.size || this.#restarted)) return;
    let news: string[] | undefined;
    this.#watcher.quietly(() => {
      for (const spot of this.#dirty) {
        const text = this.#painter.paint(spot);
        if (text !== undefined && !this.#restarted) news ??= [];
        if (text && announce && news && news.length < MAX_ANNOUNCED && !news.includes(text)) news.push(text);
        this.#summary?.update(spot);
      }
      if (this.#restarted) this.#painter.sweep();
    });
    this.#restarted = false;
    this.#dirty.clear();
    if (news) this.#announce(news.join(' '));
  }

  /** Makes sure that each error can be seen. After a submit it also fills the summary and moves focus. */
  present(invalid: Spot[], heading: string, submitted: boolean, takeFocus = submitted): void {
    this.held = false;
    this.flush(!takeFocus);
    this.#watcher.quietly(() => {
      let hidden = invalid.filter((spot) => !canBeSeen(spot));
      for (const { targets } of hidden) targets.forEach(uncover);
      // Opening one <details> may close another of the same name.
      if (hidden[0]) hidden = invalid.filter((spot) => !canBeSeen(spot));
      if (!submitted && hidden.every((spot) => this.#summary?.has(spot))) return;
      const slot = this.#summarySlot;
      const listed = slot && submitted ? invalid : hidden;
      this.#closeSummary();
      if (listed[0]) this.#summary = new Summary(slot, unshadowed(this.#form), heading, listed);
      if (!takeFocus) return;
      const first = slot ? undefined : invalid.find(canBeSeen);
      // Focus that is there already makes a screen reader say nothing.
      this.#announce(first?.targets.some(hasFocus) ? textOf([first]) : '');
      if (first) focus(first.targets);
      else this.#summary?.box.focus();
    });
  }

  /** Lists errors that were still pending at the submit, if its summary is open. */
  join(spots: Spot[]): void {
    const summary = this.#summary;
    if (!summary?.isOpen) return;
    const listed = spots.filter(
      (spot) => spot.status.state === 'invalid' && !summary.has(spot) && (this.#summarySlot ?? !canBeSeen(spot)),
    );
    if (listed[0]) this.#watcher.quietly(() => summary.add(listed));
  }

  /** Takes all our marks off the page. */
  erase(): void {
    this.#watcher.quietly(() => {
      this.#closeSummary();
      this.#painter.restart();
      this.#painter.sweep();
    });
    this.#dirty.clear();
    this.#announce('');
  }

  #closeSummary(): void {
    this.#summary?.close();
    this.#summary = undefined;
  }

  // A new node each time, or screen readers pass over a message that repeats the last.
  #announce(text: string): void {
    this.#announcer.textContent = '';
    if (text) this.#announcer.append(text);
  }
}
