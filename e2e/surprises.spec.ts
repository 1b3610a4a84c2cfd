import { expect, rectangle, test } from './editor';

test('choices, keys and double clicks do what they seem to', async ({ editor, page }) => {
  await editor.blank();
  await editor.keys('r');
  await editor.drag(2, 2, 6, 6);
  await page.getByLabel('Draw in').selectOption('brick');
  await editor.drag(6, 2, 10, 6);
  await page.getByLabel('Material').focus();
  await page.getByLabel('Material').selectOption('concrete');
  await editor.keys('Control+z', 'g');
  await editor.click(3, 3);
  await editor.keys('d');
  await page.mouse.dblclick(...(await editor.px(6, 4)));
  const drawn = await editor.plan();
  expect(drawn.rooms[1].material).toBe('brick');
  expect(drawn.rooms[0].material).not.toBe('brick');
  expect(drawn.walls.filter(({ material }) => material === 'door')).toHaveLength(1);

  await editor.keys('v');
  await editor.click(4.5, 5);
  await editor.keys('Control+d');
  const { rooms, points } = await editor.plan();
  // To the right is a room, and below it would meet that room's brick.
  expect(rooms.at(-1).polygon).toEqual(rectangle(-2, 2, 4, 4));
  expect(points.filter(({ battery }) => battery?.gateway)).toHaveLength(1);

  await editor.keys('Escape', 'Escape');
  await page.getByLabel('People online').fill('1,000');
  await editor.button('Get the answer').click();
  await expect(page.getByRole('region', { name: 'Properties' }).getByLabel('People online')).toHaveValue(
    '1000',
  );
});

test('a plan file is added as a floor when that was asked for', async ({ editor, page }) => {
  await editor.openPlan({ rooms: [{ id: 'a', polygon: rectangle(0, 0, 6, 4) }] });
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    editor.button('from a file').click(),
  ]);
  const attic = {
    format: 'meshplan',
    version: 1,
    name: 'Attic',
    rooms: [{ id: 'a', polygon: rectangle(0, 0, 3, 4) }],
  };
  await chooser.setFiles({
    name: 'attic.json',
    mimeType: 'application/json',
    buffer: Buffer.from(JSON.stringify(attic)),
  });
  await expect(page.getByRole('option', { name: 'Attic' })).toBeVisible();
  const { name, rooms } = await editor.plan();
  expect([name, new Set(rooms.map(({ floor }) => floor)).size]).toEqual(['Test plan', 2]);
});

test('saving in a search says so, and saves again when it is done', async ({ editor, page }) => {
  await editor.enter('People online', '150');
  await editor.status('Working…');
  await editor.download(() => editor.keys('Tab').then(() => page.locator('.canvas').press('Control+s')));
  const { buffer } = await editor.download(() => editor.button('Save again when it is done').click());
  expect(JSON.parse(buffer.toString()).allocation).toEqual((await editor.plan()).allocation);
});
