import { splitName } from '../core/names.ts';
import type { Issue, Path } from '../core/types.ts';
import { ADDED, setAttribute, STATE } from './dom.ts';
import type { Host } from './host.ts';
import { controlsOf } from './painter.ts';
import { keyOf, slotKey } from './slots.ts';
import type { Spot, Spots } from './spots.ts';

type Sent = Pick<Issue, 'message'> & Partial<Issue>;

/** A server's issues, alone or as `errorResponse` sends them, or messages by name. */
export type ServerErrors =
  | readonly Sent[]
  | { errors: readonly Sent[]; warnings?: readonly Sent[] }
  | Readonly<Record<string, string | readonly string[]>>;

function tell(spots: Spots, spot: Spot, sent: Sent, warning: boolean): void {
  const { status, path } = spot;
  const issue = {
    code: 'SERVER_ERROR',
    field: keyOf(path),
    path: [...path],
    data: {},
    ...sent,
    message: String(sent.message),
  };
  (status.server ??= { errors: [], warnings: [], values: spots.valuesOf(spot) })[warning ? 'warnings' : 'errors'].push(
    issue,
  );
}

/** Replaces the server's issues. One that names no field is the form's own. */
export function setServerErrors(spots: Spots, given: ServerErrors): void {
  const all = spots.root.all();
  const byKey = new Map(all.map((spot) => [keyOf(spot.path), spot]));
  const find = (path: Path): Spot =>
    byKey.get(keyOf(path)) ?? (spots.root.field!.at(path) ? spots.root.at(path) : spots.root);
  const { errors = given, warnings = [] } = given as { errors?: unknown; warnings?: Sent[] };
  const listed = Array.isArray(errors) && errors.every((issue) => typeof issue === 'object');
  const issues = listed
    ? (errors as Sent[])
    : Object.entries(given).flatMap(([field, messages]) =>
        [messages ?? []].flat().map((message) => ({ field, message }) as Sent),
      );
  for (const { status } of all) status.server = undefined;
  for (const [list, warning] of [
    [issues, false],
    [listed ? warnings : [], true],
  ] as const) {
    for (const issue of list)
      if (issue.message) tell(spots, find(issue.path ?? splitName(issue.field ?? '')), issue, warning);
  }
}

/** What a server wrote into a slot. */
export type Written = [slot: HTMLElement, message: string, warning: boolean];

export function writtenIn(slots: HTMLElement[]): Written[] {
  return slots.flatMap((slot): Written[] => {
    const [state, message] = [slot.getAttribute(STATE), slot.textContent.trim()];
    return message && (state === 'invalid' || state === 'warning') ? [[slot, message, state === 'warning']] : [];
  });
}

/** Takes over the messages that a server wrote into the page, and its marks with them, so that they can go again. */
export function adopt(
  host: Host,
  spots: Spots,
  written: Written[],
  slotOf: (spot: Spot) => HTMLElement | undefined,
): void {
  if (!written[0]) return;
  const all = spots.root.all();
  const byToken = new Map(
    all.flatMap((spot) =>
      spot.controls.flatMap((control) =>
        (control.getAttribute('aria-describedby') ?? '').split(/\s+/).map((token) => [token, spot] as const),
      ),
    ),
  );
  const byKey = new Map(all.map((spot) => [keyOf(spot.path), spot]));
  const bySlot = new Map(all.filter(({ sources }) => !sources).map((spot) => [slotOf(spot), spot]));
  for (const [slot, message, warning] of written) {
    const named = byKey.get(slotKey(slot));
    const spot =
      (named?.sources ? named : slot.id && byToken.get(slot.id)) ||
      (bySlot.get(slot) ?? named ?? spots.root.at(splitName(slot.dataset.messageFor ?? slot.slot.slice(8))));
    spot.status.server = undefined;
    tell(spots, spot, { message }, warning);
    for (const control of controlsOf(spot)) {
      const tokens = control
        .getAttribute('aria-describedby')
        ?.split(/\s+/)
        .filter((token) => token !== slot.id);
      setAttribute(control, 'aria-describedby', tokens?.join(' '));
      for (const name of [STATE, 'aria-invalid']) control.removeAttribute(name);
      control.classList.remove(...(host.invalidClass?.match(/\S+/g) ?? []));
    }
    if (slot.hasAttribute(ADDED)) slot.remove();
    slot.textContent = '';
    slot.removeAttribute(STATE);
  }
}
