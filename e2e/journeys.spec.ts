import { execFileSync } from 'node:child_process';
import { encode } from 'fast-png';
import { dxf, roomGrid, unitsHeader } from '../src/bench/dxf-writer';
import { drawPlan } from '../src/trace/testing/drawings';
import { expect, test } from './editor';
import { pagesOf } from './pdf';

test.use({ locale: 'en-GB' });

async function choose(editor, button, name, content) {
  const [chooser] = await Promise.all([
    editor.page.waitForEvent('filechooser'),
    editor.button(button).click(),
  ]);
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
}

/** Takes the report, and holds it against the screen and the plan. Returns the plan and each page's text. */
async function report(editor, people) {
  await editor.status('Ready');
  const { buffer } = await editor.download(() => editor.button('Get the report').click());
  const pages = await pagesOf(buffer);
  const plan = await editor.plan();
  const count = plan.allocation.aps.length;
  await expect(editor.page.getByTestId('headline')).toContainText(`${count} access point`);
  await expect(editor.page.getByTestId('figures')).toContainText(`£${140 * count}`);
  expect(plan.points.reduce((sum, { hosts = 0 }) => sum + hosts, 0)).toBe(people);
  expect(pages[0]).toMatch(new RegExp(`${count} access points?, about £${140 * count}.*Shopping list`));
  const rest = pages.slice(1).join(' ');
  expect(rest).toMatch(/APs go.*m from the .*Switch on and check.*What this plan assumes/);
  expect(pages.join(' ')).not.toMatch(/Room \d|E =|undefined|NaN/);
  return { plan, pages };
}

test('a picture goes to the report in at most 12 clicks', async ({ editor, page }) => {
  await page.evaluate(() => {
    window.clicks = 0;
    addEventListener('pointerdown', () => window.clicks++, true);
  });
  await editor.button('Start with your building').click();
  await choose(editor, 'Choose a file…', 'flat.png', encode(drawPlan('solid', 1).pixels));
  await editor.button('Import').click();
  await editor.button('Home').click();
  await page.getByLabel('People online').click();
  await editor.enter('People online', '6');
  await editor.button('Show it on the plan').click();
  await editor.click(6, 6);
  const { plan, pages } = await report(editor, 6);
  expect(pages[0]).toContain('scale is only a guess');
  expect(plan.underlay.widthPx).toBe(1050);
  // And two in the system's dialog, to pick the file.
  expect((await page.evaluate(() => window.clicks)) + 2).toBeLessThanOrEqual(12);
});

test('a DXF goes to the report, and everything stays editable', async ({ editor, page }) => {
  await editor.blank();
  await editor.drop('school.dxf', dxf(roomGrid(4, 2), { header: unitsHeader(4) }));
  await editor.button('Import').click();
  await editor.button('School').click();
  await editor.enter('People online', '60');
  await editor.button('Show it on the plan').click();
  await editor.click(8, 3);
  await editor.status('Ready');
  await editor.enter('People online', '80');
  await expect(page.getByTestId('figures')).toContainText('all 80 busy');
  await expect(page.getByTestId('last-change')).toContainText('Before your last change');
  await editor.button('Mark real sockets').click();
  await editor.click(17, 2);
  const { plan } = await report(editor, 80);
  expect(plan.allocation.aps.length).toBeGreaterThanOrEqual(3);
  const inThatRoom = plan.points.filter(({ x, y, battery }) => battery && x > 15.2 && y < 4);
  expect(inThatRoom.map(({ battery }) => battery)).toEqual([{ cost: 1 }]);
  await expect(page.getByRole('region', { name: 'Result' })).not.toContainText(/\bE\b|bound|range/);
});

test('three commands and the editor take a DXF to the same report', async ({ editor }) => {
  const drawing = dxf(roomGrid(5, 3), { header: unitsHeader(4) });
  const meshplan = (input, ...args) =>
    execFileSync(process.execPath, ['dist/cli/meshplan.js', ...args], { input, stdio: 'pipe' });
  await editor.blank();
  await editor.drop('-.dxf', drawing);
  await editor.button('Import').click();
  await editor.button('Home').click();
  await editor.enter('People online', '20');
  await editor.button('Show it on the plan').click();
  await editor.click(7, 6);
  const { plan, pages } = await report(editor, 20);
  const { x, y } = plan.points.find(({ battery }) => battery?.gateway);
  const imported = meshplan(
    drawing,
    ...`import - --preset home --country GB --people 20 --router ${x},${y}`.split(' '),
  );
  expect(await pagesOf(meshplan(meshplan(imported, 'solve', '-'), 'report', '-'))).toEqual(pages);
});

test('a three-storey house is drawn, and goes to the report', async ({ editor, page }) => {
  await editor.blank();
  await editor.button('Draw the rooms').click();
  await editor.drag(1, 1, 7, 9);
  await editor.drag(7, 1, 13, 7);
  await editor.drag(7, 7, 9, 9);
  await editor.button('Home').click();
  await editor.button('as a copy').click();
  await page.getByLabel('Copies').fill('2');
  await editor.keys('Enter');
  await editor.enter('People online', '9');
  await editor.button('Show it on the plan').click();
  await editor.click(2, 2);
  const { plan, pages } = await report(editor, 9);
  for (const { name } of plan.floors) expect(pages[0]).toContain(name);
  expect(plan.points.find(({ battery }) => battery?.gateway).floor).toBe(plan.floors[0].id);
  expect(plan.floors.slice(1).map(({ material }) => material)).toEqual(['timber floor', 'timber floor']);
  const people = plan.points.filter(({ hosts }) => hosts);
  expect(new Set(people.map(({ floor }) => floor)).size).toBe(3);
  expect(people.filter(({ x, y }) => x > 7 && y > 7)).toEqual([]);
});
