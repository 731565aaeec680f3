import express from 'express';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { launchChromium } from '../../support/chromium.js';
import { printTable } from '../table.js';

const ROUNDS = 15;
const SIZES = (process.env.SIZES ?? '10,100,1000,10000').split(',').map(Number);
const OURS = '<script type="module" src="/dist/browser/lazy-form.js"></script>';
const peer = (...paths) => paths.map((path) => `<script src="/test/bench/node_modules/${path}"></script>`).join('');

const LIBRARIES = {
  'lazy-form': { scripts: OURS },
  'lazy-form, with slots': { scripts: OURS },
  Pristine: { scripts: peer('pristinejs/dist/pristine.min.js') },
  'just-validate': { scripts: peer('just-validate/dist/just-validate.production.min.js'), most: 1000 },
  'jQuery Validation': {
    scripts: peer('jquery/dist/jquery.min.js', 'jquery-validation/dist/jquery.validate.min.js'),
    most: 1000,
  },
};

async function serve() {
  // An isolated page gets a finer clock.
  const app = express().use((_, response, next) => {
    response.set({ 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' });
    next();
  });
  app.get('/', ({ query }, response) =>
    response.send(
      `<!doctype html><html lang="en"><body>${LIBRARIES[query.library].scripts}<script src="/test/bench/element/page.js"></script>`,
    ),
  );
  for (const folder of ['/dist', '/test/bench']) {
    app.use(folder, express.static(fileURLToPath(new URL(`../../..${folder}`, import.meta.url))));
  }
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  return server;
}

async function compare(open, count) {
  const names = Object.keys(LIBRARIES).filter(
    (name) => count <= (LIBRARIES[name].most ?? Infinity) && name.match(process.env.ONLY ?? ''),
  );
  const rows = [];
  for (const name of names) {
    const page = await open(name);
    const runs = [];
    const keystrokes = LIBRARIES[name].most && count > 100 ? 2 : 20;
    for (let round = 0; round < ROUNDS; round++) {
      runs.push(await page.evaluate((args) => window.measure(...args), [name, count, keystrokes]));
    }
    await page.close();
    const best = (action, part) =>
      Number(Math.min(...runs.map((run) => run[action][part])).toPrecision(3)).toLocaleString('en');
    rows.push([
      count.toLocaleString('en'),
      name,
      best('key', 'script'),
      best('key', 'total'),
      best('submit', 'script'),
      best('submit', 'total'),
    ]);
  }
  return rows;
}

async function heapAfterChurn(page) {
  const devtools = await page.context().newCDPSession(page);
  const rows = [];
  for (let times = 500; times <= 2000; times += 500) {
    await page.evaluate(() => window.churn(500));
    await devtools.send('HeapProfiler.collectGarbage');
    const [{ usedSize }, { nodes, jsEventListeners }] = [
      await devtools.send('Runtime.getHeapUsage'),
      await devtools.send('Memory.getDOMCounters'),
    ];
    rows.push([times, Math.round(usedSize / 1000), nodes, jsEventListeners]);
  }
  return rows;
}

export default async function element() {
  const [server, browser] = await Promise.all([serve(), launchChromium()]);
  const open = async (library) => {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/?${new URLSearchParams({ library })}`);
    return page;
  };
  try {
    const rows = [];
    for (const count of SIZES) rows.push(...(await compare(open, count)));
    const head = ['Fields', 'Library', 'Keystroke: script', 'with layout', 'Submit: script', 'with layout'];
    printTable(`Element in Chromium ${browser.version()}: milliseconds, best of ${ROUNDS}`, head, rows);
    printTable(
      'Connect, submit and remove',
      ['Times', 'Heap (kB)', 'Nodes', 'Listeners'],
      await heapAfterChurn(await open('lazy-form')),
    );
  } finally {
    await browser.close();
    server.close();
  }
}
