import { checkAt, type Engine } from '../core/engine.ts';
import type { Plan } from '../core/plan/plan.ts';
import { dataOf, issueOf } from '../core/result.ts';
import type { Cell } from '../core/run/cell.ts';
import { settle } from '../core/run/chain.ts';
import { fromEntries } from '../core/run/sent.ts';
import { valueOf } from '../core/run/value.ts';
import type { Data, ValidateOptions } from '../core/types.ts';
import { after, isBlank, isPromise } from '../core/values.ts';
import type { Speaker } from '../core/wording.ts';
import type { Answers } from './answers.ts';
import { brokenConstraint, unreadable } from './native.ts';
import type { Spot } from './spot.ts';
import type { Spots } from './spots.ts';

/** A form's rules, ready to run. */
export interface Loaded {
  engine: Engine;
  plan: Plan;
  options: ValidateOptions;
  /** Present if any rule can be asynchronous. */
  answers?: Answers;
}

/**
 * The smallest spot around this one that can be checked alone. Items are checked by their list, and alternatives
 * together.
 */
function unitOf(spot: Spot): Spot {
  let unit = spot;
  for (let each: Spot | undefined = spot; each; each = each.parent) {
    if (each.field?.forms.some(({ aside }) => aside)) unit = each;
  }
  while (unit.parent?.field?.item) unit = unit.parent;
  return unit;
}

/** A cell's text after its filters, if they changed it. Blank text skips them, and yet is cleaned. */
function filtered({ text, sent, plan }: Cell): string | undefined {
  if (typeof text !== 'string' || !sent) return undefined;
  const cleaned = isBlank(sent) && plan.specs.some(({ rule }) => rule.filter) ? '' : text;
  return cleaned === sent ? undefined : cleaned;
}

/** Runs the rules on spots and notes what they find there. It shows nothing. */
export class Checker {
  readonly #loaded: Loaded;
  readonly #spots: Spots;
  readonly #checked: (spots: Spot[], late: boolean) => void;
  #stamp = 0;
  #visits = 0;

  /** `checked` hears of the spots that have news; `late` if an asynchronous rule brought them. */
  constructor(loaded: Loaded, spots: Spots, checked: (spots: Spot[], late: boolean) => void) {
    this.#loaded = loaded;
    this.#spots = spots;
    this.#checked = checked;
  }

  get speaker(): Speaker {
    return this.#loaded.engine.speaker(this.#loaded.options.locale);
  }

  /** Checks spots against the controls' current values. Gives a promise if some are pending. */
  check(spots: Iterable<Spot>): Promise<unknown> | undefined {
    const { engine, plan, options, answers } = this.#loaded;
    const root = this.#watch(engine.start(plan, this.#spots.sent, options));
    const stamp = ++this.#stamp;
    const units = new Set([...spots].map(unitOf));
    const waits: PromiseLike<unknown>[] = [];
    for (const unit of units) {
      let outer = unit.parent;
      while (outer && !units.has(outer)) outer = outer.parent;
      if (outer) continue;
      const found = unit.field && checkAt(root, unit.path);
      if (isPromise(found)) void this.#note(unit, undefined, stamp, false, true);
      const wait = after(found, (cell) => this.#note(unit, cell, stamp, isPromise(found)));
      if (wait) waits.push(wait as PromiseLike<unknown>);
      answers?.drop(root, unit.path);
    }
    return waits[0] && Promise.all(waits);
  }

  /** Checks what the browser would post, as the server will. */
  checkPost(formData: FormData): { root: Cell; pending: Promise<unknown> | undefined } {
    const root = this.#watch(this.#receive(formData));
    void settle(root);
    return { root, pending: this.#note(this.#spots.root, root, ++this.#stamp, false) };
  }

  /** The cleaned data, with no effect on any spot. */
  data(formData: FormData): Data {
    const root = this.#receive(formData);
    this.#peek(() => settle(root));
    return dataOf(root);
  }

  /** Those of the spots whose text the filters would change, with no effect on any. */
  filtersChange(spots: Iterable<Spot>): Spot[] {
    const { engine, plan, options } = this.#loaded;
    const root = engine.start(plan, this.#spots.sent, options);
    const changed: Spot[] = [];
    const visit = (cell: Cell): void => {
      if (filtered(cell) !== undefined) changed.push(this.#spots.root.at(cell.path));
      cell.parts?.forEach(visit);
    };
    for (const unit of new Set([...spots].map(unitOf))) {
      this.#peek(() => after(checkAt(root, unit.path), (cell) => cell && visit(cell)));
    }
    return changed;
  }

  #peek(work: () => unknown): void {
    const { answers } = this.#loaded;
    if (answers) answers.peek(work);
    else work();
  }

  #receive(formData: FormData): Cell {
    const { engine, plan, options } = this.#loaded;
    return engine.receive(plan, formData, options, fromEntries);
  }

  /** Learns which spots depend on which, as the rules read them. */
  #watch(root: Cell): Cell {
    const top = this.#spots.root;
    root.run.onRead = (reader, target) => (top.at(target.path).readers ??= new Set()).add(top.at(reader.path));
    return root;
  }

  /** Takes a cell's findings to the spots at and below `top`, unless a later check has been there. */
  #note(
    top: Spot,
    from: Cell | undefined,
    stamp: number,
    late: boolean,
    pending = false,
  ): Promise<unknown> | undefined {
    const { speaker } = this;
    const waits: Promise<unknown>[] = [];
    const clear = (spot: Spot): void => {
      if (spot.stamp > stamp) return;
      spot.stamp = stamp;
      spot.errors = [];
      spot.warnings = [];
      spot.pending = pending;
      spot.native = false;
      spot.value = spot.text = undefined;
    };
    const isCurrent = (spot: Spot): boolean => (spot.stamp ||= stamp) === stamp;
    const visit = (cell: Cell, spot: Spot, exact: boolean): void => {
      const group = spot.controls[0] && !spot.children;
      for (const part of cell.parts ?? []) visit(part, group ? spot : spot.child(part.key), !group);
      for (const finding of cell.findings ?? []) {
        const owner = finding.cell === cell ? spot : this.#spots.root.at(finding.cell.path);
        if (isCurrent(owner) && !owner.off) {
          (finding.warning ? owner.warnings : owner.errors).push(issueOf(finding, speaker));
        }
      }
      if (!isCurrent(spot)) return;
      spot.order = ++this.#visits;
      if (exact && cell.pending) {
        spot.pending = true;
        waits.push(cell.pending.then(() => this.#note(spot, cell, stamp, true)));
      }
      if (!spot.controls[0]) return;
      if (exact) spot.value = valueOf(cell);
      if (!spot.controls[1]) spot.text ??= filtered(cell);
    };
    top.all().forEach(clear);
    if (from) visit(from, top, true);
    const spots = top.all().filter(isCurrent);
    for (const spot of spots) this.#addNative(spot, speaker);
    this.#checked(spots, late);
    return waits[0] && Promise.all(waits);
  }

  /** The browser's own constraints speak when the rules have nothing to say, or could not see the text. */
  #addNative(spot: Spot, speaker: Speaker): void {
    for (const control of spot.controls) {
      const found = unreadable(control) ?? (spot.errors[0] ? undefined : brokenConstraint(control, spot.text));
      if (!found) continue;
      const path = [...spot.path];
      spot.errors = [
        { code: found.code, field: path.join('_'), path, data: found.data ?? {}, message: speaker.word(found) },
      ];
      spot.native = true;
      return;
    }
  }
}
