import type { Data } from '../core/types.ts';
import { own } from '../core/values.ts';
import { announceEdit, type Control, isCheckable, setAsUser } from './dom.ts';
import type { Spot } from './spots.ts';

/** A value as a person would type it here. Native number and date inputs have one format of their own. */
function spell(value: unknown, { field }: Spot, control: Control): string {
  const converter = field?.leaf.converter;
  const format = /^(number|range|date|time)/.test(control.type!) ? undefined : converter?.spec.rule.format;
  const converted = typeof value === (converter?.spec.rule.type === 'number' ? 'number' : 'string');
  return format && converted ? format(value as never, converter!.param as never) : String(value ?? '');
}

function fillSpot(spot: Spot, value: unknown): void {
  const values = [value].flat();
  const hasBox = spot.controls.some(isCheckable);
  spot.controls.forEach((control, index) => {
    const texts = values.map((each) => spell(each, spot, control));
    if (isCheckable(control) || (control.type === undefined && 'checked' in control)) {
      const checked =
        typeof value === 'boolean' && control.type !== 'radio'
          ? value
          : texts.includes(control.value!) || (typeof value === 'boolean' && control.value === String(+value));
      if (control.checked !== checked) setAsUser(control, 'checked', checked);
    } else if (control instanceof HTMLSelectElement && control.multiple) {
      for (const option of control.options) option.selected = texts.includes(option.value);
      announceEdit(control);
    } else if (control.type !== 'file' && !hasBox) {
      setAsUser(control, 'value', texts[index] ?? '');
    }
  });
}

/** Sets the controls that the data has values for. A list's items go to its rows in order, whatever their indexes. */
export function fill(spot: Spot, value: unknown): void {
  if (value === undefined) return;
  fillSpot(spot, value);
  let index = 0;
  spot.children?.forEach((child, key) => {
    if (Array.isArray(value)) fill(child, value[index++] ?? null);
    else fill(child, value === null ? null : own(value as Data, String(key)));
  });
}
