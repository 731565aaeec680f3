// The server's half of inbox.js: records requests to /__inbox/ID and lists them at /__inbox/ID/posts.
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

export function inboxMiddleware() {
  const inboxes = new Map();
  return async (context, next) => {
    const [, id, action] = /^\/__inbox\/([\w-]+)(?:\/(posts))?$/.exec(context.path) ?? [];
    if (!id) return next();
    context.set('Cache-Control', 'no-store');
    if (!inboxes.has(id)) inboxes.set(id, []);
    const posts = inboxes.get(id);
    if (action) {
      context.body = posts;
      return;
    }
    posts.push(await read(context));
    const { delay = 0, status = 200, body = 'Received', type = 'text/html' } = JSON.parse(context.query.reply ?? '{}');
    await sleep(delay, undefined, { ref: false });
    Object.assign(context, { status, type, body });
  };
}

async function read({ req, method, headers, querystring }) {
  const bytes = await buffer(req);
  const isForm = /^(application\/x-www-form-urlencoded|multipart\/form-data)/.test(headers['content-type']);
  const form = isForm ? await new Response(bytes, { headers }).formData() : [];
  const entries = [...form].map(([name, value]) => [name, typeof value === 'string' ? value : describeFile(value)]);
  const query = Object.fromEntries([...new URLSearchParams(querystring)].filter(([name]) => name !== 'reply'));
  return { method, headers, query, text: bytes.toString(), entries, fields: Object.fromEntries(entries) };
}

const describeFile = ({ name, type, size }) => ({ name, type, size });
