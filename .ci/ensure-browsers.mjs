import './apt-browsers.mjs';
import { spawnSync } from 'node:child_process';
import { findChromium } from './browsers.mjs';

if (!findChromium()) spawnSync('npx playwright install chromium', { shell: true, stdio: 'inherit' });
if (!findChromium()) {
  console.error(
    'No Chromium was found, and none could be installed. Install one, or set CHROMIUM to its path.',
  );
  process.exit(1);
}
