import { defineConfig } from '@playwright/test';
import { findChromium } from './.ci/browsers.mjs';

// Chromium preloads pages of its own toolbar for every window, which doubles the cost of a short test. The flag
// replaces Playwright's own list, so the features from that list which disturb input or take time are repeated.
const FEATURES_OFF = [
  'InitialWebUI,PreloadTopChromeWebUI,WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIReloadButton',
  'SpareRendererForSitePerProcess,PaintHolding,Translate,MediaRouter,OptimizationHints,HttpsUpgrades',
].join(',');

export default defineConfig({
  testDir: 'e2e',
  projects: [
    { name: 'tests', testMatch: '*.spec.ts' },
    { name: 'bench', testMatch: '*.bench.ts', workers: 1, timeout: 900_000 },
  ],
  timeout: 120_000,
  expect: { timeout: 30_000 },
  workers: 2,
  forbidOnly: true,
  reporter: 'list',
  use: {
    viewport: { width: 1280, height: 720 },
    actionTimeout: 20_000,
    // No country can be guessed from these, so the first example opens with its stored layout on any machine.
    locale: 'en',
    timezoneId: 'UTC',
    serviceWorkers: 'block',
    launchOptions: { executablePath: findChromium(), args: [`--disable-features=${FEATURES_OFF}`] },
  },
  // Each worker serves the production build itself, on a free port and under a sub-path: see e2e/editor.ts.
});
