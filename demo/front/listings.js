import { highlight } from '../assets/highlight.js';

for (const listing of document.querySelectorAll('pre[data-language]')) {
  highlight(listing, listing.textContent, listing.dataset.language);
}
