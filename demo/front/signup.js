// The form at the top of the front page.
import { askServer, showVerdict } from './verdict.js';

const form = document.querySelector('#signup');
const rules = document.querySelector('#signup-rules');
const box = document.querySelector('#signup-verdict');

// An invalid submit never gets here, unless its button has `formnovalidate`.
form.addEventListener('submit', async (event) => {
  event.preventDefault();
  const verdict = await askServer(form.action, new FormData(form));
  showVerdict(box, verdict);
  if (verdict.errors?.length) form.closest('lazy-form').setErrors(verdict.errors);
  else box.scrollIntoView({ block: 'nearest' });
});

function markRulesOf(name) {
  let key;
  for (const line of rules.children) {
    key = line.querySelector('.token-name')?.textContent ?? key;
    line.classList.toggle('current', key === name);
  }
}

form.addEventListener('focusin', ({ target }) => markRulesOf(target.name));
form.addEventListener('focusout', () => markRulesOf());
