import { isIndex, splitName } from '../../core/names.ts';
import type { Issue, Path } from '../../core/types.ts';
import { keyOf } from '../paths.ts';
import type { Binding } from './bind.ts';
import type { Control } from './controls.ts';
import { attribute, closest, type Element, isElement, lineage, siblingsAfter } from './tree.ts';

/** The slots that spell one name. An empty segment in it stands for any index. */
interface Family {
  name: string[];
  slots: Element[];
  /** The slot of each row, if there are as many slots as rows. */
  rows?: Map<string, Element>;
}

// Text in these would be code, or could not be there at all.
const NO_SLOT = /^(script|style|input|select|textarea|img|br|hr)$/;
const INLINE = /^(span|i|b|em|strong|a|small|svg|img)$/;

function nameOf(element: Element): string | undefined {
  if (NO_SLOT.test(element.tagName)) return undefined;
  return attribute(element, 'data-message-for') ?? /^message:([^]*)/.exec(attribute(element, 'slot') ?? '')?.[1];
}

/** `tags[]` names the list itself. */
export function segmentsOf(name: string): string[] {
  const segments = splitName(name);
  return segments.length > 1 && segments.at(-1) === '' ? segments.slice(0, -1) : segments;
}

/** The names that a slot for a path may have, most exact first: with indexes left open, then dropped from the end. */
function* spellingsOf(path: Path): Generator<Path> {
  for (let rest = path; ; rest = rest.slice(0, -1)) {
    yield rest;
    for (let at = rest.length - 1; at > 0; at--) {
      if (typeof rest[at] === 'number') {
        yield rest.map((segment, index) => (index >= at && typeof segment === 'number' ? '' : segment));
      }
    }
    if (rest.length < 2 || typeof rest.at(-1) !== 'number') return;
  }
}

function nearest(slots: Element[], control: Element): Element {
  const around = new Map([...lineage(control)].map((element, steps) => [element, steps]));
  const steps = slots.map((slot) => around.get([...lineage(slot)].find((each) => around.has(each))!)!);
  const least = steps.reduce((a, b) => Math.min(a, b));
  const near = slots.filter((_, index) => steps[index] === least);
  const start = (element: Element): number => element.sourceCodeLocation!.startOffset;
  return near.find((slot) => start(slot) > start(control)) ?? near.at(-1)!;
}

/**
 * Where a slot is added, as in the element: after a label around or right after a control, or the words that follow a
 * box.
 */
export function endOf({ element, kind }: Control): number {
  const { endOffset } = element.sourceCodeLocation!;
  const around = closest(element, 'label');
  if (around) return Math.max(endOffset, around.sourceCodeLocation?.endTag?.endOffset ?? 0);
  const id = attribute(element, 'id');
  let end = endOffset;
  for (const next of siblingsAfter(element)) {
    const after = next.sourceCodeLocation?.endOffset ?? end;
    if (!isElement(next)) {
      if (kind === 'box' && 'value' in next && next.value.trim()) end = after;
    } else if (id && attribute(next, 'for') === id) return after;
    else if (kind === 'box' && INLINE.test(next.tagName)) end = after;
    else break;
  }
  return end;
}

/** A form's message slots. */
export class Slots {
  readonly #families = new Map<string, Family>();
  readonly #binding: Binding;

  constructor(members: Element[], binding: Binding) {
    this.#binding = binding;
    for (const element of members) {
      const written = nameOf(element);
      if (written === undefined) continue;
      const name = segmentsOf(written);
      const key = keyOf(name);
      if (!this.#families.get(key)?.slots.push(element)) this.#families.set(key, { name, slots: [element] });
    }
  }

  /** Where an issue shows: in its field's own slots, or for a `From` field, in the last that a source has. */
  for({ path, field }: Issue, controls: Control[], borrows: boolean): Element[] {
    // `a_b` names the field `a.b` too, unless a control has that very name.
    const isTaken = path.length > 1 && this.#binding.controlsAt([field]).length > 0;
    const own = this.#at(path, controls[0]) ?? (isTaken ? undefined : this.#families.get(keyOf([field]))?.slots);
    if (own || !borrows) return own ?? [];
    for (const control of controls.toReversed()) {
      const slots = this.#at(this.#binding.paths.get(control)!, control);
      if (slots) return slots;
    }
    return [];
  }

  #at(path: Path, control: Control | undefined): Element[] | undefined {
    for (const spelling of spellingsOf(path)) {
      const family = this.#families.get(keyOf(spelling));
      if (!family) continue;
      if (family.slots.length === 1) return family.slots;
      // Slots of one name are either one for each row, or copies that all show the same.
      if (spelling === path) return family.slots;
      if (!control) return undefined;
      const own = this.#binding.paths.get(control)!;
      return [this.#rowsOf(family).get(rowOf(own, family.name)) ?? nearest(family.slots, control.element)];
    }
    return undefined;
  }

  #rowsOf(family: Family): Map<string, Element> {
    if (!family.rows) {
      const { name, slots } = family;
      const fits = (path: Path): boolean =>
        name.every((segment, at) => (segment ? segment === String(path[at]) : isIndex(String(path[at]))));
      const rows = [...new Set([...this.#binding.paths.values()].filter(fits).map((path) => rowOf(path, name)))];
      family.rows = new Map(rows.length === slots.length ? rows.map((row, index) => [row, slots[index]!]) : []);
    }
    return family.rows;
  }
}

/** As much of a path as a slot's name covers, with the index that may follow it. */
function rowOf(path: Path, name: string[]): string {
  return keyOf(path.slice(0, name.length + (typeof path[name.length] === 'number' ? 1 : 0)));
}
