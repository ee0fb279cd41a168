import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const candidates = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)));

const executablePath = process.env.CHROMIUM_PATH ?? candidates.find((path) => existsSync(path));

/** Whether browser tests can run. Says so when they can't, and fails instead where CI requires them. */
export function hasChromium(): boolean {
  if (executablePath) return true;
  const reason = 'Chromium is not on the PATH, and CHROMIUM_PATH is not set.';
  if (process.env.REQUIRE_SERVICES === '1') throw new Error(reason);
  process.stderr.write(`Skipping the browser tests: ${reason}\n`);
  return false;
}

/** Each context would start renderers for Chromium's own pages, which takes a third of a test's time. */
const UNUSED =
  'SpareRendererForSitePerProcess,WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI,InitialWebUI';

export function launchChromium() {
  const args = ['--disable-gpu', '--disable-quic', `--disable-features=${UNUSED}`];
  return chromium.launch({ executablePath, args });
}
