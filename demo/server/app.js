import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { secureHeaders } from 'hono/secure-headers';
import { PUBLIC } from '../files.js';
import { forms } from './forms.js';
import { playground } from './playground.js';

export const app = new Hono();

app.use(
  secureHeaders({
    contentSecurityPolicy: {
      defaultSrc: ["'self'"],
      // Bootstrap's icons are data URLs, and the playground's HTML may hold styles.
      imgSrc: ["'self'", 'data:'],
      styleSrc: ["'self'", "'unsafe-inline'"],
    },
  }),
);

app.route('/', forms);
app.route('/demo/playground', playground);

app.get('/', serveStatic({ path: PUBLIC['index.html'] }));
// An example's links are relative to its folder.
app.get('/demo/examples/:name{[a-z-]+}', (c) => c.redirect(`${c.req.path}/`));
for (const [path, source] of Object.entries(PUBLIC)) {
  if (!path.endsWith('/')) app.get(`/${path}`, serveStatic({ path: source }));
  else app.get(`/${path}*`, serveStatic({ root: source, rewriteRequestPath: (url) => url.slice(path.length) }));
}
