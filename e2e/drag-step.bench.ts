import { middleAp, openSolved, percentile } from './bench-plans';
import { test } from './editor';

const STEPS = 60;

/** Resolves with the time from the next pointer move until the frame that shows its answer has been drawn. */
function timeNextStep() {
  const stop = new AbortController();
  window.step = new Promise((resolve) => {
    let movedAt = 0;
    const onMove = ({ timeStamp }) => {
      movedAt ||= timeStamp;
    };
    const onDrawn = ({ detail }) =>
      movedAt && detail.isAnswered && setTimeout(() => resolve([performance.now() - movedAt, detail.faults]));
    for (const type of ['pointerrawupdate', 'pointermove'])
      addEventListener(type, onMove, { capture: true, signal: stop.signal });
    addEventListener('meshplan:drawn', onDrawn, { signal: stop.signal });
  }).finally(() => stop.abort());
}

const COVERED = { association: 'loudest', coverage: 0.95 };
const CASES = [
  ...['field-1', 'school', 'hotel', 'clinic', 'floor-2k'].map((name) => [name, name]),
  ['clinic with coverage', 'clinic', COVERED],
  ['hotel with coverage', 'hotel', COVERED],
  ['office with a fault', 'office', { association: 'loudest', surviveFault: true }],
  ...['office', 'clinic'].map((name) => [`${name} as a buyer has it`, `buyers/${name}`]),
];

for (const [name, base, rules] of CASES)
  test(`drag step on ${name}`, async ({ editor, page }) => {
    const plan = await openSolved(editor, base, rules);
    const { polygon } = plan.rooms[plan.rooms.length >> 1];
    const grips = {
      'an AP': middleAp(plan),
      'a room': { x: (polygon[0][0] + polygon[2][0]) / 2, y: polygon[0][1] },
    };
    await editor.keys('s');
    for (const [what, { x, y }] of Object.entries(grips)) {
      const [left, top] = await editor.px(x, y);
      const steps = [];
      await page.mouse.move(left, top);
      await page.mouse.down();
      for (let i = 0; i < STEPS; i++) {
        await page.evaluate(timeNextStep);
        await page.mouse.move(left + 6 + i, top + 12 * Math.sin(i / 6));
        steps.push(await page.evaluate(() => window.step));
      }
      await editor.keys('Escape');
      await page.mouse.up();
      const times = steps.map(([ms]) => ms);
      const partial = steps.filter(([, faults]) => faults > 0).length;
      console.log(
        `${name}, ${what}: median ${percentile(times, 0.5).toFixed(0)} ms, 95th percentile ${percentile(times, 0.95).toFixed(0)} ms, ${partial} steps partial`,
      );
    }
  });
