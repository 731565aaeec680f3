import { html } from 'hono/html';
import { describeFiles } from '../assets/json.js';

const SECRETS = new Set(['password', 'confirm']);

/** Cleaned data that is fit to send back: no passwords, and files by name only. */
export const presentable = (data) =>
  JSON.parse(JSON.stringify(data, (key, value) => (SECRETS.has(key) ? '(not shown)' : describeFiles(key, value))));

export const acceptedPage = ({ data, warnings }) =>
  html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Accepted · lazy-form</title>
        <link rel="icon" href="/demo/assets/icon.svg" />
        <link rel="stylesheet" href="/demo/assets/site.css" />
      </head>
      <body>
        <header class="masthead">
          <a class="wordmark" href="/">lazy-form</a><a href="/#examples">All examples</a>
        </header>
        <main class="example">
          <div>
            <h1>Accepted</h1>
            <p class="intro">The server checked the post with the same rules and got this data. It kept nothing.</p>
            <pre class="code" id="data">${JSON.stringify(data, null, 2)}</pre>
            ${warnings.map(({ field, message }) => html`<p class="caution">Warning on ${field}: ${message}</p>`)}
            <p class="actions"><a href="./">Back to the form</a></p>
          </div>
        </main>
      </body>
    </html>`;
