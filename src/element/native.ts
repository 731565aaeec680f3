import type { Finding } from '../core/run/cell.ts';
import { type Control, isCustom } from './dom.ts';

/** The custom validity messages that are ours, as opposed to the page's. */
const ours = new WeakMap<Control, string>();

const BAD_INPUT: Record<string, string> = {
  number: 'NUMBER_ERROR',
  time: 'TIME_ERROR',
  'datetime-local': 'DATETIME_ERROR',
  date: 'DATE_ERROR',
};

/** Sets or clears our custom validity, never over the page's own. */
export function setValidity(control: Control, message: string): void {
  const before = ours.get(control);
  if (!before && !message) return;
  // A disabled or read-only control keeps its message, but does not tell it.
  const current =
    control.willValidate === false ? before : control.validity?.customError ? control.validationMessage : '';
  const free = !current || current === before;
  if (free && current !== message) control.setCustomValidity?.(message);
  ours.set(control, free ? message : '');
}

/** A copy of a control that holds other text. */
export function holding(control: Control, text: string): Control {
  if (isCustom(control)) return control;
  const copy = control.cloneNode() as Control;
  copy.value = text;
  return copy;
}

/** Text that the browser cannot read as a number or date. The control then reports no value at all. */
export function unreadable(control: Control): Omit<Finding, 'cell'> | undefined {
  return control.validity?.badInput ? { code: BAD_INPUT[control.type!] ?? 'TYPE_ERROR' } : undefined;
}

/** The first of its own constraints that a control breaks, with `cleaned` as its text. */
export function brokenConstraint(control: Control, cleaned: string | undefined): Omit<Finding, 'cell'> | undefined {
  if (control.willValidate === false) return undefined;
  setValidity(control, '');
  const tested = cleaned === undefined || control.validity?.customError ? control : holding(control, cleaned);
  const { validity } = tested;
  if (validity?.valueMissing) return { code: 'REQUIRED_ERROR' };
  // Browsers waive these two once a script has set the value, as write-back does.
  const { minLength: min = -1, maxLength: max = -1 } = control;
  const length =
    (min > 0 || max >= 0) &&
    /^(text|search|url|tel|email|password)/.test(control.type!) &&
    (cleaned ?? control.value)?.length;
  if (length && length < min) return { code: 'TOO_SHORT', data: { min } };
  if (length && max >= 0 && length > max) return { code: 'TOO_LONG', data: { max } };
  return (validity ? !validity.valid : tested.matches(':invalid'))
    ? { code: 'NATIVE_ERROR', text: tested.validationMessage }
    : undefined;
}
