/**
 * A fresh address on the runner's server that records what is sent to it.
 * `reply` shapes its answer: `{ delay, status, body, type }`.
 */
export function createInbox(reply) {
  const path = `/__inbox/${crypto.randomUUID()}`;
  return {
    url: reply ? `${path}?${new URLSearchParams({ reply: JSON.stringify(reply) })}` : path,

    /** Every request so far, once there are at least `count`: `{ method, headers, query, text, entries, fields }`. */
    async posts(count = 0) {
      const deadline = Date.now() + 5000;
      for (;;) {
        const posts = await (await fetch(`${path}/posts`)).json();
        if (posts.length >= count) return posts;
        if (Date.now() > deadline) throw new Error(`Expected ${count} post(s), but ${posts.length} arrived.`);
        await new Promise((resolve) => setTimeout(resolve, 20));
      }
    },
  };
}
