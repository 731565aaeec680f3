const lazyForm = document.querySelector('lazy-form');
const steps = [...document.querySelectorAll('.step')];
const [back, next, send] = ['back', 'next', 'send'].map((id) => document.getElementById(id));
let current;

function show(index) {
  current = index;
  steps.forEach((step, at) => (step.hidden = at !== index));
  back.hidden = index === 0;
  next.hidden = index === steps.length - 1;
  send.hidden = !next.hidden;
}

function go(index) {
  show(index);
  steps[index].querySelector('legend').focus();
}

async function advance() {
  const index = current;
  const { ok } = await lazyForm.validate(steps[index]);
  if (ok) go(index + 1);
  else steps[index].querySelector('[aria-invalid=true]')?.focus();
}

back.addEventListener('click', () => go(current - 1));
next.addEventListener('click', advance);

// Enter in a field would submit the whole form.
lazyForm.addEventListener('keydown', (event) => {
  if (event.key !== 'Enter' || event.isComposing || next.hidden || !event.target.matches('input')) return;
  event.preventDefault();
  advance();
});

// A page that the server has sent back opens at its first error.
const failed = steps.findIndex((step) => step.querySelector('[aria-invalid=true]'));
show(Math.max(failed, 0));
