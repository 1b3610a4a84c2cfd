// Installs Chromium if it is missing, and with --firefox that too.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { findChromium, findFirefox, NO_FIREFOX } from './browsers.mjs';

const run = (command) =>
  spawnSync(command, {
    shell: true,
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });

const lacksFirefox = () => process.argv.includes('--firefox') && !findFirefox();

const packages = [!findChromium() && 'chromium', lacksFirefox() && 'firefox-esr'].filter(Boolean).join(' ');
if (packages && process.getuid?.() === 0 && existsSync('/etc/debian_version'))
  run(`apt-get update -qq && apt-get install -y -qq --no-install-recommends ${packages} fonts-dejavu-core`);
if (!findChromium()) run('npx playwright install chromium');
if (!findChromium()) {
  console.error(
    'No Chromium was found, and none could be installed. Install one, or set CHROMIUM to its path.',
  );
  process.exit(1);
}
if (lacksFirefox()) console.error(`${NO_FIREFOX} Until then, the Firefox test cannot run.`);
