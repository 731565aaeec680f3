// What the demo's tests share: its server, a watched browser tab, and a few ways to use and judge a page.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import axe from 'axe-core';
import { expect } from 'chai';
import { inProject } from '../../demo/files.js';
import { launchChromium } from '../support/chromium.js';

const PATIENCE = 15_000;

/** Runs the script behind `npm start`, and resolves once it has printed its URL. */
export async function startDemo(PORT = '0') {
  const child = spawn(process.execPath, [inProject('demo/start.js')], {
    env: { ...process.env, PORT },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  for await (const line of createInterface(child.stdout)) {
    const [url] = line.match(/http:\S+/) ?? [];
    if (url) return { url, stop: () => child.kill() && once(child, 'exit') };
  }
  throw new Error('The demo ended without printing a URL');
}

/** Sets up a suite's server and browser. A test fails if its page logs anything but what it `expects`. */
export function useSite(start = startDemo) {
  let server, browser;
  before(async () => {
    server = await start();
    browser = await launchChromium();
  });
  after(async () => {
    await browser?.close();
    await server?.stop();
  });

  const url = (path = '') => server.url + path;
  const visit =
    (path, work, { expects = [], ...options } = {}) =>
    async () => {
      const page = await browser.newPage({ locale: 'en-GB', ...options });
      const logged = [];
      page.setDefaultTimeout(PATIENCE);
      page.on('console', (message) => logged.push(message.text()));
      page.on('pageerror', (error) => logged.push(String(error)));
      page.on(
        'request',
        (request) => /^http/.test(request.url()) && !request.url().startsWith(url()) && logged.push(request.url()),
      );
      try {
        await page.goto(url(path));
        if (options.javaScriptEnabled !== false) await ready(page);
        await work(page);
        expect(logged.filter((text) => !expects.some((pattern) => pattern.test(text)))).to.eql([]);
      } finally {
        await page.close();
      }
    };
  return { url, visit };
}

/** Chromium logs every response with an error status. */
export const REFUSED = /status of 422/;

export async function ready(page) {
  await page.waitForLoadState();
  expect(
    await page.evaluate(() => !document.querySelector('lazy-form') || document.querySelector('lazy-form').ready),
  ).to.equal(true);
}

export async function eventually(check) {
  for (const end = Date.now() + PATIENCE; ; await setTimeout(50)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

/** Waits for an element's text to be a string or to match a pattern. */
export const says = (locator, wanted) =>
  eventually(async () => expect(await locator.textContent()).to[wanted instanceof RegExp ? 'match' : 'equal'](wanted));

export const slot = (page, name) => page.locator(`[slot="message:${name}"]`);
export const hasFocus = (locator) => locator.and(locator.page().locator(':focus')).waitFor();

/** Replaces a control's text, key by key. */
export async function type(control, text) {
  await control.press('ControlOrMeta+a');
  await control.pressSequentially(text);
}

export async function typeAll(page, values) {
  for (const [name, text] of Object.entries(values)) await type(page.locator(`[name="${name}"]`), text);
}

/** The data on the server's page of acceptance. */
export async function accepted(page) {
  await page.getByRole('heading', { name: 'Accepted' }).waitFor();
  return JSON.parse(await page.locator('#data').textContent());
}

/** Posts the form as it stands, past the element, and expects the server's errors to be the messages on show. */
export async function serverAgrees(page) {
  const { url, headers, body, shown } = await page.locator('form').evaluate(async (form) => {
    const request = new Request(form.action, { method: 'POST', body: new FormData(form) });
    const slots = form.querySelectorAll('[slot^="message:"][data-lazy-state=invalid]');
    return {
      url: request.url,
      headers: Object.fromEntries(request.headers),
      body: [...new Uint8Array(await request.arrayBuffer())],
      shown: [...slots].map(({ textContent }) => textContent),
    };
  });
  const response = await fetch(url, {
    method: 'POST',
    headers: { ...headers, accept: 'application/json' },
    body: Buffer.from(body),
  });
  expect(response.status).to.equal(422);
  expect((await response.json()).errors.map(({ message }) => message)).to.have.members(shown);
}

/** Runs axe on a light desktop and a dark phone, and expects no sideways scrolling on either. */
export async function accessible(page) {
  for (const frame of page.frames()) await frame.evaluate(axe.source);
  for (const [colorScheme, width] of [
    ['dark', 320],
    ['light', 1280],
  ]) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await page.setViewportSize({ width, height: 800 });
    // Listeners for the colour scheme run with the next frame.
    await page.evaluate(() => new Promise(requestAnimationFrame));
    const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
    const found = violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
    expect(found, `${colorScheme}: ${found.join('; ')}`).to.eql([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).to.be.at.most(width);
  }
}
