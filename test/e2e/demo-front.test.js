import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { inProject } from '../../demo/files.js';
import {
  accepted,
  accessible,
  eventually,
  hasFocus,
  REFUSED,
  says,
  slot,
  type,
  typeAll,
  useSite,
} from './demo-support.js';

describe('the front page', () => {
  const { visit } = useSite();
  const preview = (page) => page.frameLocator('#preview iframe');
  const json = async (locator) => JSON.parse(await locator.textContent());

  it(
    'shows the rules that it uses',
    visit('', async (page) => {
      await says(page.locator('#signup-rules'), readFileSync(inProject('demo/front/signup.yaml'), 'utf8'));
    }),
  );

  it(
    'stops a bad sign-up, cleans a good one and shows the verdict',
    visit('', async (page) => {
      await typeAll(page, { email: 'ada@' });
      await says(slot(page, 'email'), /e-mail address/);
      await says(page.locator('#signup-rules .current'), /^email:/);
      await page.keyboard.press('Enter');
      await hasFocus(page.locator('#name'));
      await says(page.locator('#signup-verdict'), /Nothing sent/);
      await accessible(page);

      await typeAll(page, { name: ' Ada   Byron ', email: ' ADA@Example.com', password: 'ninechars' });
      await page.keyboard.press('Enter');
      await says(page.locator('#signup-verdict'), /^Accepted.*Twelve or more/);
      expect(await page.inputValue('#email')).to.equal('ada@example.com');
      expect(await json(page.locator('#signup-verdict pre'))).to.eql({
        name: 'Ada Byron',
        email: 'ada@example.com',
        password: '(not shown)',
      });
      await accessible(page);
    }),
  );

  it(
    'has the server refuse what is sent unchecked',
    visit(
      '',
      async (page) => {
        await typeAll(page, { name: 'Ada', email: 'ada@', password: 'long enough by far' });
        const message = await slot(page, 'email').textContent();
        await page.getByRole('button', { name: 'Send unchecked' }).press('Enter');
        await says(page.locator('#signup-verdict li'), `email ${message}`);
      },
      { expects: [REFUSED] },
    ),
  );

  it(
    'signs up with scripts off',
    visit(
      '',
      async (page) => {
        await typeAll(page, { name: 'Ada', email: 'ada@' });
        await page.keyboard.press('Enter');
        await says(slot(page, 'email'), /e-mail address/);
        await typeAll(page, { email: 'ADA@example.com', password: 'long enough by far' });
        await page.keyboard.press('Enter');
        expect(await accepted(page)).to.include({ name: 'Ada', email: 'ada@example.com' });
      },
      { javaScriptEnabled: false, expects: [REFUSED] },
    ),
  );

  it(
    'gets the same data at both ends of the playground',
    visit('', async (page) => {
      await says(page.locator('#verdict'), /^Refusedguest/);
      await typeAll(preview(page), { guest: ' ada  byron', mobile: '07400 123456' });
      await page.keyboard.press('Enter');
      const data = { guest: 'Ada Byron', seats: 2, remind: false, mobile: '+447400123456', note: '' };
      await says(page.locator('#submitted'), /^Valid/);
      expect(await json(page.locator('#cleaned'))).to.eql(data);
      await eventually(async () => expect(await json(page.locator('#verdict pre'))).to.eql(data));
    }),
  );

  it(
    'follows edits of the rules and the HTML',
    visit(
      '',
      async (page) => {
        await type(page.locator('#rules'), 'age: [Int, Min: 18]');
        await type(page.locator('#html'), '<form><label>Age <input name="age"></label></form>');
        await type(preview(page).getByLabel('Age'), '17');
        await says(preview(page).locator('[data-message-for=age]'), /18/);
        await says(page.locator('#verdict'), /^Refusedage.*18/);
        await accessible(page);
      },
      { expects: [/^lazy-form: /] },
    ),
  );

  it(
    'marks a mistake in the rules at its line until it is mended',
    visit(
      '',
      async (page) => {
        await type(page.locator('#rules'), 'guest: Trim\nseats: Requird');
        await says(page.locator('#rules-error'), /Requird.*line 2/);
        await says(page.locator('.faulty'), 'seats: Requird\n');
        await says(page.locator('#verdict'), /Requird.*line 2/);
        await accessible(page);
        await page.keyboard.press('ArrowLeft');
        await page.keyboard.press('e');
        await says(page.locator('#verdict'), /^Accepted/);
        await says(page.locator('#rules-error'), '');
        expect(await page.locator('.faulty').count()).to.equal(0);

        await page.fill('#rules', '');
        await says(page.locator('#rules-error'), /\w/);
      },
      { expects: [/^lazy-form: /] },
    ),
  );

  it(
    'runs no script from the HTML',
    visit(
      '',
      async (page) => {
        await page.fill(
          '#html',
          `<script>top.ran = 1</script><img src="x" onerror="top.ran = 1">
      <iframe srcdoc="<script>top.ran = 1</script>"></iframe><a href="javascript:top.ran = 1">Link</a>
      <form action="javascript:top.ran = 1" onclick="top.ran = 1">
        <input name="guest" value="Ada"><input name="seats" value="2"><input name="localName"><input name="removeAttribute">
        <button formaction="javascript:top.ran = 1">Go</button>
      </form>`,
        );
        await says(
          page.locator('#html-remark'),
          'Left out: <script>, <img>, <iframe>, <a>, action, onclick, formaction.',
        );
        await preview(page).getByRole('button', { name: 'Go' }).click();
        await says(page.locator('#submitted'), /^Valid/);

        // The frame's policy holds by itself, should anything get past the list.
        await preview(page)
          .locator('button')
          .evaluate((button) => button.setAttribute('onclick', 'top.ran = 1'));
        await preview(page).getByRole('button', { name: 'Go' }).click();
        expect(await page.evaluate(() => window.ran)).to.equal(undefined);
      },
      { expects: [/Content Security Policy/] },
    ),
  );
});
