import { fixture } from '@open-wc/testing';
import '../../src/element/index.ts';
import { createInbox } from '../support/inbox.js';

let frames = 0;

/**
 * Puts a ready `<lazy-form>` on the page, around a form that posts to a real inbox through a frame.
 * `attributes` go on the element; `properties` are set before it has read its rules.
 */
export async function mount(rules, controls, { attributes = '', properties = {} } = {}) {
  const inbox = createInbox();
  const frame = `frame-${++frames}`;
  const page = await fixture('<div></div>');
  page.innerHTML = `
    <lazy-form ${attributes}>
      <form method="post" action="${inbox.url}" target="${frame}">${controls}<button id="send">Send</button></form>
    </lazy-form>
    <button id="away">Away</button><iframe name="${frame}" title="Answer" hidden></iframe>`;
  const element = Object.assign(page.querySelector('lazy-form'), { rules, ...properties });
  await element.ready;
  const $ = (selector) => page.querySelector(selector);
  const control = (name, index = 0) => page.querySelectorAll(`[name="${CSS.escape(name)}"]`)[index];
  return { page, element, form: $('form'), inbox, $, control, send: $('#send'), away: $('#away') };
}

/** What a control is described by, which is how its message reaches a screen reader. */
export function messageOf(control) {
  const ids = control.getAttribute('aria-describedby')?.split(' ') ?? [];
  return ids.map((id) => control.getRootNode().getElementById(id).textContent).join(' ');
}

export const stateOf = (element) => element.getAttribute('data-lazy-state');

/** Collects the details of an element's events of one type. */
export function heard(element, type) {
  const details = [];
  element.addEventListener(type, ({ detail }) => details.push(detail));
  return details;
}
