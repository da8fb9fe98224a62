import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];
const FLAGS = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];

const executablePath =
  process.env.CHROMIUM ||
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find((path) => existsSync(path));

/** Like `describe`, for tests that need Chromium. Without it they are skipped, and their title says why. */
export function describeWithBrowser(title, body) {
  if (executablePath) return describe(title, body);
  const reason = `${title} (skipped: Chromium is not on the PATH, and the variable CHROMIUM does not name it)`;
  console.log(reason);
  return describe(title, () => it(reason));
}

export async function launchBrowser() {
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath, args: FLAGS });
}
