import type { Field, Form, Step } from '../plan/field.ts';
import { isBlank } from '../values.ts';
import type { Cell } from './cell.ts';

/**
 * Most fields are text under built-in rules that neither wait nor branch. Such a field needs no cell of its own
 * unless it fails, which makes a form about twice as quick. These are the steps of one, if the field is plain.
 */
export function plainSteps({ shape, sources, recovery, steps }: Field, form: Form): Step[] | undefined {
  let converted = false;
  const isEarlier = ({ text }: { text?: string }): unknown => form.fields[form.positions.get(text!) ?? -1]?.plain;
  for (const { spec, kind, takesText } of steps) {
    if (spec.custom || spec.inner[0] || spec.conditions || spec.warning || (converted && takesText)) return undefined;
    if (spec.references && !spec.references.every(isEarlier)) return undefined;
    converted ||= kind === 'convert';
  }
  // Text that is not blank is never missing.
  return shape === 'text' && !sources && !recovery ? steps.filter((step) => !step.checksFinal) : undefined;
}

/**
 * Takes text through plain steps, which report to a spare cell. Gives the value as far as it was cleaned, or
 * nothing if the text is blank or has line ends to mend, which takes the whole chain.
 */
export function runPlain(spare: Cell, steps: Step[], text: string): unknown {
  if (isBlank(text) || text.includes('\r')) return undefined;
  let value: unknown = text;
  for (let index = 0; index < steps.length; index++) {
    const step = (spare.step = steps[index]!);
    const result = step.hook(value, step.param, spare);
    if (result === undefined ? step.kind === 'convert' && !spare.stopped : result === false) spare.fail();
    if (spare.findings !== undefined) break;
    if (result === undefined || result === true) continue;
    if (isBlank(result)) return undefined;
    value = result;
  }
  return value;
}
