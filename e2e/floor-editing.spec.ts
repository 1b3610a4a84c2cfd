import { expect, rectangle, test } from './editor';

test('floors are added, drawn on, aligned, duplicated and deleted', async ({ editor, page }) => {
  await editor.openPlan({
    rooms: [{ id: 'hall', material: 'brick', polygon: rectangle(0.13, 0.17, 12, 8) }],
    points: [
      { id: 'cable', x: 1, y: 1, battery: { gateway: true } },
      { id: 'desk', x: 9, y: 5, hosts: 2 },
    ],
  });
  const rows = page.getByRole('listbox', { name: 'Floor on show' }).getByRole('option');
  const shown = rows.and(page.locator('[aria-selected=true]'));
  const upstairs = async () => (await editor.plan()).rooms[1];
  await expect(rows).toHaveCount(0);
  await editor.button('Add a floor').click();
  await editor.enter('Floor name', 'Loft');
  await expect(shown).toContainText('Loft');

  // The room starts on the corner of the one below, which is off the grid.
  await page.locator('.canvas').focus();
  await editor.keys('r');
  await editor.drag(0.2, 0.2, 4, 3);
  await page.getByLabel('Open to the floor below').check();
  const drawn = await upstairs();
  expect(drawn).toMatchObject({ floor: 'f2', void: true });
  expect(drawn.polygon[0]).toEqual([0.13, 0.17]);

  await editor.keys('Escape', 'Escape');
  await editor.button('Move this floor').click();
  await editor.drag(1, 1, 3, 3);
  await editor.button('Done').click();
  const [from, second] = (await upstairs()).polygon;
  expect(from[0]).toBeGreaterThan(1.5);
  await editor.button('Align by two points').click();
  for (const place of [from, [0.13, 0.17], second, [12.13, 0.17]]) await editor.click(...place);
  expect((await upstairs()).polygon).toEqual(drawn.polygon);

  await editor.keys('PageDown');
  await editor.button('Duplicate this floor…').click();
  await editor.enter('Copies', '500');
  await expect(page.getByText('a plan can hold up to 100')).toBeVisible();
  await editor.enter('Copies', '3');
  await expect(rows).toHaveText([/Loft/, /Floor 5/, /Floor 4/, /Floor 3/, /Floor 1.*1 AP/]);

  await rows.first().click();
  await editor.button('Delete this floor').click();
  await expect(rows).toHaveCount(4);
  await editor.keys('Control+z');
  await expect(shown).toContainText('Loft');
  expect((await editor.plan()).floors.map((floor) => floor.elevation)).toEqual([0, 3, 6, 9, 12]);
});
