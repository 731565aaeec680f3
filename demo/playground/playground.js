// Joins the two editors to the form in the frame, and the form to the two results.
import { highlight } from '../assets/highlight.js';
import { pretty } from '../assets/json.js';
import { askServer, showVerdict } from '../front/verdict.js';
import { createEditor } from './editor.js';
import { sanitize } from './sanitize.js';

const PAUSE_MS = 300;

const byId = (id) => document.getElementById(id);

// The frame keeps a visitor's ids and styles apart from the page's.
const frame = Object.assign(document.createElement('iframe'), {
  title: 'Your form',
  src: 'demo/playground/frame.html',
});
await new Promise((resolve) => {
  frame.addEventListener('load', resolve);
  byId('preview').append(frame);
});
const { body } = frame.contentDocument;
const lazyForm = body.querySelector('lazy-form');
const rules = createEditor(byId('rules'), 'yaml', applyRules);
const html = createEditor(byId('html'), 'html', applyHtml);
let turn = 0;
let lastError;

function showResults() {
  const mine = ++turn;
  highlight(byId('cleaned'), pretty(lazyForm.data), 'json');
  byId('submitted').textContent = '';
  setTimeout(async () => {
    if (mine !== turn) return;
    const sent = new FormData(lazyForm.querySelector('form') ?? undefined);
    sent.set('playground:rules', rules.text);
    const verdict = await askServer('demo/playground/check', sent);
    if (mine === turn) showVerdict(byId('verdict'), verdict);
  }, PAUSE_MS);
}

function showRulesError(error) {
  lastError = error;
  rules.mark(error);
  byId('rules-error').textContent = error?.message ?? '';
  showResults();
}

function applyRules() {
  // The empty comment keeps the text from being read as no rules at all, or as a URL.
  const text = `${rules.text}\n#`;
  // The same text again fires no event, but typing has wiped the mark.
  if (text === lazyForm.rules) return showRulesError(lastError);
  lazyForm.rules = text;
}

function applyHtml() {
  const { nodes, dropped } = sanitize(html.text, frame.contentDocument);
  const remarks = [
    dropped.length ? `Left out: ${dropped.join(', ')}.` : '',
    nodes.querySelector('form') ? '' : 'There is no <form> to check.',
  ];
  byId('html-remark').textContent = remarks.join(' ').trim();
  lazyForm.replaceChildren(nodes);
  showResults();
}

lazyForm.addEventListener('lazy-ready', () => showRulesError());
lazyForm.addEventListener('lazy-error', ({ detail }) => showRulesError(detail.error));
lazyForm.addEventListener('input', showResults);
lazyForm.addEventListener('reset', () => setTimeout(showResults));
lazyForm.addEventListener('submit', (event) => event.preventDefault());
lazyForm.addEventListener('lazy-submit', () => (byId('submitted').textContent = 'Valid: a real page would post now.'));
new ResizeObserver(() => (frame.height = body.offsetHeight + 1)).observe(body);

applyHtml();
applyRules();
