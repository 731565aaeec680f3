// Serves the demo on the loopback interface.
import { once } from 'node:events';
import { createAdaptorServer } from '@hono/node-server';
import { buildLibraryIfMissing } from './library.js';

const HOST = '127.0.0.1';
const DEFAULT_PORT = 8000;

buildLibraryIfMissing();
// Only now, since the app imports what was just built.
const { app } = await import('./server/app.js');
const server = createAdaptorServer({ fetch: app.fetch });
const listen = (port) => once(server.listen(port, HOST), 'listening');

try {
  await listen(Number(process.env.PORT || DEFAULT_PORT));
} catch (error) {
  if (process.env.PORT || error.code !== 'EADDRINUSE') {
    console.error(`The demo cannot start: ${error.message}`);
    process.exit(1);
  }
  await listen(0);
}
console.log(`The lazy-form demo is at http://${HOST}:${server.address().port}/`);
