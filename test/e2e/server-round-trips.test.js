import { getRequestListener } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { expect } from 'chai';
import express from 'express';
import { Hono } from 'hono';
import { createValidator } from 'lazy-form/core';
import { validateBody } from 'lazy-form/node';
import { errorResponse, fillForm, remoteHandler, rulesScript, validateRequest } from 'lazy-form/server';
import { createApp, documentOf, errorsOn, inProject, readiness, useSite } from './site.js';

const RULES = `
  name: [Trim, Required, Remote: NameFree]
  email: [Trim, Case: lower, Required, Email]
  password: [Required, Length: { min: 8 }]
  age: Int
  scan: { File: { max_size: 1KB, accept: [.csv] } }`;

const SEND_BY_FETCH = `<script type="module">
  const element = document.querySelector('lazy-form');
  element.addEventListener('lazy-submit', async (event) => {
    event.preventDefault();
    const response = await fetch(location.href, { method: 'POST', body: event.detail.formData });
    if (response.ok) document.querySelector('h1').textContent = 'Welcome';
    else element.setErrors(await response.json());
  });
</script>`;

const WELCOME = '<!doctype html><h1>Welcome</h1>';
const PERSON = { name: ' Bo ', email: 'Bo@Example.ORG', password: 'long enough', age: '36' };
const CLEANED = { name: 'Bo', email: 'bo@example.org', password: 'long enough', age: 36, scan: null };

let taken, asked, accepted;

const validator = createValidator(RULES, {
  customRules: { NameFree: async (name) => asked.push(name) && (!taken.has(name) || 'That name is taken') },
});
const check = remoteHandler(validator);

const formPage = ({ element = '', form = '', script = '' } = {}) =>
  documentOf(`<lazy-form ${element}>${rulesScript(validator)}
    <form method="post" ${form}>
      <div slot="summary"></div>
      <label>Name <input name="name"></label><p slot="message:name"></p>
      <label>E-mail <input name="email"></label>
      <label>Password <input name="password" type="password"></label>
      <label>Age <input name="age"></label>
      <label>Scan <input name="scan" type="file"></label>
      <button>Send</button>
    </form>
  </lazy-form>${script}`);

const PAGES = {
  native: formPage(),
  fetch: formPage({ script: SEND_BY_FETCH }),
  upload: formPage({ form: 'enctype="multipart/form-data"' }),
  remote: formPage({ element: 'remote="/check"' }),
};

function expressServer() {
  const relay = async (answer, response) =>
    response
      .status(answer.status)
      .type('json')
      .send(await answer.text());
  return createApp()
    .post('/check', express.raw({ type: 'multipart/form-data' }), async ({ method, headers, body }, response) =>
      relay(await check(new Request('http://localhost', { method, headers, body })), response),
    )
    .get('/:page', ({ params }, response) => response.send(PAGES[params.page]))
    .post('/:page', validateBody(validator), ({ params, validation }, response) => {
      if (!validation.ok && params.page === 'fetch') return relay(errorResponse(validation), response);
      if (!validation.ok) return response.status(422).send(fillForm(PAGES[params.page], validation));
      accepted.push(validation.data);
      return response.send(WELCOME);
    });
}

function honoServer() {
  const rewriteRequestPath = (path) => path.slice('/lazy-form'.length);
  const app = new Hono()
    .use('/lazy-form/*', serveStatic({ root: inProject('dist/browser'), rewriteRequestPath }))
    .post('/check', (context) => check(context.req.raw))
    .get('/:page', (context) => context.html(PAGES[context.req.param('page')] ?? ''))
    .post('/:page', async (context) => {
      const page = context.req.param('page');
      const result = await validateRequest(validator, context.req.raw);
      if (!result.ok) {
        return page === 'fetch' ? errorResponse(result) : context.html(fillForm(PAGES[page], result), 422);
      }
      accepted.push(result.data);
      return context.html(WELCOME);
    });
  return getRequestListener(app.fetch, { overrideGlobalObjects: false });
}

async function enter(page, values) {
  for (const [name, value] of Object.entries(values)) await page.fill(`[name=${name}]`, value);
}

async function sendToWelcome(page) {
  await page.click('button');
  await page.getByText('Welcome').waitFor();
}

async function sendToErrors(page) {
  await page.click('button');
  await page.waitForSelector('[slot=summary] li');
  await page.waitForLoadState();
}

for (const [name, createListener] of Object.entries({ Express: expressServer, Hono: honoServer })) {
  describe(`a browser and ${name}`, () => {
    const open = useSite(createListener());

    async function openFilled(path, values) {
      const { page } = await open(path);
      expect(await readiness(page)).to.eql([true]);
      await enter(page, { ...PERSON, ...values });
      return page;
    }

    beforeEach(() => {
      [taken, asked, accepted] = [new Set(['Ana']), [], []];
    });

    it('stop an invalid post in the page, and pass a mended one natively', async () => {
      const page = await openFilled('/native', { age: 'x' });
      await sendToErrors(page);
      expect([Object.keys(await errorsOn(page)), asked]).to.eql([['age'], []]);
      await enter(page, { age: '36' });
      await sendToWelcome(page);
      expect(accepted).to.eql([CLEANED]);
    });

    it("show the server's errors after a post by fetch", async () => {
      const page = await openFilled('/fetch', { name: 'Ana' });
      await sendToErrors(page);
      expect(await errorsOn(page)).to.eql({ name: 'That name is taken' });
      await enter(page, { name: 'Bo' });
      expect(await errorsOn(page)).to.eql({});
      await sendToWelcome(page);
      expect(accepted).to.eql([CLEANED]);
    });

    it('refuse a large file in the page, and carry a small one whole', async () => {
      const page = await openFilled('/upload');
      const choose = (buffer) => page.setInputFiles('[name=scan]', { name: 'größe.csv', mimeType: 'text/csv', buffer });
      await choose(Buffer.alloc(1025));
      await sendToErrors(page);
      expect([Object.keys(await errorsOn(page)), asked]).to.eql([['scan'], []]);
      await choose(Buffer.from('a,b\r\n1,2\r\n'));
      await sendToWelcome(page);
      const [{ scan }] = accepted;
      expect([scan.name, await scan.text()]).to.eql(['größe.csv', 'a,b\r\n1,2\r\n']);
    });

    it('run a Remote step as the field is left, and again on the real submit', async () => {
      const page = await openFilled('/remote', { name: 'Ana' });
      await page.getByText('That name is taken').first().waitFor();
      await enter(page, { name: 'Bo' });
      await page.waitForSelector('[name=name][data-lazy-state=valid]');
      taken.add('Bo');
      await sendToErrors(page);
      expect([asked, accepted]).to.eql([['Ana', 'Bo', 'Bo'], []]);
      expect(await errorsOn(page)).to.eql({ name: 'That name is taken' });
    });

    it('show the same messages with scripts off, which the element adopts once it loads', async () => {
      const wrong = { ...PERSON, name: 'Ana', email: 'bo@', age: '"><b>' };
      const { page: plain } = await open('/native', { javaScriptEnabled: false });
      await enter(plain, wrong);
      await sendToErrors(plain);
      const errors = await errorsOn(plain);
      expect(Object.keys(errors)).to.eql(['name', 'email', 'age']);
      expect([await plain.inputValue('[name=age]'), await plain.inputValue('[name=password]')]).to.eql([wrong.age, '']);

      // Scripts cannot be turned on in a page that began without, so this one posts past the element.
      const page = await openFilled('/native', wrong);
      await Promise.all([page.waitForEvent('load'), page.$eval('form', (form) => form.submit())]);
      expect(await readiness(page)).to.eql([true]);
      expect(await errorsOn(page)).to.eql(errors);
      expect(await page.locator('li').allTextContents()).to.eql(await plain.locator('li').allTextContents());
      await enter(page, { email: PERSON.email });
      expect(Object.keys(await errorsOn(page))).to.eql(['name', 'age']);
      await enter(page, PERSON);
      await sendToWelcome(page);
      expect(accepted).to.eql([CLEANED]);
    });
  });
}
