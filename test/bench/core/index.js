import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { printTable } from '../table.js';
import { libraries } from './libraries.js';

const PASSES = 3;
const ONE = fileURLToPath(new URL('one.js', import.meta.url));

export default function core() {
  const best = {};
  // The libraries take turns, so that a slow spell of the machine does not fall on one alone.
  for (let pass = 0; pass < PASSES; pass++) {
    for (const [name, { generates }] of Object.entries(libraries)) {
      const flags = generates ? [] : ['--disallow-code-generation-from-strings'];
      const rates = JSON.parse(execFileSync(process.execPath, [...flags, ONE, name]));
      best[name] ??= rates;
      for (const kind in rates) best[name][kind] = Math.max(best[name][kind], rates[kind]);
    }
  }
  const thousands = (rate) => Math.round(rate / 1000).toLocaleString('en');
  printTable(
    'Core: thousands of forms a second',
    ['Library', 'Needs eval', 'Valid', 'Invalid', 'Valid FormData', 'Create (µs)'],
    Object.entries(best).map(([name, { valid, invalid, formData, create }]) => [
      name,
      libraries[name].generates ? 'yes' : 'no',
      ...[valid, invalid, formData].map(thousands),
      (1e6 / create).toFixed(0),
    ]),
  );
}
