import { Field, type Form, type Step } from '../plan/field.ts';
import type { Data } from '../types.ts';
import { isBlank } from '../values.ts';
import { Cell, type Opened } from './cell.ts';
import { cellIn } from './form.ts';
import { Sent } from './sent.ts';

// Most fields are plain: text under built-in rules that neither wait nor branch. Such a field needs no cell of its own
// unless it fails, which makes a form about twice as quick. The element, which shows every field's cell, does without.

const NO_FIELD = new Field();

/** For each plain field, its steps for text that is not blank. It may read earlier plain fields, which cannot read back. */
function plainSteps({ fields, positions }: Form): (Step[] | undefined)[] {
  const plain: (Step[] | undefined)[] = [];
  for (const { shape, sources, recovery, steps } of fields) {
    const converts = steps.findIndex(({ kind }) => kind === 'convert');
    const isPlain = ({ spec, takesText }: Step, index: number): boolean =>
      !(
        spec.custom ||
        spec.inner[0] ||
        spec.conditions ||
        spec.warning ||
        (takesText && converts >= 0 && index > converts)
      ) && (spec.references ?? []).every(({ text }) => plain[positions.get(text!) ?? -1]);
    const fits = shape === 'text' && !sources && !recovery && steps.every(isPlain);
    // Text that is not blank is never missing.
    plain.push(fits ? steps.filter((step) => !step.checksFinal) : undefined);
  }
  return plain;
}

/** What was sent for a form's fields, by position. */
function sentFor({ names, positions }: Form, sent: unknown): unknown[] {
  const values = new Array<unknown>(names.length);
  let next = 0;
  if (sent instanceof Sent) {
    for (const name of names) {
      const child = sent.children?.get(name);
      values[next++] =
        child && !child.children && !child.listed && child.values.length === 1 ? child.values[0] : undefined;
    }
    return values;
  }
  // Walking an object's keys is quicker than asking it for each name, and in this spelling the test for its own is free.
  for (const name in sent as Data) {
    const position = names[next] === name ? next : positions.get(name);
    if (position === undefined || !Object.prototype.hasOwnProperty.call(sent, name)) continue;
    values[position] = (sent as Data)[name];
    next = position + 1;
  }
  return values;
}

/** Gives the value as far as it was cleaned, or nothing if the text is blank or has line ends to mend, and so needs a cell. */
function runPlain(spare: Cell, steps: Step[], text: string): unknown {
  if (isBlank(text) || text.includes('\r')) return undefined;
  let value: unknown = text;
  for (let index = 0; index < steps.length; index++) {
    const step = (spare.step = steps[index]!);
    const result = step.hook(value, step.param, spare);
    if (spare.findings !== undefined) break;
    if (result === undefined ? step.kind === 'convert' : result === false) {
      spare.fail();
      break;
    }
    if (result === undefined || result === true) continue;
    if (isBlank(result)) return undefined;
    value = result;
  }
  return value;
}

/** Cleans a form's plain fields into `opened.values`. Gives the cells of those that failed, and of all other fields. */
export function cleanPlain(parent: Cell, opened: Opened): Cell[] {
  const { form } = opened;
  const plain = (form.plain ??= plainSteps(form));
  // Each sent value gives way to the cleaned one, or to nothing if the field has a cell.
  const values = sentFor(form, parent.sent);
  const cells: Cell[] = [];
  let spare: Cell | undefined;
  opened.values = values;
  for (let position = 0; position < plain.length; position++) {
    const steps = plain[position];
    const text = values[position];
    spare ??= new Cell(parent.run, NO_FIELD, parent, '', undefined);
    const value = steps !== undefined && typeof text === 'string' ? runPlain(spare, steps, text) : undefined;
    values[position] = value;
    if (value === undefined) cells.push(cellIn(parent, opened, form.names[position]!)!);
    else if (spare.findings !== undefined) {
      spare.key = form.names[position]!;
      spare.started = true;
      cells.push(spare);
      spare = undefined;
    }
  }
  return cells;
}
