import { chromeLauncher } from '@web/test-runner-chrome';
import { findProgram, onPath, onWindows } from '../programs.js';

/** Playwright drives only its own patched Firefox. Puppeteer, behind `chromeLauncher`, drives a stock one. */
export function firefoxLauncher() {
  const executablePath =
    process.env.FIREFOX_PATH ||
    findProgram([
      ...onPath('firefox', 'firefox-esr'),
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      ...onWindows('Mozilla Firefox/firefox.exe'),
    ]);
  if (!executablePath) throw new Error('No Firefox found. Install it, or set FIREFOX_PATH.');
  const launcher = chromeLauncher({ launchOptions: { browser: 'firefox', executablePath } });
  launcher.name = 'Firefox';
  return launcher;
}
