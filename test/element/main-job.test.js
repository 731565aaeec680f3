import { expect, waitUntil } from '@open-wc/testing';
import { click, press, type } from '../support/user.js';
import { heard, messageOf, mount, stateOf } from './page.js';

const RULES = `
  email: [Trim, Case: lower, Required, Email]
  password: [Required, Length: { min: 8 }]
  confirm: { Same: password }
`;
const CONTROLS = `
  <label>E-mail <input name="email"></label><p slot="message:email"></p>
  <label>Password <input name="password" type="password"></label>
  <label>Again <input name="confirm" type="password"></label>`;

describe('a plain form with a few rules', () => {
  it('shows an error when typing pauses, and drops it with the keystroke that mends it', async () => {
    const { control, $ } = await mount(RULES, CONTROLS, { attributes: 'delay="50"' });
    await click(control('email'));
    await type('ana@example');
    await waitUntil(() => messageOf(control('email')));
    expect($('p').textContent).to.contain('e-mail address');
    expect(control('email').getAttribute('aria-invalid')).to.equal('true');
    await type('.o');
    expect([$('p').textContent, stateOf(control('email'))]).to.eql(['', 'valid']);
    expect(control('email').hasAttribute('aria-describedby')).to.equal(false);
  });

  it('blocks an invalid submit, shows each error and focuses the first', async () => {
    const { element, control, send, inbox } = await mount(RULES, CONTROLS);
    const blocked = heard(element, 'lazy-invalid');
    await click(send);
    expect(blocked[0].errors.map(({ field }) => field)).to.eql(['email', 'password']);
    expect(messageOf(control('password'))).to.equal('Complete this field.');
    expect(document.activeElement === control('email')).to.equal(true);
    expect(await inbox.posts()).to.eql([]);
  });

  it('writes cleaned text back and posts it', async () => {
    const { element, control, inbox } = await mount(RULES, CONTROLS);
    const sent = heard(element, 'lazy-submit');
    await click(control('email'));
    await type(' Ana@Example.ORG ');
    expect(control('email').value).to.equal(' Ana@Example.ORG ');
    await press('Tab');
    expect(control('email').value).to.equal('ana@example.org');
    await type('long enough');
    await press('Tab');
    await type('long enough\n');
    const fields = { email: 'ana@example.org', password: 'long enough', confirm: 'long enough' };
    expect((await inbox.posts(1)).map((post) => post.fields)).to.eql([fields]);
    expect(sent[0].data).to.eql(fields);
  });

  it('checks rows, a list and a dependant', async () => {
    const { control, send } = await mount(
      'cc[]: Email\nlines[].qty: [Required, Int]\ngift: Boolean\nnote: { Required: true, when: gift }',
      `<input name="cc[]" value="a@example.org"><input name="cc[]" value="b">
       <input name="lines[0][qty]" value="1"><input name="lines[4][qty]" value="x">
       <input name="gift" type="checkbox" checked><input name="note">`,
    );
    await click(send);
    const names = [['cc[]', 0], ['cc[]', 1], ['lines[0][qty]'], ['lines[4][qty]'], ['note']];
    expect(names.map((name) => stateOf(control(...name)))).to.eql(['valid', 'invalid', 'valid', 'invalid', 'invalid']);
    await click(control('gift'));
    expect(messageOf(control('note'))).to.equal('');
  });

  it('waits for an asynchronous rule, and posts once', async () => {
    let calls = 0;
    const Free = async (value) => ++calls && value !== 'taken';
    const { control, send, inbox } = await mount('name: Free', '<input name="name" value="taken">', {
      properties: { customRules: { Free } },
    });
    await click(send);
    await waitUntil(() => stateOf(control('name')) === 'invalid');
    control('name').value = 'free';
    await click(send);
    expect((await inbox.posts(1)).map((post) => post.fields)).to.eql([{ name: 'free' }]);
    expect(calls).to.equal(2);
  });
});
