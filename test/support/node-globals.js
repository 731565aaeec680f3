// Gives Node's runner the globals that Mocha has in the browser, so that one test file runs in both.
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';

Object.assign(globalThis, { after, afterEach, before, beforeEach, describe, it });
