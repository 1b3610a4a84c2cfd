import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findChromium } from './chromium.mjs';

const run = (command) =>
  spawnSync(command, {
    shell: true,
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });

if (!findChromium() && process.getuid?.() === 0 && existsSync('/etc/debian_version'))
  run('apt-get update -qq && apt-get install -y -qq --no-install-recommends chromium fonts-dejavu-core');
if (!findChromium()) run('npx playwright install chromium');
if (!findChromium()) {
  console.error(
    'No Chromium was found, and none could be installed. Install one, or set CHROMIUM to its path.',
  );
  process.exit(1);
}
