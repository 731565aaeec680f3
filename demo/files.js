import { fileURLToPath } from 'node:url';

export const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** All that is public, by URL path. The server and the static site both go by this list. A folder ends in a slash. */
export const PUBLIC = {
  'index.html': inProject('index.html'),
  'demo/assets/': inProject('demo/assets'),
  'demo/examples/': inProject('demo/examples'),
  'demo/front/': inProject('demo/front'),
  'demo/playground/': inProject('demo/playground'),
  'lazy-form/': inProject('dist/browser'),
  'bootstrap/bootstrap.min.css': fileURLToPath(import.meta.resolve('bootstrap/dist/css/bootstrap.min.css')),
};
