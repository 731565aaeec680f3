// Runs WebKitGTK through its WebDriver server, on a virtual display if there is no real one.
import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { WebdriverLauncher } from '@web/test-runner-webdriver';
import { freePort } from '../free-port.js';
import { findProgram, onPath } from '../programs.js';

export async function webkitLauncher() {
  return new WebKitLauncher({
    hostname: '127.0.0.1',
    port: await freePort(),
    capabilities: { browserName: 'MiniBrowser', 'wdio:enforceWebDriverClassic': true },
  });
}

class WebKitLauncher extends WebdriverLauncher {
  #server;

  async initialize(config) {
    await super.initialize(config);
    this.name = 'WebKit';
    const { hostname, port } = this.options;
    this.#server = startServer(hostname, port);
    await untilAnswering(`http://${hostname}:${port}/status`);
  }

  async stop() {
    await super.stop();
    this.#server?.stdin.end();
  }
}

function startServer(host, port) {
  const display = process.env.DISPLAY || process.env.WAYLAND_DISPLAY ? [] : ['xvfb-run', '--auto-servernum'];
  if (!findProgram(onPath('WebKitWebDriver')) || (display.length > 0 && !findProgram(onPath('xvfb-run')))) {
    throw new Error('The WebKit tests need WebKitWebDriver and a display (on Debian: webkit2gtk-driver and xvfb).');
  }
  // xvfb-run passes on no signals. Ending with our pipe lets it clean up, however this process dies.
  const script = `WebKitWebDriver --host=${host} --port=${port} & read -r _; kill $!`;
  const [command, ...args] = [...display, 'sh', '-c', script];
  return spawn(command, args, { stdio: ['pipe', 'ignore', 'ignore'], detached: true });
}

async function untilAnswering(url) {
  const deadline = Date.now() + 30_000;
  while (!(await fetch(url).catch(() => undefined))) {
    if (Date.now() > deadline) throw new Error('WebKitWebDriver did not start.');
    await sleep(100);
  }
}
