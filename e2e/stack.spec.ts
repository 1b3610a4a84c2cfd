import { expect, rectangle, test } from './editor';

const names = ['Ground floor', 'First floor'];
const house = {
  version: 2,
  floors: names.map((name, i) => ({ id: `f${i}`, name, elevation: 3 * i })),
  rooms: [
    ...names.map((_, i) => ({ id: `r${i}`, floor: `f${i}`, polygon: rectangle(0, 0, 12, 8) })),
    { id: 'stairs', floor: 'f1', void: true, polygon: rectangle(0, 0, 2, 2) },
  ],
  points: [
    { id: 'down', floor: 'f0', x: 4, y: 4, hosts: 1, battery: { gateway: true } },
    { id: 'up', floor: 'f1', x: 7, y: 4, hosts: 1, battery: { pinned: true } },
  ],
};

test('a link is followed upstairs, and the stacked view leads back down', async ({ editor, page }) => {
  await editor.openPlan(house);
  await editor.status('Ready');
  const [x, y] = await editor.px(7, 4);
  await page.mouse.click(x, y - 24);
  await expect(editor.button('AP 1 · Ground floor')).toBeVisible();

  await editor.button('See the whole building').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Ground floor, 1 AP' }).press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
  await editor.click(4, 4);
  await expect(page.getByLabel('Properties').getByText('Ground floor', { exact: true })).toBeVisible();
});
