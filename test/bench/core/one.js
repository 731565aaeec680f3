// Measures one library, in a process of its own, and prints its calls per second as JSON.
import assert from 'node:assert/strict';
import { libraries } from './libraries.js';
import { cleaned, failing, posts } from './work.js';

const ROUNDS = 15;
const ROUND_MS = 40;

/** The best round, since other work on the machine only ever slows one down. */
function perSecond(work, batch) {
  let best = 0;
  for (let round = -5; round < ROUNDS; round++) {
    const start = performance.now();
    let calls = 0;
    while (performance.now() - start < ROUND_MS) {
      for (let call = 0; call < batch; call++, calls++) globalThis.kept = work();
    }
    if (round >= 0) best = Math.max(best, (calls / (performance.now() - start)) * 1000);
  }
  return best;
}

const { load, readsFormData } = libraries[process.argv[2]];
const create = await load();
const validate = create();
// Parsed, as a server's strings are, rather than the literals of a source file.
const { valid, invalid } = JSON.parse(JSON.stringify(posts));
const formData = new FormData();
for (const entry of Object.entries(valid)) formData.append(...entry);
const fromFormData = readsFormData ? () => validate(formData) : () => validate(Object.fromEntries(formData));

for (const { data } of [validate(valid), fromFormData()]) assert.deepEqual({ ...data }, cleaned);
assert.deepEqual(
  validate(invalid)
    .messages.map(([field, text]) => text && field)
    .sort(),
  failing,
);

const rates = {
  valid: perSecond(() => validate(valid), 200),
  invalid: perSecond(() => validate(invalid), 200),
  formData: perSecond(fromFormData, 200),
  create: perSecond(create, 1),
};
console.log(JSON.stringify(rates));
