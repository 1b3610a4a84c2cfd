import { expect, rectangle, test } from './editor';

const corridor = {
  settings: { ranges: [10], hostLimit: 4 },
  rooms: [{ id: 'r', name: 'Corridor', material: 'drywall', polygon: rectangle(0, 0, 24, 4) }],
  points: [
    { id: 'g', x: 1, y: 2, battery: { gateway: true } },
    { id: 'a', x: 9, y: 2, battery: {} },
    { id: 'x', x: 6, y: 2, hosts: 2 },
    { id: 'y', x: 14, y: 2, hosts: 3 },
  ],
};

test('an AP is switched off and on without an edit, and an old plan shows its real loads', async ({
  editor,
  page,
}) => {
  await editor.openPlan(corridor);
  await editor.status('Ready');
  await expect(page.getByTestId('real-devices')).toContainText('5 people on AP 2, over the limit of 4');
  const before = await editor.plan();
  await editor.click(9, 2);
  await editor.button('Switch off to see').click();
  await expect(page.getByTestId('impact')).toContainText('3 people would be offline');
  await expect(editor.button('Switch on again')).toBeVisible();
  await editor.keys('Escape');
  await editor.click(9, 2);
  await expect(editor.button('Switch off to see')).toBeVisible();
  expect(await editor.plan()).toEqual(before);
  await editor.button('Plan for real devices').click();
  expect((await editor.plan()).settings.association).toBe('loudest');
  await editor.keys('Control+z');
  expect((await editor.plan()).settings).toEqual(before.settings);
});

test('dark floor is shown and exported, and a proposed socket mends it', async ({ editor, page }) => {
  await editor.openPlan({
    ...corridor,
    version: 2,
    settings: { ranges: [10], association: 'loudest', coverage: 1 },
  });
  await editor.status('Falls short');
  await expect(page.getByTestId('covered')).toContainText('79.1%');
  await expect(page.getByText(/A socket in Corridor would cover 20 m² more/)).toBeVisible();
  const svg = async () => (await editor.export('SVG')).buffer.toString();
  expect(await svg()).toMatch(/Fair: −67 to −62 dBm.*Required: −67 dBm.*Too weak: under −67 dBm/s);
  await page.getByLabel('Map', { exact: true }).selectOption('Which AP');
  await expect(page.getByText('Under the required −67 dBm')).toBeVisible();
  expect(await svg()).toMatch(/Where each AP is the strongest.*Under the required signal/s);
  await editor.button('Add a socket').click();
  await editor.status('Ready');
  await expect(page.getByTestId('covered')).toHaveText('100%');
});
