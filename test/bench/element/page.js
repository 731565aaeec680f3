// Runs in the browser. Every library guards the same form: text fields that are required and need three characters.
/* global $, JustValidate, Pristine */
const fields = (count, extra) =>
  Array.from({ length: count }, (_, index) => {
    const [attributes = '', after = ''] = extra(`f${index}`);
    return `<div class="form-group"><label for="f${index}">Field ${index}</label><input id="f${index}" name="f${index}" ${attributes}>${after}</div>`;
  }).join('');

const formOf = (count, extra = () => []) => `<form>${fields(count, extra)}<button>Send</button></form>`;
const namesOf = (count) => Array.from({ length: count }, (_, index) => `f${index}`);

const lazyForm = (extra) => async (box, count) => {
  box.innerHTML = `<lazy-form>${formOf(count, extra)}</lazy-form>`;
  box.firstChild.rules = Object.fromEntries(namesOf(count).map((name) => [name, ['Required', { Length: { min: 3 } }]]));
  await box.firstChild.ready;
};

/** Each sets a form up as its manual says. */
const SET_UP = {
  'lazy-form': lazyForm(),
  'lazy-form, with slots': lazyForm((name) => ['', `<div slot="message:${name}"></div>`]),
  Pristine(box, count) {
    box.innerHTML = formOf(count, () => ['data-pristine-required data-pristine-minlength="3"']);
    const pristine = new Pristine(box.firstChild);
    box.firstChild.addEventListener('submit', (event) => pristine.validate() || event.preventDefault());
  },
  'just-validate'(box, count) {
    box.innerHTML = formOf(count);
    const validator = new JustValidate(box.firstChild);
    for (const name of namesOf(count)) {
      validator.addField(`#${name}`, [{ rule: 'required' }, { rule: 'minLength', value: 3 }]);
    }
  },
  'jQuery Validation'(box, count) {
    box.innerHTML = formOf(count);
    $(box.firstChild).validate({
      rules: Object.fromEntries(namesOf(count).map((name) => [name, { required: true, minlength: 3 }])),
    });
  },
};

const rest = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Milliseconds of script, with the microtasks it starts, and then of the layout it leaves to be done. */
async function time(work) {
  const start = performance.now();
  work();
  for (let turn = 0; turn < 10; turn++) await undefined;
  const script = performance.now() - start;
  void document.body.offsetHeight;
  return { script, total: performance.now() - start };
}

const hasMessage = (input) => input.parentNode.innerText.trim() !== input.labels[0].textContent;

function expect(truth, what) {
  if (!truth) throw new Error(`The library did not ${what}`);
}

/** One failing submit of a fresh form, then keystrokes that each change the message of one field. */
window.measure = async (library, count, keystrokes) => {
  const box = document.body.appendChild(document.createElement('div'));
  await SET_UP[library](box, count);
  await rest();
  const form = box.querySelector('form');
  const submit = await time(() => form.requestSubmit());
  await rest();
  expect(hasMessage(form.elements[0]) && hasMessage(form.elements[count - 1]), 'show its errors');

  const input = form.elements[count >> 1];
  const key = { script: 0, total: 0 };
  input.focus();
  const press = (value) => {
    input.value = value;
    void document.body.offsetHeight;
    return time(() => {
      input.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText' }));
      input.dispatchEvent(new KeyboardEvent('keyup', { bubbles: true, key: 'a' }));
    });
  };
  for (let stroke = 0; stroke < keystrokes; stroke++) {
    const { script, total } = await press(stroke % 2 ? '' : 'a');
    key.script += script / keystrokes;
    key.total += total / keystrokes;
  }
  await press('abc');
  await rest();
  expect(!hasMessage(input), 'clear an error');
  box.remove();
  return { submit, key };
};

window.churn = async (times) => {
  for (let time = 0; time < times; time++) {
    const box = document.body.appendChild(document.createElement('div'));
    await SET_UP['lazy-form'](box, 10);
    box.querySelector('form').requestSubmit();
    box.remove();
  }
  await rest();
};
