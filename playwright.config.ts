import { defineConfig } from '@playwright/test';
import { LIGHTEST_CHROMIUM, WHOLE_CHROMIUM } from './e2e/launch';

/** Whole journeys, which would take `npm test` over ten minutes. `.ci/run` runs them. */
const LONG_TESTS = '{firefox,random-edits,journeys,offline,phone,real-kit,hand-over-floors}.spec.ts';

export default defineConfig({
  testDir: 'e2e',
  projects: [
    {
      name: 'tests',
      testMatch: '*.spec.ts',
      testIgnore: LONG_TESTS,
      use: { launchOptions: LIGHTEST_CHROMIUM },
    },
    { name: 'long', testMatch: LONG_TESTS, use: { launchOptions: LIGHTEST_CHROMIUM } },
    // It installs the last commit from its git URL, which builds everything again.
    { name: 'git-install', testMatch: 'package.spec.ts', use: { launchOptions: LIGHTEST_CHROMIUM } },
    {
      name: 'bench',
      testMatch: '*.bench.ts',
      workers: 1,
      timeout: 900_000,
      use: { launchOptions: WHOLE_CHROMIUM },
    },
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
  },
  // Each worker serves the production build itself, on a free port and under a sub-path: see e2e/editor.ts.
});
