// Puts time, the network and the console in a test's hands. All is put back after each test.
import { fixture } from '@open-wc/testing';

const { setTimeout: startTimer } = window;
const undoings = [];

afterEach(() => {
  while (undoings.length) undoings.pop()();
});

export const afterTest = (work) => void undoings.push(work);

/** Replaces a method with what `wrap` makes of it. */
export function replace(owner, name, wrap) {
  const original = owner[name];
  owner[name] = wrap(original);
  afterTest(() => (owner[name] = original));
}

/** Lets the tasks that are queued run, and those that they queue. */
export async function settle() {
  for (let turn = 0; turn < 4; turn++) await new Promise((resolve) => startTimer(resolve));
}

/** Timers of just this length run only on `elapse()`. */
export function holdTimers(length) {
  const held = new Map();
  replace(window, 'setTimeout', (original) => (work, delay, ...rest) => {
    if (delay !== length) return original(work, delay, ...rest);
    const id = original(() => {});
    held.set(id, work);
    return id;
  });
  replace(window, 'clearTimeout', (original) => (id) => held.delete(id) || original(id));
  return {
    get count() {
      return held.size;
    },
    elapse() {
      for (const [id, work] of [...held]) if (held.delete(id)) work();
    },
  };
}

/** Requests for a path wait in the list until a test answers them. */
export function holdRequests(path) {
  const requests = [];
  replace(window, 'fetch', (original) => (url, options = {}) => {
    if (!String(url).startsWith(path)) return original(url, options);
    return new Promise((answer, fail) => {
      options.signal?.addEventListener('abort', () => fail(options.signal.reason));
      requests.push({ url, ...options, answer, fail });
    });
  });
  return requests;
}

/** A custom rule whose calls wait in `calls` until a test answers them. */
export function heldRule() {
  const calls = [];
  const rule = (value, param, context) => new Promise((answer, fail) => calls.push({ value, context, answer, fail }));
  return { rule, calls };
}

export function captureConsole() {
  const logged = { error: [], warn: [] };
  for (const [level, lines] of Object.entries(logged)) {
    replace(console, level, () => (line) => /^Lit is in dev mode/.test(line) || lines.push(String(line)));
  }
  return logged;
}

/** Puts markup on the page without waiting for the element. */
export async function place(html) {
  const page = await fixture('<div></div>');
  page.innerHTML = html;
  const $ = (selector) => page.querySelector(selector);
  return { page, $, element: $('lazy-form') };
}

/** What the element's live region holds. */
export const announced = (element) => element.shadowRoot.querySelector('[aria-live]').textContent;

/** The name, id or tag of what has the focus. A failed comparison of elements would stall the runner. */
export function focused(root = document) {
  const active = root.activeElement;
  return active && (active.id || active.getAttribute('name') || active.localName);
}

export const REQUIRED = 'Complete this field.';
export const NOT_WHOLE = 'Enter a whole number.';
