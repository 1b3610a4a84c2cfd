import { readFileSync } from 'node:fs';
import { jsPDF } from 'jspdf';
import { dxf, line, outline, roomGrid, unitsHeader } from '../src/bench/dxf-writer';
import { expect, test } from './editor';

/** With the scale tool, over a third of the picture. */
async function setPictureWidth(editor, { widthPx, metresPerPx }, metres) {
  const sixth = (widthPx * metresPerPx) / 6;
  await editor.click(sixth, sixth);
  await editor.click(3 * sixth, sixth);
  await editor.enter('Real length of that line (m)', String(metres / 3));
}

test('a DXF with a false header is imported at its true size, in one undo step', async ({ editor, page }) => {
  await editor.open('school.dxf', dxf(roomGrid(4, 2), { header: unitsHeader(6) }));
  await expect(page.locator('[data-control=unit]')).toContainText('The header says metres');
  await expect(page.getByTestId('building-size')).toContainText('20.2 m × 8.2 m');
  await page.getByLabel('Material of A-WALL').selectOption('brick');
  await expect(page.getByText('8 × TEXT')).toBeHidden();
  await page.getByText('Details of what is left out').click();
  await expect(page.getByText('8 × TEXT')).toBeVisible();
  await editor.button('Import').click();
  await expect(page.getByRole('status').filter({ hasText: 'Imported' })).toHaveText('Imported 20 walls.');
  const { walls } = await editor.plan();
  const across = walls.filter((wall) => wall.material === 'brick').map((wall) => Math.abs(wall.x2 - wall.x1));
  expect(across.reduce((sum, metres) => sum + metres)).toBeCloseTo(3 * 20);
  await editor.keys('Control+z');
  expect((await editor.plan()).walls).toEqual([]);
});

test('a picture is scaled, cropped and turned, and survives a reload and an export', async ({
  editor,
  page,
}) => {
  await editor.open('floor.png', readFileSync('docs/screenshot.png'));
  await editor.button('Just the picture').click();
  await setPictureWidth(editor, (await editor.plan()).underlay, 60);
  const scaled = (await editor.plan()).underlay;
  expect(scaled.widthPx * scaled.metresPerPx).toBeCloseTo(60, 0);
  await editor.button('Crop').click();
  await editor.drag(0, 0, 30, 20);
  await editor.button('Turn the picture by 90°').click();
  const plan = await editor.plan();
  expect(plan.underlay.rotationDeg).toBe(90);
  expect((plan.underlay.crop.maxX - plan.underlay.crop.minX) * scaled.metresPerPx).toBeCloseTo(30, 0);
  await editor.keys('w');
  await editor.drag(10.37, 5.21, 20.37, 5.21);
  expect((await editor.plan()).walls[0].y1).toBeCloseTo(5.21, 1);
  await editor.keys('Control+z');
  await page.reload();
  await editor.status('No layout yet');
  expect(await editor.plan()).toEqual(plan);
  const withPicture = await editor.export('PNG');
  expect(withPicture.buffer.length).toBeGreaterThan(2 * readFileSync('docs/screenshot.png').length);
});

test('an SVG runs nothing and fetches nothing', async ({ editor, page, address }) => {
  const requests = [];
  page.context().on('request', (request) => requests.push(request.url()));
  await editor.open(
    'floor.svg',
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 100" onload="top.ran = true"><script>top.ran = true</script>
     <style>@import url(${address}bait.css);</style><image href="${address}bait.png" width="9" height="9"/><rect width="50" height="50"/></svg>`,
  );
  await editor.button('Import').click();
  expect((await editor.plan()).underlay).toMatchObject({
    widthPx: 4000,
    heightPx: 2000,
    dataUrl: expect.stringMatching(/^data:image\/png/),
  });
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
  expect(requests.filter((url) => url.includes('bait'))).toEqual([]);
});

test('a page of a PDF can be chosen', async ({ editor, page }) => {
  const pdf = new jsPDF({ format: [100, 200] }).addPage([200, 100], 'landscape').rect(10, 10, 50, 50);
  await editor.open('floors.pdf', new Uint8Array(pdf.output('arraybuffer')));
  await page.getByLabel('Page').selectOption('2');
  await editor.button('Use it as a picture').click();
  await editor.button('Import').click();
  expect((await editor.plan()).underlay.heightPx).toBeCloseTo(2000, -1);
});

test('a CSV adds points to the open plan, and OpenIntent goes out and comes back', async ({ editor }) => {
  const before = await editor.plan();
  await editor.drop('desks.csv', 'Desks\nName;X;Y;Hosts\nNew;3,5;4,25;2\n');
  await editor.button('Import').click();
  await editor.status('Ready');
  const after = await editor.plan();
  expect(after.points.slice(before.points.length)).toMatchObject([
    { name: 'New', x: 3.5, y: 4.25, hosts: 2 },
  ]);
  const { name, buffer } = await editor.export('OpenIntent');
  await editor.open(name, buffer);
  await editor.button('Import').click();
  expect((await editor.plan()).layouts[0].aps).toHaveLength(after.allocation.aps.length);
});

test('wrong and truncated files are refused by cause, and the plan is untouched', async ({
  editor,
  page,
}) => {
  const before = await editor.plan();
  for (const [name, content, cause] of [
    ['a.dwg', 'AC1032\0\0', 'This is a DWG'],
    ['b.dxf', dxf(roomGrid(2, 2)).slice(0, 800), 'cut short'],
    ['c.png', readFileSync('docs/screenshot.png').subarray(0, 9000), 'cut short'],
    ['d.pdf', '%PDF-1.4 and no more', 'cut short or damaged'],
    ['e.svg', '<svg xmlns="http://www.w3.org/2000/svg"><rect', 'cut short'],
  ]) {
    await editor.open(name, content);
    await expect(page.getByRole('alert').filter({ hasText: name })).toContainText(cause);
  }
  expect(await editor.plan()).toEqual(before);
});

test('ranges follow from powers, and the signal map has a legend', async ({ editor, page }) => {
  await editor.button('Settings').click();
  await editor.button('Advanced').click();
  await editor.enter('Transmit powers (dBm)', '20');
  await expect(page.getByLabel('Ranges (m)')).toHaveValue('21.6');
  await editor.button('Close').click();
  await expect(page.getByRole('list', { name: 'Signal strength' })).toHaveText(
    /Too weak\s*Marginal−67\s*Fair−61 required\s*Good−56\s*Excellent−51 dBm/,
  );
  await expect(page.getByText('−61 required')).toBeInViewport({ ratio: 1 });
});

test('a drawing is split into floors, and another file joins as a new floor', async ({ editor, page }) => {
  const storey = (x, width) =>
    outline('WALL', [
      [x, 0],
      [x + width, 0],
      [x + width, 10],
      [x, 10],
    ]) + line('WALL', x + 5, 0, x + 5, 10);
  await editor.open('house.dxf', dxf(storey(0, 12) + storey(18, 20), { header: unitsHeader(6) }));
  await expect(page.getByTestId('import-report')).toContainText('2 floors');
  await editor.button('Move Floor 1 up').click();
  await expect(page.getByTestId('import-report')).toContainText('"Floor 2" and "Floor 1"');
  await editor.button('Import').click();
  await editor.open('Attic.dxf', dxf(storey(0, 8), { header: unitsHeader(6) }));
  await page.getByLabel('As a new floor').check();
  await editor.button('Import').click();
  const { floors, rooms } = await editor.plan();
  expect(floors.map(({ name }) => name)).toEqual(['Floor 2', 'Floor 1', 'Attic']);
  expect(rooms).toHaveLength(3);
});

test('a building comes back whole from OpenIntent, and a picture is scaled on its new floor', async ({
  editor,
  page,
}) => {
  await editor.open('house.json', readFileSync('public/examples/house.json'));
  await expect(page.getByText('Attic').first()).toBeVisible();
  await editor.status('Ready');
  const { name, buffer } = await editor.export('OpenIntent');
  await editor.open(name, buffer);
  await editor.button('Import').click();
  await editor.open('Roof.png', readFileSync('docs/screenshot.png'));
  await page.getByLabel('As a new floor').check();
  await editor.button('Just the picture').click();
  await setPictureWidth(editor, (await editor.plan()).floors[3].underlay, 15);
  const { floors } = await editor.plan();
  expect(floors.map((floor) => floor.name)).toEqual(['Ground floor', 'First floor', 'Attic', 'Roof']);
  expect(floors[3].underlay.widthPx * floors[3].underlay.metresPerPx).toBeCloseTo(15, 0);
});

test('a large import is built in a worker, as one undo step', async ({ editor, page }) => {
  const list = (count) =>
    `x,y\n${Array.from({ length: count }, (_, i) => `${i % 70},${Math.floor(i / 70)}`).join('\n')}`;
  await editor.blank();
  await editor.open('desks.csv', list(4100));
  await editor.button('Import').click();
  await expect(page.getByText(/^Imported 4,100 points/)).toBeVisible();
  await expect(page.getByText('Importing…')).toBeHidden();
  expect((await editor.plan()).points).toHaveLength(4100);
  await editor.keys('Control+z');
  expect((await editor.plan()).points).toEqual([]);
});
