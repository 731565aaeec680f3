/** Any listed element that holds a value. A custom one may lack any of an input's members. */
export type Control = HTMLElement & Partial<Omit<HTMLInputElement, keyof HTMLElement>>;

export const STATE = 'data-lazy-state';
export const ADDED = 'data-lazy-added';
export const SLOTS = '[slot^="message:"],[data-message-for]';
export const SUMMARY = '[slot=summary],[data-lazy-summary]';

/** A form's own members, which controls named `elements`, `submit` or `id` would otherwise hide. */
export function unshadowed(form: HTMLFormElement): HTMLFormElement {
  return new Proxy(form, {
    get(_, name) {
      const member: unknown = Reflect.get(HTMLFormElement.prototype, name, form);
      return typeof member === 'function' ? member.bind(form) : member;
    },
  });
}

export const nameOf = (control: Control): string => control.getAttribute('name') ?? '';

export const isCustom = (control: Control): boolean => control.localName.includes('-');

export const isCheckable = (control: Control): boolean => /^(checkbox|radio)$/.test(control.type!);

/** Whether its value is picked rather than typed. */
export const isPicked = (control: Control): boolean =>
  isCustom(control)
    ? !('placeholder' in control) || 'options' in control
    : /^(checkbox|radio|file|select)/.test(control.type!);

export const isButton = (control: Control): boolean =>
  /^(submit|button|reset|image|fieldset|output)$/.test(control.type!);

export const isVisible = (control: Control): boolean =>
  control.checkVisibility?.({ visibilityProperty: true }) ?? control.getClientRects().length > 0;

/** What controls of one name would post. */
export function posted(controls: Control[], form: HTMLFormElement): unknown[] {
  return controls.flatMap((control, index): unknown => {
    if (isCustom(control)) {
      // Only the form knows what a custom control posts, and it cannot tell apart rows that have no index.
      if (/\[\]./.test(nameOf(control))) return control.value ?? [];
      return controls.findIndex(isCustom) === index ? new FormData(form).getAll(nameOf(control)) : [];
    }
    if (control instanceof HTMLSelectElement) {
      return [...control.selectedOptions]
        .filter((option) => !option.matches(':disabled'))
        .map((option) => option.value);
    }
    if (control.files) return control.files.length ? [...control.files] : '';
    return isCheckable(control) && !control.checked ? [] : control.value;
  });
}

export const isSameList = (a: unknown[], b: unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

/** Sets an attribute, or removes it for an empty value. */
export function setAttribute(element: Element, name: string, value: string | null | undefined): void {
  if (value) element.setAttribute(name, value);
  else element.removeAttribute(name);
}

/** Sets a property past React's own setter, which would hide the change from React, and tells the page. */
export function setAsUser(control: Control, name: 'value' | 'checked', value: unknown): void {
  Reflect.set(Object.getPrototypeOf(control) as object, name, value, control);
  announceEdit(control);
}

const ownEvents = new WeakSet<Event>();

export function announceEdit(control: Control): void {
  for (const type of ['input', 'change']) {
    const event = new Event(type, { bubbles: true, composed: type === 'input' });
    ownEvents.add(event);
    control.dispatchEvent(event);
  }
}

export const isOwnEvent = (event: Event): boolean => ownEvents.has(event);

/** A timer that ends with its signal. */
export function later(work: () => void, delay: number, signal: AbortSignal): () => void {
  const cancel = (): void => {
    clearTimeout(timer);
    signal.removeEventListener('abort', cancel);
  };
  const timer = setTimeout(() => {
    cancel();
    if (!signal.aborted) work();
  }, delay);
  signal.addEventListener('abort', cancel);
  return cancel;
}

/** Waits until the page's own scripts, modules included, have had their turn, or until the signal ends the wait. */
export function pageScripts(signal: AbortSignal): Promise<unknown> {
  const [timing] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return new Promise((resolve) => {
    const soon = (): unknown => later(resolve as () => void, 0, signal);
    if (signal.aborted) return resolve(0);
    signal.addEventListener('abort', resolve);
    // `readyState` is "interactive" both before and after modules have run.
    if (document.readyState === 'complete' || timing?.domContentLoadedEventStart) soon();
    else addEventListener('DOMContentLoaded', soon, { signal });
  });
}
