import { Outcome } from '../../core/result.ts';
import type { Result } from '../../core/types.ts';
import en from '../../messages/en.ts';
import { keyOf } from '../paths.ts';
import { Binding } from './bind.ts';
import { Editor } from './editor.ts';
import { findForm } from './form.ts';
import { showMessages } from './messages.ts';
import { place } from './placement.ts';
import { Slots } from './slots.ts';
import { treeOf } from './submitted.ts';
import { showSummary } from './summary.ts';
import { parsePage } from './tree.ts';
import { fillGroup } from './values.ts';

export interface FillOptions {
  /** Empty the fields that failed. */
  clearInvalid?: boolean;
  /** The `id` of the form to fill, for a page whose forms cannot be told apart by their controls. */
  formId?: string;
}

/** The summary is headed in the language of the messages under it. */
function headingFor(result: Result<unknown>): string {
  const run = Outcome.runOf(result);
  return run?.speaker(run.options.locale).word({ code: 'SUMMARY' }) ?? en.SUMMARY;
}

/**
 * The page with a result's submitted values in its controls and its messages in their slots, for a person without
 * scripts. The rest of the page stays as it is, byte for byte.
 */
export function fillForm(html: string, result: Result<unknown>, options: FillOptions = {}): string {
  if (typeof html !== 'string') throw new TypeError('fillForm takes the page as a string');
  const plan = Outcome.runOf(result)?.plan;
  const sent = treeOf(result.raw);
  const page = parsePage(html);
  const form = findForm(page, sent, plan, options.formId);
  const binding = new Binding(form.controls, sent, plan?.root);
  const slots = new Slots(form.members, binding);
  const editor = new Editor(html, page);

  const errors = result.errors.map((issue) => place(issue, 'invalid', binding, slots, plan?.root));
  // As in the element, a place shows its warnings only once it has no errors.
  const wrong = new Set(errors.map(({ path }) => keyOf(path)));
  const warnings = result.warnings
    .map((issue) => place(issue, 'warning', binding, slots, plan?.root))
    .filter(({ path }) => !wrong.has(keyOf(path)));

  // An error on a whole form or on a list of rows does not make each value in it wrong.
  const failed = errors.filter(({ path }) => options.clearInvalid && plan?.root.at(path)?.leaf.shape !== 'form');
  const cleared = new Set(failed.flatMap(({ controls }) => controls));
  if (sent) for (const group of binding.groups) fillGroup(group, cleared, editor);
  showMessages([...errors, ...warnings], form, editor);
  showSummary(errors, headingFor(result), form, page, editor);
  return editor.toString();
}
