import { readFileSync } from 'node:fs';
import { percentile } from './bench-plans';
import { test } from './editor';

/** Resolves with the time from the next key until the frame after it has been drawn. */
function timeNextSwitch() {
  window.step = new Promise((resolve) => {
    const onKey = ({ timeStamp }) =>
      addEventListener('meshplan:drawn', () => setTimeout(() => resolve(performance.now() - timeStamp)), {
        once: true,
      });
    addEventListener('keydown', onKey, { capture: true, once: true });
  });
}

test('switching floors on tower-12', async ({ editor, page }) => {
  const plan = JSON.parse(readFileSync('src/bench/plans/rules/tower-12.json', 'utf8'));
  await editor.openPlan(plan);
  await page.getByTestId('status').getByText('Ready', { exact: true }).waitFor({ timeout: 300_000 });
  await page.locator('.canvas').focus();
  const times = [];
  for (const key of ['PageUp', 'PageDown'])
    for (let i = 1; i < plan.floors.length; i++) {
      await page.waitForTimeout(300);
      await page.evaluate(timeNextSwitch);
      await editor.keys(key);
      times.push(await page.evaluate(() => window.step));
    }
  console.log(
    `tower-12, switching floors: median ${percentile(times, 0.5).toFixed(0)} ms, 95th percentile ${percentile(times, 0.95).toFixed(0)} ms`,
  );
});
