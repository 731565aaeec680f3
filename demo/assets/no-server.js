// The static site adds this to each example: it shows what would have been sent, and sends nothing.
import { pretty } from './json.js';

const lazyForm = document.querySelector('lazy-form');
const status = Object.assign(document.createElement('div'), { className: 'static-result', role: 'status' });
lazyForm.removeAttribute('remote');
lazyForm.after(status);

function showInstead(event) {
  event.preventDefault();
  event.stopPropagation();
  const words = 'The browser accepts this. With a server, it would be sent and checked again.';
  const data = Object.entries(event.detail.data).filter(([name]) => name !== 'password' && name !== 'confirm');
  status.replaceChildren(
    Object.assign(document.createElement('p'), { textContent: words }),
    Object.assign(document.createElement('pre'), { className: 'code', textContent: pretty(Object.fromEntries(data)) }),
  );
  status.scrollIntoView({ block: 'nearest' });
}

addEventListener('lazy-submit', showInstead, { capture: true });
lazyForm.addEventListener('input', () => status.replaceChildren());
