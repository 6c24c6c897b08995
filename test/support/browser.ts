import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';

const QUIET_FLAGS = [
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Each window would load the address bar's popups as web pages, which costs more than most tests.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI',
];

const GPU_FLAGS = {
  swiftshader: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'],
  llvmpipe: ['--use-angle=gl-egl', '--ignore-gpu-blocklist', '--enable-gpu'],
};

const USUAL_CHROME_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Google\\Chrome\\Application\\chrome.exe',
];

/** The WebGL stack under test: swiftshader, llvmpipe or firefox. */
export const STACK = process.env.FXYT_STACK ?? 'swiftshader';

export async function launchBrowser({ stack = STACK, args = [] } = {}) {
  if (stack === 'firefox') return launchFirefox();
  if (!(stack in GPU_FLAGS)) throw new Error(`Unknown WebGL stack "${stack}"; use swiftshader, llvmpipe or firefox.`);
  const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const chrome = await findChrome();
  try {
    return await puppeteer.launch({
      ...chrome,
      args: [...QUIET_FLAGS, ...GPU_FLAGS[stack], ...sandbox, ...args],
      protocolTimeout: 600_000,
    });
  } catch (cause) {
    throw new Error(`${chrome.executablePath} did not start. ${INSTALL_ADVICE}`, { cause });
  }
}

const INSTALL_ADVICE = 'Install Chrome or Chromium (Debian: apt-get install chromium), or set CHROME_PATH to one.';

async function findChrome() {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !existsSync(chosen)) throw new Error(`CHROME_PATH is ${chosen}, which does not exist.`);
  const installed =
    chosen ||
    findOnPath(['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']) ||
    USUAL_CHROME_PLACES.find(existsSync);
  if (installed) return { executablePath: installed, headless: true };
  if (process.platform !== 'linux' || process.arch !== 'x64') throw new Error(`No browser found. ${INSTALL_ADVICE}`);
  const { default: packaged } = await import('@sparticuz/chromium');
  return { executablePath: await packaged.executablePath(), headless: 'shell' };
}

function launchFirefox() {
  const executablePath = process.env.FIREFOX_PATH || findOnPath(['firefox-esr', 'firefox']);
  if (!executablePath) throw new Error('No Firefox found. Install it (Debian: firefox-esr), or set FIREFOX_PATH.');
  // Headless Firefox has no WebGL2, so it needs a display; xvfb-run gives it one.
  return puppeteer.launch({
    browser: 'firefox',
    executablePath,
    headless: false,
    extraPrefsFirefox: { 'webgl.force-enabled': true },
    protocolTimeout: 600_000,
  });
}

export function findOnPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}
