import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import AxeBuilder from '@axe-core/playwright';
import { dxf, roomGrid } from '../src/bench/dxf-writer';
import { Editor, expect, rectangle, test } from './editor';

test('the first drawing takes at most 350 kB of script, all of it our own', async ({
  page,
  context,
  address,
}) => {
  const requested = [];
  context.on('request', (request) => requested.push(request.url()));
  // The search for options starts only once the answer is drawn.
  await page.addInitScript(() => localStorage.setItem('meshplan.preferences', '{"seeksOptions":false}'));
  await page.goto(address);
  await new Editor(page).status('Ready');
  expect(requested.filter((url) => !url.startsWith(address))).toEqual([]);
  const scripts = requested
    .filter((url) => url.endsWith('.js'))
    .map((url) => gzipSync(readFileSync(`dist/app/${url.slice(address.length)}`)).length);
  expect(scripts.length).toBeGreaterThan(1);
  expect(scripts.reduce((sum, bytes) => sum + bytes)).toBeLessThanOrEqual(350_000);
  await expect(page.locator('meta[http-equiv=Content-Security-Policy]')).toHaveAttribute(
    'content',
    /^default-src 'none'/,
  );
});

test('the main job can be done from the keyboard', async ({ editor, page }) => {
  await editor.button('Start with your building').focus();
  await editor.keys('Enter');
  await editor.status('No layout yet');
  await editor.keys('r', 'ArrowLeft', 'Space');
  await page.keyboard.type('12x6');
  await editor.keys('Enter', 'Shift+F', 'Shift+L', 'g', 'Shift+ArrowRight', 'Shift+ArrowDown', 'Space');
  await editor.status('Ready');
  const before = await editor.plan();
  await editor.keys('v', 'ArrowRight');
  await editor.status('Ready');
  expect((await editor.plan()).points.at(-1).x).toBe(before.points.at(-1).x + 0.5);
  await editor.keys('Control+e');
  await expect(page.getByRole('dialog')).toBeVisible();
  await editor.button('Download PDF').focus();
  expect((await editor.download(() => editor.keys('Enter'))).name).toBe('Untitled plan report.pdf');
});

test('menus and tooltips come when asked for, and act on what was clicked', async ({ editor, page }) => {
  await editor.button('Menu').press('Enter');
  await expect(page.getByRole('menu')).toBeFocused();
  await editor.keys('Escape');
  await expect(editor.button('Menu')).toBeFocused();
  await editor.button('Room').hover();
  await expect(page.getByRole('tooltip')).toHaveText('Room R');
  await editor.move(5, 5);
  await expect(page.getByRole('tooltip')).toBeHidden();
  await editor.openPlan({ rooms: [{ id: 'a', polygon: rectangle(0, 0, 6, 4) }] });
  await page.mouse.click(...(await editor.px(3, 2)), { button: 'right' });
  await page.getByRole('menuitem', { name: 'Fill with host points' }).click();
  await page.mouse.click(...(await editor.px(1.5, 2)), { button: 'right' });
  await page.getByRole('menuitemcheckbox', { name: 'Has a network cable' }).click();
  await editor.status('Ready');
});

for (const colorScheme of ['light', 'dark'] as const)
  test(`axe finds nothing serious in the ${colorScheme} theme`, async ({ editor, page }) => {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    const screens = [
      () => editor.click(1, 9.5),
      () => editor.button('Speed').click(),
      () => editor.button('Menu').click(),
      ...['Settings', 'Export…', 'My plans…', 'Help and shortcuts'].map(
        (item) => () => editor.menu(item).then(() => page.getByRole('dialog').waitFor()),
      ),
      () => editor.open('a.dxf', dxf(roomGrid(2, 2))).then(() => page.getByTestId('import-report').waitFor()),
    ];
    for (const show of screens) {
      await show();
      // Legacy mode spares a second page, which only frames need. A theme changes nothing but colours.
      const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
      if (colorScheme === 'dark') axe.withRules(['color-contrast', 'link-in-text-block']);
      const { violations } = await axe.analyze();
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
      await editor.keys('Escape');
    }
  });

test('a typed room is brought into view, and stays there on a phone, over a full-width sheet', async ({
  editor,
  page,
}) => {
  const isShown = async () => {
    const { x, y, width, height } = await page.locator('.clearing').boundingBox();
    const [[left, top], [right, bottom]] = [await editor.px(5, 5), await editor.px(65, 45)];
    return left >= x && top >= y && right <= x + width && bottom <= y + height;
  };
  await editor.blank();
  await editor.button('Room').click();
  await editor.click(5, 5);
  await editor.keys(...'60x40', 'Enter');
  await expect.poll(isShown).toBe(true);
  await page.setViewportSize({ width: 390, height: 800 });
  await expect.poll(isShown).toBe(true);
  const answer = page.getByRole('region', { name: 'Properties' });
  await expect(answer).toBeInViewport();
  expect((await answer.boundingBox()).width).toBeGreaterThan(340);
});

test.describe('on a tablet', () => {
  test.use({ viewport: { width: 768, height: 1024 }, hasTouch: true });

  test('a pinch zooms about the fingers and draws nothing; one finger draws', async ({
    editor,
    page,
    context,
  }) => {
    await editor.blank();
    await editor.button('Room').tap();
    const session = await context.newCDPSession(page);
    const touch = (type, ...places) =>
      session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: places.map(([x, y], id) => ({ x, y, id })),
      });
    const before = await editor.camera();
    const [x, y] = await editor.px(10, 7);
    await touch('touchStart', [x - 40, y]);
    await touch('touchStart', [x - 40, y], [x + 40, y]);
    for (const spread of [50, 65, 80]) await touch('touchMove', [x - spread, y], [x + spread, y]);
    await touch('touchEnd');
    await expect.poll(async () => (await editor.camera()).pxPerMetre / before.pxPerMetre).toBeCloseTo(2, 1);
    expect((await editor.px(10, 7))[0]).toBeCloseTo(x, 0);
    await touch('touchStart', await editor.px(8, 5));
    await touch('touchMove', await editor.px(12, 8));
    await touch('touchEnd');
    expect((await editor.plan()).rooms).toMatchObject([{ polygon: rectangle(8, 5, 4, 3) }]);
  });
});

test('a large plan is painted by a worker', async ({ editor, page }) => {
  await page.evaluate(() =>
    addEventListener('meshplan:drawn', ({ detail }) => Object.assign(window, { drawn: detail })),
  );
  await editor.open('floor.json', readFileSync('src/bench/plans/floor-2k.json'));
  await expect
    .poll(() => page.evaluate(() => window.drawn))
    .toEqual({ isAnswered: true, faults: 0, points: 1944 });
  expect(page.workers().some((worker) => worker.url().includes('painter'))).toBe(true);
});
