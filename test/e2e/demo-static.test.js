import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import express from 'express';
import { inProject } from '../../demo/files.js';
import { accessible, ready, says, slot, typeAll, useSite } from './demo-support.js';

const BASE = '/some/where/';

/** A post or a URL outside the base gets a 404, which the page logs and the test then fails on. */
async function serveBuild() {
  const folder = mkdtempSync(join(tmpdir(), 'lazy-form-site-'));
  execFileSync(process.execPath, [inProject('demo/build.js'), folder]);
  const server = express().use(BASE, express.static(folder)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}${BASE}`,
    stop: () => server.close(() => rmSync(folder, { recursive: true })),
  };
}

describe('the static site', () => {
  const { url, visit } = useSite(serveBuild);

  it(
    'checks in the browser, and says that there is no server',
    visit('', async (page) => {
      await typeAll(page, { name: 'Ada', email: 'ada@example.com', password: 'ninechars' });
      await says(slot(page, 'password'), /Twelve/);
      await page.keyboard.press('Enter');
      await says(page.locator('#signup-verdict'), /no server/);
      await typeAll(page.frameLocator('#preview iframe'), { guest: 'ada' });
      await says(page.locator('#cleaned'), /"Ada"/);
      await says(page.locator('#verdict'), /no server/);
      await accessible(page);
    }),
  );

  it(
    'links to every example and back',
    visit('', async (page) => {
      for (const name of readdirSync(inProject('demo/examples'))) {
        await page.locator(`a[href$="/${name}/"]`).click();
        await says(page.locator('.static-note'), /no server/);
        await says(page.locator('.source pre').first(), /Required/);
        await ready(page);
        await page.getByRole('link', { name: 'All examples' }).click();
        await page.waitForURL(url('#examples'));
      }
    }),
  );

  it(
    'shows what an example would have sent',
    visit('demo/examples/sign-up/', async (page) => {
      await typeAll(page, { username: 'Admin', email: 'ada@example.com', password: 'ninechars', confirm: 'ninechars' });
      await page.keyboard.press('Enter');
      await says(page.locator('.static-result'), /With a server[^]*"admin"/);
      await accessible(page);
    }),
  );

  it(
    'turns off the example that is nothing without a server',
    visit('demo/examples/no-script/', async (page) => {
      expect(await page.getByRole('button').isDisabled()).to.equal(true);
    }),
  );
});
