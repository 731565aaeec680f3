// Acts as a person would, with input that the browser trusts. Await each call.
import { executeServerCommand } from '@web/test-runner-commands';

const act = (...actions) => executeServerCommand('input', actions);

export async function click(element) {
  await act(['move', ...middleOf(element)], ['down'], ['up']);
}

/** Presses the mouse button on an element and keeps it down. */
export async function hold(element) {
  await act(['move', ...middleOf(element)], ['down']);
}

/** Lets go where the mouse is, whatever has moved meanwhile; or over an element, if given one. */
export async function release(element) {
  if (element) await act(['move', ...middleOf(element)]);
  await act(['up']);
}

/** Types into whatever has focus, a character at a time. */
export async function type(text) {
  if (text) await act(['type', text]);
}

/** Presses keys or chords in turn: `press('Home', 'Shift+End', 'Control+x')`. */
export async function press(...chords) {
  const keysOf = (chord) => chord.split(/\+(?!$)/).map((key) => (key === 'Space' ? ' ' : key));
  await act(...chords.map((chord) => ['press', keysOf(chord)]));
}

/** Chromium only. Starts an IME composition, or replaces its text. */
export async function compose(text) {
  await executeServerCommand('compose', text);
}

/** Chromium only. Ends the composition with this text. */
export async function commit(text) {
  await executeServerCommand('commit', text);
}

/** Chromium only. What a screen reader is told: `{ role, name, description, invalid }`. */
export async function accessibility(element) {
  // A global reaches into shadow roots and, unlike a marker attribute, wakes no MutationObserver.
  const key = `inspected-${crypto.randomUUID()}`;
  window[key] = element;
  try {
    return await executeServerCommand('accessibility', `window['${key}']`);
  } finally {
    delete window[key];
  }
}

function middleOf(element) {
  element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  // The middle of a wrapped link's bounding box may be beside its text.
  const [box] = element.getClientRects();
  if (!box) throw new Error(`Cannot point at a <${element.localName}> that is not displayed.`);
  let x = box.left + box.width / 2;
  let y = box.top + box.height / 2;
  for (let view = element.ownerDocument.defaultView; view !== window; view = view.parent) {
    const frame = view.frameElement;
    const { left, top } = frame.getBoundingClientRect();
    x += left + frame.clientLeft;
    y += top + frame.clientTop;
  }
  return [Math.round(x), Math.round(y)];
}
