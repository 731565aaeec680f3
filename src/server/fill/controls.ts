import { attribute, closest, type Element, has, isElement, lineage, type Page, textOf, tokensOf } from './tree.ts';

export type Kind = 'text' | 'textarea' | 'select' | 'multiple' | 'box' | 'hidden' | 'password' | 'file' | 'button';

export interface Control {
  element: Element;
  name: string;
  /** A `box` is a checkbox or a radio button. */
  kind: Kind;
}

const INPUT_KINDS = new Map<string | undefined, Kind>([
  ['checkbox', 'box'],
  ['radio', 'box'],
  ['hidden', 'hidden'],
  ['password', 'password'],
  ['file', 'file'],
  ['submit', 'button'],
  ['image', 'button'],
  ['reset', 'button'],
  ['button', 'button'],
]);

function kindOf(element: Element): Kind | undefined {
  const { tagName } = element;
  if (tagName === 'select') return has(element, 'multiple') ? 'multiple' : 'select';
  if (tagName === 'textarea' || tagName === 'button') return tagName;
  if (tagName !== 'input') return undefined;
  // A password that the page has chosen to show is still one.
  const isSecret = /(current|new)-password/i.test(attribute(element, 'autocomplete') ?? '');
  return INPUT_KINDS.get(attribute(element, 'type')?.toLowerCase()) ?? (isSecret ? 'password' : 'text');
}

export function controlOf(element: Element): Control | undefined {
  const name = attribute(element, 'name');
  const kind = name && kindOf(element);
  return kind ? { element, name, kind } : undefined;
}

/** Whether it posts only what is chosen, and so may post nothing. */
export const isChoice = ({ kind }: Control): boolean => kind === 'box' || kind === 'multiple';

const legendOf = (fieldset: Element | undefined): Element | undefined =>
  fieldset?.childNodes.filter(isElement).find(({ tagName }) => tagName === 'legend');

export function isDisabled({ element }: Control): boolean {
  let inner: Element | undefined;
  for (const each of lineage(element)) {
    if (has(each, 'disabled') && (!inner || (each.tagName === 'fieldset' && legendOf(each) !== inner))) return true;
    inner = each;
  }
  return false;
}

/** As far as markup tells. What hides the whole form hides its summary too, and so does not count. */
export function isVisible({ element, kind }: Control): boolean {
  let inner: Element | undefined;
  for (const each of lineage(element)) {
    if (each.tagName === 'form') break;
    if (has(each, 'hidden') || /display\s*:\s*none/i.test(attribute(each, 'style') ?? '')) return false;
    if (each.tagName === 'details' && !has(each, 'open') && inner?.tagName !== 'summary') return false;
    inner = each;
  }
  return kind !== 'hidden';
}

const isNoPartOfLabel = (element: Element): boolean =>
  /^(select|textarea|button|output|datalist|script|style)$/.test(element.tagName) ||
  has(element, 'hidden') ||
  has(element, 'data-message-for') ||
  attribute(element, 'aria-hidden') === 'true' ||
  Boolean(attribute(element, 'slot')?.startsWith('message:'));

/** What a person knows one control by, or several by their legend. */
export function labelOf(controls: Control[], page: Page): string | undefined {
  const { element } = controls[0]!;
  const text = (source: Element | undefined): string => (source ? textOf(source, isNoPartOfLabel) : '');
  const label =
    (controls.length > 1 && text(legendOf(closest(element, 'fieldset')))) ||
    tokensOf(attribute(element, 'aria-labelledby'))
      .map((id) => text(page.ids.get(id)))
      .join(' ')
      .trim() ||
    attribute(element, 'aria-label') ||
    text(page.labels.get(attribute(element, 'id') ?? '')) ||
    text(closest(element, 'label'));
  return label.replace(/[\s:：*]+$/, '') || undefined;
}

/** Where a message goes: after the control, or after the label that wraps it or follows its box. */
export function endOf({ element, kind }: Control, page: Page): number {
  const { endOffset } = element.sourceCodeLocation!;
  const beside = kind === 'box' ? page.labels.get(attribute(element, 'id') ?? '') : undefined;
  const label = closest(element, 'label') ?? (beside?.parentNode === element.parentNode ? beside : undefined);
  return Math.max(endOffset, label?.sourceCodeLocation?.endTag?.endOffset ?? 0);
}
