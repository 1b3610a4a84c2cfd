// As root on Debian, installs the browsers that are missing. With --bench, only Chromium is needed.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findFirefox, findHeadlessShell, findSystemChromium } from './browsers.mjs';

const FINDERS = {
  chromium: findSystemChromium,
  ...(!process.argv.includes('--bench') && {
    'chromium-headless-shell': findHeadlessShell,
    'firefox-esr': findFirefox,
  }),
};

const aptGet = (...words) =>
  spawnSync('apt-get', ['-qq', ...words], {
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });

/** One unknown name would fail the whole call. */
const isOffered = (name) => spawnSync('apt-cache', ['show', name]).stdout?.length > 0;

const missing = Object.keys(FINDERS).filter((name) => !FINDERS[name]());
if (missing.length > 0 && process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
  aptGet('update');
  aptGet('install', '-y', '--no-install-recommends', ...missing.filter(isOffered), 'fonts-dejavu-core');
}
