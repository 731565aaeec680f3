// Lists an example's own files beside it. No part of the example itself.
import { highlight } from './highlight.js';

/** The page's `<lazy-form>` as it was written, moved to the margin. */
function formOf(page) {
  const [, indent] = page.match(/^( *)<\/lazy-form>/m);
  return page.match(/<lazy-form[ >][^]*<\/lazy-form>/)[0].replaceAll(`\n${indent}`, '\n');
}

async function listing(file, index) {
  const text = await (await fetch(file)).text();
  const language = file.split('.').pop();
  const details = Object.assign(document.createElement('details'), { open: index === 0 });
  const summary = Object.assign(document.createElement('summary'), { textContent: file });
  const code = Object.assign(document.createElement('pre'), { className: 'code', tabIndex: 0 });
  highlight(code, language === 'html' ? formOf(text) : text.trimEnd(), language);
  details.append(summary, code);
  return details;
}

const aside = document.querySelector('[data-source]');
aside.append(...(await Promise.all(aside.dataset.source.split(' ').map(listing))));
