import { LABELS } from './labels.js';

const lazyForm = document.querySelector('lazy-form');
const menu = document.querySelector('#language');

function speak(language) {
  const { dir = 'ltr', ...texts } = LABELS[language];
  for (const element of lazyForm.querySelectorAll('[data-text]')) element.textContent = texts[element.dataset.text];
  lazyForm.lang = menu.value = language;
  lazyForm.dir = dir;
  // The form posts to the page's URL, so the server words its messages alike.
  history.replaceState(null, '', `?lang=${language}`);
}

menu.addEventListener('change', () => speak(menu.value));

const asked = new URLSearchParams(location.search).get('lang');
speak(Object.hasOwn(LABELS, asked) ? asked : 'en');
