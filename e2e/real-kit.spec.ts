import { expect, test } from './editor';

test('a flat is planned for its people, its walls, its line and a kit from a data sheet', async ({
  editor,
  page,
}) => {
  await editor.blank();
  await editor.keys('r');
  await editor.drag(2, 2, 8, 8);
  await editor.drag(8, 2, 12, 8);
  await editor.keys('Escape', 'Escape');
  await expect(editor.button('Home')).toHaveAttribute('aria-pressed', 'true');
  await editor.enter('People online', '3');

  await page.getByLabel('Inner walls').selectOption('brick');
  await editor.enter('Internet, Mbit/s', '90');
  await editor.button('Show it on the plan').click();
  await editor.click(7, 5);
  await editor.status('Ready');
  await editor.enter('Idle devices', '25');
  await editor.status('Ready');
  await expect(page.getByTestId('headline')).toHaveText('1 access point');
  await expect(page.getByTestId('figures')).toContainText(
    /Speed, one person90 Mbit\/s.*Speed, all busy30 Mbit\/s/,
  );

  await editor.button('Speed').click();
  await page.getByLabel('Kit', { exact: true }).selectOption('Enter your own…');
  const form = page.getByRole('dialog');
  await form.getByLabel('Name').fill('Shop <b>mesh</b>');
  await form.getByLabel('Price').fill('99');
  await form.getByLabel('Channel width').selectOption('320 MHz');
  await expect(form.getByRole('alert')).toContainText('has no 320 MHz channels');
  await form.getByLabel('Channel width').selectOption('80 MHz');
  await editor.button('Add a pack').click();
  await editor.button('Use this kit').click();
  await expect(page.getByTestId('speed')).toContainText('99');
  expect(await editor.plan()).toMatchObject({
    version: 3,
    settings: {
      lineMbps: 90,
      idleDevices: 25,
      wifi: { tuning: 'automatic', dataSheet: { name: 'Shop <b>mesh</b>' } },
    },
  });

  await page.reload();
  await editor.blank();
  await editor.button('Speed').click();
  await expect(page.getByLabel('Kit', { exact: true })).toContainText('Shop <b>mesh</b>');
});

test('a hall is taken for a warehouse, and its racks are drawn in one drag', async ({ editor, page }) => {
  await editor.blank();
  await editor.keys('r');
  await editor.click(0, 0);
  await editor.move(3, 3);
  await page.keyboard.type('70x40');
  await editor.keys('Enter', 'Escape', 'Escape');
  await expect(editor.button('Warehouse')).toHaveAttribute('aria-pressed', 'true');
  await editor.button('Draw the racks').click();
  await editor.drag(12, 4, 66, 36);
  await expect(page.getByRole('heading', { name: '6 rows of racks' })).toBeVisible();
  await editor.button('Show it on the plan').click();
  await editor.click(3, 20);
  await editor.status('Ready');
  const { rooms, points, allocation } = await editor.plan();
  const racks = rooms.filter((room) => room.dbPerMetre).map(({ polygon }) => polygon);
  const isInRack = ({ x, y }) =>
    racks.some(([[left, top], , [right, bottom]]) => x > left && x < right && y > top && y < bottom);
  expect(allocation.aps.length).toBeGreaterThan(2);
  expect(points.filter(isInRack)).toEqual([]);
});
