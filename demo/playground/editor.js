import { highlight } from '../assets/highlight.js';

const PAUSE_MS = 300;

/** Colours and numbers a textarea's lines, and calls `onPause` when typing pauses. */
export function createEditor(textarea, language, onPause) {
  const copy = Object.assign(document.createElement('pre'), { className: 'code', ariaHidden: 'true' });
  let timer;
  textarea.before(copy);
  highlight(copy, textarea.value, language);
  textarea.addEventListener('input', () => {
    highlight(copy, textarea.value, language);
    clearTimeout(timer);
    timer = setTimeout(onPause, PAUSE_MS);
  });
  return {
    get text() {
      return textarea.value;
    },
    /** Marks an error's line, or with no error clears the mark. */
    mark(error) {
      textarea.ariaInvalid = error ? 'true' : null;
      [...copy.children].forEach((line, index) => line.classList.toggle('faulty', index + 1 === error?.line));
    },
  };
}
