import { areaOf } from '../src/geometry/polygon';
import { expect, test } from './editor';

const CORNERS = [
  [0, 0],
  [18, 0],
  [18, 6],
  [9, 6],
  [9, 12],
  [0, 12],
];
const WALLS = CORNERS.map((from, i) => [...from, ...CORNERS[(i + 1) % CORNERS.length]]);

test('an imported house gets a preset and a floor, and its rules are set in plain words', async ({
  editor,
  page,
}) => {
  await editor.open('house.csv', ['x1,y1,x2,y2', ...WALLS, '9,0,9,6'].join('\n'));
  await editor.button('Import').click();
  await expect(page.getByText(/^Imported \d+ walls\.$/)).toBeVisible();
  expect((await editor.plan()).rooms.map(({ polygon }) => Math.round(areaOf(polygon)))).toEqual([162]);

  await editor.button('Home').click();
  await editor.drag(7, 3, 11, 4);
  await editor.click(4, 4);
  await expect(page.getByRole('heading', { name: 'Floor area' })).toBeVisible();
  await editor.keys('Delete');
  await editor.button('Add the floor area').click();
  await editor.menu('Find rooms from walls', 'More tools');
  await editor.click(14, 3);
  await page.getByLabel('Needs no signal').check();
  await page.locator('.canvas').focus();
  await editor.keys('g');
  await editor.click(2, 2);
  await editor.button('Get the answer').click();

  await editor.button('Settings').click();
  await editor.enter('Share of floor (%)', '90');
  await page.getByLabel('I have exactly').check();
  await editor.enter('Number of APs', '2');
  await editor.button('Close').click();
  await expect.poll(async () => (await editor.plan()).allocation?.aps.length).toBe(2);

  const { version, settings, rooms, points } = await editor.plan();
  expect(version).toBe(3);
  expect(settings).toMatchObject({ association: 'loudest', coverage: 0.9, apCount: 2, hostLimit: 50 });
  expect(rooms.at(-1).polygon.toSorted()).toEqual(CORNERS.toSorted());
  expect(points.filter(({ x }) => x > 9)).toEqual([]);
  expect(points.reduce((sum, { hosts = 0 }) => sum + hosts, 0)).toBe(3);
});
