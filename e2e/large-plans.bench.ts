import { readFileSync } from 'node:fs';
import { dxf, roomGrid, unitsHeader } from '../src/bench/dxf-writer';
import { middleAp, openSolved } from './bench-plans';
import { expect, test } from './editor';

const SECONDS = 3;

/** Moves the pointer once a frame, from inside the page so that the driver sets no pace. Returns frames a second. */
function framesPerSecond([x, y, kind, seconds]) {
  const canvas = document.querySelector('.canvas');
  return new Promise((resolve) => {
    const from = performance.now();
    let frames = 0;
    const frame = () => {
      const time = (performance.now() - from) / 1000;
      if (time > seconds) return resolve(frames / time);
      frames++;
      const at = {
        clientX: x + 70 * Math.sin(2 * time),
        clientY: y + 40 * Math.sin(3 * time),
        bubbles: true,
        cancelable: true,
      };
      canvas.dispatchEvent(
        kind === 'zoom'
          ? new WheelEvent('wheel', { ...at, deltaY: -14 * Math.sin((2 * Math.PI * time) / seconds) })
          : new PointerEvent('pointermove', at),
      );
      requestAnimationFrame(frame);
    };
    requestAnimationFrame(frame);
  });
}

function watchLongTasks() {
  window.longest = 0;
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) window.longest = Math.max(window.longest, duration);
  }).observe({ type: 'longtask' });
}

const longestTask = async (page) => {
  const ms = await page.evaluate(() => window.longest);
  return ms > 0 ? `${ms} ms` : 'under 50 ms';
};

for (const name of ['floor-2k', 'campus-20k'])
  test(`frame rates on ${name}`, async ({ editor, page }) => {
    const plan = await openSolved(editor, name);
    const ap = middleAp(plan);
    const { polygon } = plan.rooms[plan.rooms.length >> 1];
    await editor.keys('s');
    const rates = [];
    for (const [kind, tool, x, y] of [
      ['pan', 'h', ap.x, ap.y],
      ['zoom', 'h', ap.x, ap.y],
      ['drag an AP', 'v', ap.x, ap.y],
      ['drag a room', 'v', ...polygon[0]],
    ]) {
      await editor.keys('0', tool);
      const px = await editor.px(x, y);
      await page.mouse.move(...px);
      if (kind !== 'zoom') await page.mouse.down();
      rates.push(`${kind} ${Math.round(await page.evaluate(framesPerSecond, [...px, kind, SECONDS]))} fps`);
      await editor.keys('Escape');
      await page.mouse.up();
    }
    console.log(`${name}: ${rates.join(', ')}`);
  });

test('opening campus-20k, and the main thread while it is allocated', async ({ editor, page }) => {
  await page.evaluate(() => {
    window.opened = new Promise((resolve) => {
      const { arrayBuffer } = File.prototype;
      let from = 0;
      File.prototype.arrayBuffer = function () {
        from = performance.now();
        return arrayBuffer.call(this);
      };
      addEventListener(
        'meshplan:drawn',
        ({ detail }) => detail.points > 10_000 && resolve(performance.now() - from),
      );
    });
  });
  await editor.open('campus.json', readFileSync('src/bench/plans/campus-20k.json'));
  const ms = await page.evaluate(() => window.opened);
  await page.evaluate(watchLongTasks);
  await expect(page.getByTestId('status')).toHaveText('Ready', { timeout: 120_000 });
  console.log(
    `campus-20k: drawn ${Math.round(ms)} ms after it was chosen; longest task while allocating ${await longestTask(page)}`,
  );
});

test('a 10 MB DXF', async ({ editor, page }) => {
  const text = dxf(roomGrid(130, 130), { header: unitsHeader(4) });
  await editor.open('grid.dxf', text);
  const from = Date.now();
  await page.evaluate(watchLongTasks);
  await page.getByTestId('import-report').waitFor({ timeout: 60_000 });
  console.log(
    `${(text.length / 1e6).toFixed(1)} MB DXF: previewed in ${Date.now() - from} ms; longest task ${await longestTask(page)}`,
  );
  await editor.button('Import').click();
  await page.getByText(/^Imported /).waitFor({ timeout: 60_000 });
  // The first drawing and the saving come after that.
  await page.waitForTimeout(5000);
  console.log(`  with the import itself, longest task ${await longestTask(page)}`);
});

test('memory over 500 edits of floor-2k, each with a re-run', async ({ editor, page, context }) => {
  const { x, y } = middleAp(await openSolved(editor, 'floor-2k'));
  const session = await context.newCDPSession(page);
  const megabytes = [];
  await editor.click(x, y);
  for (let edit = 1; edit <= 500; edit++) {
    await page.evaluate(() => {
      window.answered = new Promise((resolve) =>
        addEventListener('meshplan:drawn', function onDrawn({ detail }) {
          if (!detail.isAnswered) return;
          removeEventListener('meshplan:drawn', onDrawn);
          resolve(null);
        }),
      );
    });
    await editor.keys(['ArrowRight', 'ArrowDown', 'ArrowLeft', 'ArrowUp'][edit % 4]);
    await page.evaluate(() => window.answered);
    if (edit % 100 !== 0) continue;
    await editor.status('Ready');
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
    megabytes.push(((usedSize + backingStorageSize) / 1e6).toFixed(1));
  }
  console.log(`floor-2k: the page's heap after each 100 edits: ${megabytes.join(', ')} MB`);
});
