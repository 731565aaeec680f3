// Finds a Chromium for Playwright, so that the tests need no browser download.
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';
import { findProgram, onPath, onWindows } from './programs.js';

const OFFLINE = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'];

/** Options for Playwright's `chromium.launch`. */
export async function launchOptions() {
  const executablePath = process.env.CHROME_PATH || installed();
  return { args: OFFLINE, ...(executablePath ? { executablePath } : await packaged()) };
}

export async function launchChromium() {
  return chromium.launch(await launchOptions());
}

function installed() {
  return findProgram([
    ...onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'),
    '/opt/google/chrome/chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    ...onWindows('Chromium/Application/chrome.exe', 'Google/Chrome/Application/chrome.exe'),
    chromium.executablePath(),
  ]);
}

async function packaged() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chromium found. Set CHROME_PATH, or run "npx playwright install chromium".');
  }
  const { default: build } = await import('@sparticuz/chromium');
  // A bare Linux has neither NSS nor fonts. The package holds both, but sets them up only on AWS Lambda.
  // Its unpacker is not exported, which is one reason that its version is pinned.
  const inPackage = (path) => new URL(path, import.meta.resolve('@sparticuz/chromium'));
  const { inflate } = await import(inPackage('lambdafs.js'));
  const libraries = join(await inflate(fileURLToPath(inPackage('../../bin/al2023.tar.br'))), 'lib');
  const executablePath = await build.executablePath();
  // Its own font list names /tmp, whatever TMPDIR is, and a page with no font crashes.
  const fonts = join(tmpdir(), 'fonts');
  const fontList = join(fonts, 'here.conf');
  await writeFile(fontList, `<fontconfig><dir>${fonts}</dir><cachedir>${fonts}-cache</cachedir></fontconfig>`);
  return {
    executablePath,
    env: {
      ...process.env,
      LD_LIBRARY_PATH: [libraries, process.env.LD_LIBRARY_PATH].filter(Boolean).join(':'),
      FONTCONFIG_FILE: fontList,
    },
  };
}
