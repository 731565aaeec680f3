// Checks a visitor's form with a visitor's rules. A pattern can run for ever, so the work is done in a thread that can
// be ended.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';

const TIME_LIMIT_MS = 1500;
const MAX_BYTES = 1024 * 1024;
const MAX_WAITING = 8;

let worker;
let queue = Promise.resolve();
let waiting = 0;

async function startWorker() {
  const started = new Worker(new URL('playground-worker.js', import.meta.url), {
    resourceLimits: { maxOldGenerationSizeMb: 128 },
  });
  // A job hears of its own failure. Between jobs, an unheard one would end the server.
  started.on('error', () => {});
  // Loading the library does not count towards a job's time.
  await once(started, 'message');
  return started;
}

async function run(job) {
  worker ??= await startWorker();
  worker.postMessage(job);
  try {
    const [verdict] = await once(worker, 'message', { signal: AbortSignal.timeout(TIME_LIMIT_MS) });
    return verdict;
  } catch {
    await worker.terminate();
    worker = undefined;
    return { problem: 'These rules took too much time or memory, so the server stopped them.' };
  }
}

export const playground = new Hono();

playground.post(
  '/check',
  bodyLimit({ maxSize: MAX_BYTES, onError: (c) => c.json({ problem: 'The playground takes 1 MB at most.' }, 413) }),
  async (c) => {
    const job = { body: await c.req.arrayBuffer(), type: c.req.header('content-type') ?? '' };
    if (waiting >= MAX_WAITING) return c.json({ problem: 'The server is busy. Try again in a moment.' }, 503);
    waiting++;
    const verdict = queue.then(() => run(job)).finally(() => waiting--);
    queue = verdict.catch(() => {});
    return c.json(await verdict);
  },
);
