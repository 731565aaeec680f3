import { bracketName, splitName } from '../../../core/names.ts';
import type { Field } from '../../../core/plan/field.ts';
import type { Plan } from '../../../core/plan/plan.ts';
import { hintFor } from '../../../core/read/hints.ts';
import type { Members } from '../../../core/read/spec.ts';
import type { Place } from '../../../core/rules-error.ts';
import { type Control, controlOf } from '../../../server/fill/controls.ts';
import { findForm } from '../../../server/fill/form.ts';
import { attribute, closest, descendants, type Element, has, isElement, lineage } from '../../../server/fill/tree.ts';
import type { Markup } from '../rules-text.ts';
import { requiredIn } from './escapes.ts';
import type { Warning } from './warning.ts';

interface Named {
  name: string;
  field: Field;
  place: Place;
}

/** Controls that a script will add from a `<template>`, and custom elements with a name, count too. */
function otherControls(element: Element): Control[] {
  const name = attribute(element, 'name');
  if (name && element.tagName.includes('-')) return [{ element, name, kind: 'text' }];
  if (!('content' in element)) return [];
  const inner = [...descendants(element.content as Element)].filter(isElement);
  return inner.flatMap((each) => controlOf(each) ?? otherControls(each));
}

function controlsOf(plan: Plan, { page, host }: Markup): Control[] {
  const scope = closest(host, 'form') ?? host;
  const elements = page.elements.filter((each) => !scope || has(each, 'form') || [...lineage(each)].includes(scope));
  const { controls, members } = findForm({ ...page, elements }, undefined, plan, undefined);
  return [...controls, ...members.flatMap(otherControls)];
}

/** The fields that the rules name and that a control could post. */
function namedFields(form: Field, path: string[] = []): Named[] {
  const members = form.specs.flatMap(({ rule, param }) => (rule.shape === 'form' ? (param as Members).names : []));
  return form.forms.flatMap(({ names, fields }) =>
    names.flatMap((name, index): Named[] => {
      const field = fields[index]!;
      if (field.sources) return [];
      if (field.leaf.shape === 'form') return namedFields(field.leaf, [...path, name, ...(field.item ? [''] : [])]);
      const place = members.find((member) => member.name === name)?.node ?? field.specs.at(-1)?.node ?? {};
      return [{ name: bracketName([...path, name]), field, place }];
    }),
  );
}

/** What is wrong between a field and the controls of one name. */
function misfit(field: Field, group: Control[], isNamed: boolean): string | undefined {
  const { kind, element, name } = group[0]!;
  const boxes = group.filter((each) => attribute(each.element, 'type')?.toLowerCase() === 'checkbox');
  const repeats =
    name.endsWith('[]') || kind === 'multiple' || boxes.length > 1 || (kind === 'file' && has(element, 'multiple'));
  if (field.leaf.shape === 'form') return 'posts one value, but its rules make it a form';
  if (kind === 'file' && field.leaf.shape !== 'file') return 'is a file input, so its rules need File';
  if (repeats && !field.item && field.shape !== 'boolean') return 'can post several values, so its rules need List';
  if (!isNamed && requiredIn(field.specs)) {
    return 'is required only by a pattern key, so the server will not miss it. Name it in the rules';
  }
  return undefined;
}

/** Where the fields and a page's controls do not meet. */
export function compareWithPage(plan: Plan, markup: Markup): { inRules: Warning[]; inPage: Warning[] } {
  const controls = controlsOf(plan, markup);
  if (!controls.length) {
    return { inRules: [], inPage: [{ place: {}, message: 'No form here has a control for these rules' }] };
  }
  const fieldOf = (name: string): Field | undefined => plan.root.at(splitName(name.replace(/\[\]$/, '')));
  const named = namedFields(plan.root);
  const met = new Set(controls.map(({ name }) => fieldOf(name)?.leaf));
  const unmet = named.filter(({ field }) => !met.has(field.leaf));

  const inRules = unmet.map(({ name, field, place }) => ({
    place,
    message: `"${name}" ${requiredIn(field.specs) ? 'is required, but has' : 'has'} no control in ${markup.source.name}`,
  }));
  const inPage = [...new Set(controls.map(({ name }) => name))].flatMap((name) => {
    const group = controls.filter((control) => control.name === name);
    const field = fieldOf(name);
    // A token or the name of the pressed button is seldom meant for the rules.
    if (!field && group.every(({ kind }) => kind === 'hidden' || kind === 'button')) return [];
    const hint = hintFor(
      name,
      unmet.map((each) => each.name),
    );
    const words = field
      ? misfit(
          field,
          group,
          named.some((each) => each.field.leaf === field.leaf),
        )
      : `has no rules, so it is left out of the data${hint || `. To keep it, add '${name}': []`}`;
    const { startLine: line, startCol: column } = group[0]!.element.sourceCodeLocation!;
    return words ? { place: { line, column }, message: `"${name}" ${words}` } : [];
  });
  return { inRules, inPage };
}
