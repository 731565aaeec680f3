import { highlight } from '../assets/highlight.js';
import { pretty } from '../assets/json.js';

const NO_SERVER = 'This copy of the demo has no server. Run npm start to get its verdict too.';

function make(tag, className, ...children) {
  const element = Object.assign(document.createElement(tag), { className });
  element.append(...children);
  return element;
}

/** Resolves to the server's answer, or to `{ problem }` if there is none. */
export async function askServer(url, body) {
  if ('static' in document.documentElement.dataset) return { problem: NO_SERVER };
  try {
    return await (await fetch(url, { method: 'POST', body, headers: { accept: 'application/json' } })).json();
  } catch {
    return { problem: 'The server did not answer.' };
  }
}

export function showVerdict(box, { problem, data, errors = [], warnings = [] }) {
  if (problem) return box.replaceChildren(make('p', 'verdict-none', problem));
  const item = (className) => (issue) => make('li', className, make('code', '', issue.field), ` ${issue.message}`);
  const issues = [...errors.map(item('')), ...warnings.map(item('caution'))];
  box.replaceChildren(errors.length ? make('p', 'verdict-bad', 'Refused') : make('p', 'verdict-good', 'Accepted'));
  if (issues.length) box.append(make('ul', '', ...issues));
  if (!errors.length) highlight(box.appendChild(make('pre', 'code')), pretty(data), 'json');
}
