// Copies the demo to site/, or to the folder given, for a host that serves only files.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inProject, PUBLIC } from './files.js';
import { buildLibraryIfMissing } from './library.js';

const NOTE = `<p class="static-note">This copy of the demo has no server, so nothing is sent and the checks that
  need one are left out. Run <code>npm start</code> for the whole of it.</p>`;
const STAND_IN = '<script type="module" src="../../assets/no-server.js"></script>';

const [, , given] = process.argv;
const site = given ?? inProject('site');

function edit(path, change) {
  const file = join(site, path);
  writeFileSync(file, change(readFileSync(file, 'utf8')));
}

const addNote = (html) => html.replace(/<lazy-form[ >]|<form /, (tag) => NOTE + tag);

buildLibraryIfMissing();
// A folder that was named on the command line may hold other things.
if (!given) rmSync(site, { recursive: true, force: true });
for (const [path, source] of Object.entries(PUBLIC)) cpSync(source, join(site, path), { recursive: true });

edit('index.html', (html) => addNote(html).replace('<html ', '<html data-static '));
for (const name of readdirSync(join(site, 'demo/examples'))) {
  edit(`demo/examples/${name}/index.html`, (html) =>
    html.includes('<lazy-form')
      ? addNote(html).replace('</head>', `${STAND_IN}</head>`)
      : addNote(html).replace('<button', '<button disabled'),
  );
}
console.log(`The static demo is in ${site}`);
