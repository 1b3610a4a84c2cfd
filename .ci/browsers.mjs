import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const onPath = (...names) =>
  names.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)));

const firstThatExists = (...paths) => paths.find((path) => path && existsSync(path));

/** The browser for tests and benchmarks: $CHROMIUM, one on the PATH, or Playwright's own. */
export const findChromium = () =>
  firstThatExists(
    process.env.CHROMIUM,
    ...onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    chromium.executablePath(),
  );

/** $FIREFOX, or one on the PATH. */
export const findFirefox = () =>
  firstThatExists(
    process.env.FIREFOX,
    ...onPath('firefox-esr', 'firefox'),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
  );

export const NO_FIREFOX = 'No Firefox was found. Install one, or set FIREFOX to its path.';
