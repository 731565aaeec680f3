import { parentPort } from 'node:worker_threads';
import { createValidator, RulesError } from 'lazy-form/core';
import { describeFiles } from '../assets/json.js';

async function check({ body, type }) {
  try {
    const form = await new Response(body, { headers: { 'content-type': type } }).formData();
    const rules = String(form.get('playground:rules') ?? '');
    form.delete('playground:rules');
    return JSON.parse(JSON.stringify(await createValidator(rules).validateAsync(form), describeFiles));
  } catch (error) {
    return { problem: error instanceof RulesError ? error.message : 'The server could not read that request.' };
  }
}

parentPort.on('message', async (job) => parentPort.postMessage(await check(job)));
parentPort.postMessage('ready');
