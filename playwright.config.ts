import { defineConfig } from '@playwright/test';
import { findChromium } from './.ci/chromium.mjs';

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
    serviceWorkers: 'block',
    launchOptions: { executablePath: findChromium() },
  },
  // Each worker serves the production build itself, on a free port and under a sub-path: see e2e/editor.ts.
});
