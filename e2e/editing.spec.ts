import { expect, rectangle, test } from './editor';

const furnished = {
  rooms: [
    { id: 'a', name: 'A', material: 'drywall', polygon: rectangle(0, 0, 6, 4) },
    { id: 'b', name: 'B', material: 'brick', polygon: rectangle(12, 8, 6, 4) },
  ],
  walls: [{ id: 'door', x1: 2, y1: 4, x2: 3, y2: 4, material: 'door' }],
  points: [{ id: 'p', x: 1, y: 1, hosts: 2 }],
};

test('a room carries its door and points; a drag is one undo step; Escape cancels', async ({
  editor,
  page,
}) => {
  await editor.openPlan(furnished);
  await editor.drag(4, 2, 7, 4);
  const moved = await editor.plan();
  expect(moved.rooms[0].polygon).toEqual(rectangle(3, 2, 6, 4));
  expect(moved.walls[0]).toMatchObject({ x1: 5, y1: 6 });
  expect(moved.points[0]).toMatchObject({ x: 4, y: 3 });

  await editor.move(7, 4);
  await page.mouse.down();
  await editor.move(10, 4, 3);
  await editor.keys('Escape');
  await page.mouse.up();
  expect(await editor.plan()).toEqual(moved);
  await editor.keys('Control+z');
  expect(await editor.plan()).toMatchObject(furnished);
  await editor.keys('Control+Shift+z');
  expect(await editor.plan()).toEqual(moved);
});

test('resizing keeps a door on its wall, and corners can be added and moved', async ({ editor, page }) => {
  await editor.openPlan(furnished);
  await editor.click(4, 2);
  await editor.drag(6, 4, 12, 6);
  const { rooms, walls } = await editor.plan();
  expect(rooms[0].polygon).toEqual(rectangle(0, 0, 12, 6));
  expect([walls[0].x1, walls[0].x2].sort()).toEqual([4.5, 5.5]);
  expect(walls[0]).toMatchObject({ y1: 6, y2: 6 });
  await page.mouse.dblclick(...(await editor.px(9, 0)));
  await editor.drag(9, 0, 9, 2);
  expect((await editor.plan()).rooms[0].polygon[1][1]).toBe(2);
});

test('marquee, duplicate, copy, paste and delete', async ({ editor }) => {
  await editor.openPlan(furnished);
  await editor.drag(8, 6, -1, -1);
  await editor.keys('Control+d');
  expect((await editor.plan()).points).toHaveLength(2);
  await editor.keys('Control+c');
  await editor.move(4, 9);
  await editor.keys('Control+v');
  const pasted = await editor.plan();
  expect(pasted.rooms[3].polygon).toEqual(rectangle(1, 7, 6, 4));
  expect(pasted.walls).toHaveLength(3);
  await editor.keys('Delete');
  expect((await editor.plan()).rooms).toHaveLength(3);
});

test('lengths can be typed, in metres and in feet', async ({ editor, page }) => {
  await editor.blank();
  await editor.keys('w');
  await editor.click(2, 2);
  await editor.move(5, 2);
  await page.keyboard.type('7.25');
  await editor.keys('Enter', 'Enter');
  expect((await editor.plan()).walls).toMatchObject([{ x1: 2, y1: 2, x2: 9.25, y2: 2 }]);
  await editor.button('Settings').click();
  await page.getByLabel('Show lengths in').selectOption('ft');
  await editor.button('Close').click();
  await editor.keys('r');
  await editor.click(2, 2);
  await page.keyboard.type(`100x12'6"`);
  await editor.keys('Enter');
  expect((await editor.plan()).rooms[0].polygon[2]).toEqual([32.48, 5.81]);
});

test('a wall of no length is not kept, and a point is never put on a wall', async ({ editor, page }) => {
  await editor.openPlan(furnished);
  await editor.keys('w');
  await page.mouse.dblclick(...(await editor.px(9, 2)));
  await editor.keys('b');
  await editor.click(5.95, 2);
  const { walls, points } = await editor.plan();
  expect(walls).toHaveLength(1);
  expect(points[1]).toMatchObject({ x: 5.9, y: 2 });
});

test('zoom keeps the place under the pointer, and drawing follows the zoom', async ({ editor, page }) => {
  await editor.blank();
  const [x, y] = await editor.px(6, 6);
  const before = await editor.camera();
  await page.mouse.move(x, y);
  await page.mouse.wheel(0, -300);
  await expect.poll(async () => (await editor.camera()).pxPerMetre).toBeGreaterThan(before.pxPerMetre * 1.3);
  expect(Math.abs((await editor.px(6, 6))[0] - x)).toBeLessThan(1);
  await editor.keys('u');
  await editor.click(8, 7);
  expect((await editor.plan()).points).toMatchObject([{ x: 8, y: 7 }]);
});

test('undo works straight after an entry in a field', async ({ editor, page }) => {
  await editor.openPlan(furnished);
  await editor.click(4, 2);
  await editor.enter('Width', '8');
  await editor.keys('Control+z');
  await expect(page.getByLabel('Width')).toHaveValue('6 m');
});

test('letters pick tools, but not in a field or under Ctrl', async ({ editor, page }) => {
  await page.getByLabel('Name', { exact: true }).pressSequentially('rw');
  await editor.keys('Enter');
  await page.locator('.canvas').focus();
  await editor.keys('Control+b');
  await expect(editor.button('Select')).toHaveAttribute('aria-pressed', 'true');
  await editor.keys('b');
  await expect(editor.button('Battery point')).toHaveAttribute('aria-pressed', 'true');
});
