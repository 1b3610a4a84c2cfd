import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';

const onPath = (...names) =>
  names.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)));

const firstThatExists = (...paths) => paths.find((path) => path && existsSync(path));

/** $CHROMIUM, or one on the PATH. */
export const findSystemChromium = () =>
  firstThatExists(
    process.env.CHROMIUM,
    ...onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  );

/** Playwright is loaded late, so that this file can be used while the packages are still being installed. */
export const findChromium = () =>
  findSystemChromium() ??
  firstThatExists(createRequire(import.meta.url)('@playwright/test').chromium.executablePath());

/** Chromium without its own windows, which takes a quarter off a short test. $CHROMIUM overrides it. */
export const findHeadlessShell = () =>
  firstThatExists(process.env.CHROMIUM, ...onPath('chromium-headless-shell'));

/** $FIREFOX, or one on the PATH. */
export const findFirefox = () =>
  firstThatExists(
    process.env.FIREFOX,
    ...onPath('firefox-esr', 'firefox'),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
  );
