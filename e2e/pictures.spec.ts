import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { encode } from 'fast-png';
import jpeg from 'jpeg-js';
import { boxOfSegments, distanceToSegment } from '../src/geometry/segment';
import { newSheet } from '../src/trace/testing/agents-plan';
import { drawPlan } from '../src/trace/testing/drawings';
import { expect, test } from './editor';

// The building is 14 × 10 m, 3.5 m in from the corner of a sheet of 21 × 17 m.
const { pixels } = drawPlan('solid', 1);
const png = Buffer.from(encode(pixels));
const imported = (input, ...flags) =>
  spawnSync(process.execPath, ['dist/cli/meshplan.js', 'import', '-', ...flags], {
    input,
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
const expectBox = (walls, box) => {
  for (const [side, metres] of Object.entries(box)) expect(boxOfSegments(walls)[side]).toBeCloseTo(metres, 0);
};
const pictureAt = (page, x, y) =>
  page.getByRole('img', { name: 'The picture, with the walls found' }).evaluate(
    (svg, [x, y]) => {
      const p = new DOMPoint(x / 0.02, y / 0.02).matrixTransform(svg.getScreenCTM());
      return [p.x, p.y];
    },
    [x, y],
  );

test('import finds the walls of a picture, or says what is missing', () => {
  const plan = JSON.parse(imported(png, '--metres-per-px', '0.02', '--preset', 'home').stdout);
  expectBox(plan.walls, { minX: 3.5, minY: 3.5, maxX: 17.5, maxY: 13.5 });
  expect(plan.underlay).toMatchObject({ x: 0, y: 0, widthPx: 1050, metresPerPx: 0.02 });
  expect(plan.rooms).toHaveLength(1);

  const unscaled = imported(png);
  expect(unscaled.status).toBe(2);
  expect(Number(unscaled.stderr.match(/doors, it is --metres-per-px ([\d.]+)/)[1])).toBeCloseTo(0.02, 2);

  const blank = encode({ width: 300, height: 200, channels: 1, data: new Uint8Array(60000).fill(200) });
  expect(imported(blank, '--metres-per-px', '0.02')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Check: no walls found'),
  });
  expect(imported(Buffer.from(png).fill(7, 200, 900), '--metres-per-px', '0.02')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('damaged'),
  });
});

test('import turns a JPEG as its EXIF says', () => {
  const { data } = jpeg.encode(pixels, 90);
  const quarterTurn = 'ffe10022 457869660000 4d4d002a00000008 0001 011200030000000100060000 00000000';
  const file = Buffer.concat([
    data.subarray(0, 2),
    Buffer.from(quarterTurn.replaceAll(' ', ''), 'hex'),
    data.subarray(2),
  ]);
  const plan = JSON.parse(imported(file, '--metres-per-px', '0.02').stdout);
  expect(plan.underlay).toMatchObject({ widthPx: 850, heightPx: 1050 });
  expectBox(plan.walls, { maxX: 13.5, maxY: 17.5 });
});

test('the walls of a picture are found, scaled, touched up and accepted', async ({ editor, page }) => {
  const at = (x, y) => pictureAt(page, x, y);
  const drag = async (from, to) => {
    await page.mouse.move(...(await at(...from)));
    await page.mouse.down();
    await page.mouse.move(...(await at(...to)), { steps: 4 });
    await page.mouse.up();
  };
  await editor.open('flat.png', png);
  await editor.button('Cancel').click();
  await editor.button('Find walls').click();
  await expect(page.getByTestId('building-size')).toContainText(
    /floor area.*building is about 1[2-6].*doors/,
  );
  await editor.button('Mark a length').click();
  await page.mouse.click(...(await at(3.5, 2)));
  await page.mouse.click(...(await at(17.5, 2)));
  await editor.enter('Length of the line', '14');
  await expect(editor.button('Import')).toBeEnabled();
  await editor.button('Rub out').click();
  await drag([3, 3.9], [3.8, 3.9]);
  await editor.button('Add a wall').click();
  await drag([17.55, 3.55], [20, 3.55]);
  await editor.button('Import').click();
  const { walls, rooms, underlay } = await editor.plan();
  expect(underlay.metresPerPx).toBeCloseTo(0.02, 3);
  await expect(page.getByTestId('scale-warning')).toBeHidden();
  expectBox(walls, { minY: 3.5, maxX: 20, maxY: 13.5 });
  expect(walls.filter((wall) => distanceToSegment(wall, { x: 3.5, y: 3.9 }) < 0.1)).toEqual([]);
  expect(rooms.filter(({ id }) => id.startsWith('Floor area'))).toHaveLength(1);
  await editor.keys('Control+z');
  expect(await editor.plan()).toMatchObject({ walls: [], rooms: [] });

  await editor.openPlan({
    format: 'meshplan',
    version: 1,
    underlay: {
      ...underlay,
      x: 30,
      y: 5,
      rotationDeg: 90,
      crop: { minX: 100, minY: 100, maxX: 1000, maxY: 750 },
    },
  });
  await editor.button('Find walls').click();
  await page.getByRole('button', { name: /^Add \d+ walls/ }).click();
  expectBox((await editor.plan()).walls, { minX: 16.5, maxX: 26.5, minY: 8.5, maxY: 22.5 });
});

test('Import takes a width that is still being typed, and a modest one keeps the walls', async ({
  editor,
  page,
}) => {
  const width = page.getByLabel('Width of the building');
  await editor.open('flat.png', png);
  const found = await page.getByTestId('walls-found').textContent({ timeout: 60_000 });
  await width.fill('wide');
  await editor.button('Import').click();
  await expect(width).toBeFocused();
  await editor.enter('Width of the building', '11.4');
  await expect(page.getByTestId('building-size')).toContainText('about 11.4 m');
  await expect(page.getByTestId('walls-found')).toHaveText(found);
  await width.fill('20');
  await editor.button('Import').click();
  await expect(page.getByLabel('Picture width')).toHaveValue(/^(29|30)(\.\d)? m$/);
});

test('a guessed scale is warned of until it is set, which resizes the walls too', async ({
  editor,
  page,
}) => {
  const warning = page.getByTestId('scale-warning');
  await editor.open('flat.png', png);
  await editor.button('Import').click({ timeout: 60_000 });
  await expect(warning).toContainText(/taken to be 1[2-6] m wide/);
  const guessed = await editor.plan();
  const { minX, minY, maxX } = boxOfSegments(guessed.walls);
  await warning.getByRole('button', { name: 'Set scale' }).click();
  await editor.drag(minX, minY, maxX, minY);
  await editor.enter('Real length of that line (m)', '28');
  await expect(warning).toBeHidden();
  expectBox((await editor.plan()).walls, { minX: 7, minY: 7, maxX: 35, maxY: 27 });
  await editor.keys('Control+z');
  expect(await editor.plan()).toEqual(guessed);
  await editor.button('It is right').click();
  await expect(warning).toBeHidden();
});

test("a picture's words give its scale and names, and a click takes a part of its floor away", async ({
  editor,
  page,
}) => {
  const sheet = newSheet(18, 13);
  sheet.flat(2, 3);
  sheet.write(16, 6, 'Study');
  await editor.open('flat.png', sheet.png());
  await expect(page.getByTestId('building-size')).toContainText(/about 11(\.\d)? m.*from 4 room sizes/);
  const area = async () => Number.parseFloat(await page.getByLabel('Floor area').inputValue());
  await expect(page.getByTestId('import-checks')).toContainText('"Study" is named on the picture');
  const whole = await area();
  await page.mouse.click(...(await pictureAt(page, 4, 9.5)));
  await expect.poll(area).toBeLessThan(whole - 9);
  await editor.keys('Control+z');
  await expect.poll(area).toBeCloseTo(whole, 0);
  await page.mouse.click(...(await pictureAt(page, 4, 9.5)));
  await expect.poll(area).toBeLessThan(whole - 9);
  await page.mouse.click(...(await pictureAt(page, 4, 9.5)));
  await expect.poll(area).toBe(whole);
  await editor.enter('Floor area', '35');
  await expect(page.getByTestId('scale-at-odds')).toContainText('going by 4 room sizes');
  await editor.button('Undo the last change').click();
  await expect.poll(area).toBe(whole);
  await expect(page.getByTestId('scale-at-odds')).toBeHidden();
  await page.mouse.click(...(await pictureAt(page, 4, 9.5)));
  await expect(page.getByTestId('floor-found')).toContainText('without Wi-Fi: Kitchen');
  await editor.button('Import').click();
  await expect(page.getByTestId('scale-warning')).toBeHidden();
  await editor.button('Show it on the plan').click();
  await editor.click(8, 6);
  await expect(page.getByTestId('covered')).toHaveText('Not known');
  await editor.button('The floor is right').click();
  await expect(page.getByTestId('covered')).toHaveText(/%/);
  await expect(page.getByText('Not counted, as needing no signal: Kitchen.')).toBeVisible();
  expect((await editor.plan()).rooms.map(({ name }) => name)).toContain('Reception Room');
});

test('a picture taken aslant is straightened by corners that can be dragged, and scaled by its area', async ({
  editor,
  page,
}) => {
  await editor.open('photo.png', readFileSync('src/formats/fixtures/picture-perspective.png'));
  await editor.button('Check the corners').click();
  const corner = editor.button('Top right corner');
  const before = Number(await corner.getAttribute('cx'));
  const { x, y, width } = await corner.boundingBox();
  await corner.hover();
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 3, y + width / 2, { steps: 2 });
  await page.mouse.up();
  expect(Number(await corner.getAttribute('cx'))).toBeGreaterThan(before);
  await editor.button('Straighten').click();
  await expect(editor.button('Import')).toBeEnabled();
  await editor.enter('Floor area', '1,000 sq ft');
  await expect(page.getByLabel('Floor area')).toHaveValue(/^9[1-4](\.\d)? m²$/);
  await editor.button('Import').click();
  const { walls } = await editor.plan();
  expect(walls.filter(({ x1, y1, x2, y2 }) => Math.min(Math.abs(x1 - x2), Math.abs(y1 - y2)) > 0.2)).toEqual(
    [],
  );
});
