import { expect, test } from './editor';

const gateway = { id: 'g', x: 0, y: 0, battery: { gateway: true } };
const twoRoutes = {
  settings: { ranges: [10] },
  points: [
    gateway,
    { id: 'a', x: 6, y: 2, battery: {} },
    { id: 'b', x: 13, y: 2, battery: {} },
    { id: 'dear', x: 10, y: 0, battery: { cost: 5 } },
    { id: 'h', x: 19, y: 0, hosts: 1 },
  ],
};

test('the layout follows a drag before the drop, and Escape brings the old one back', async ({
  editor,
  page,
}) => {
  await editor.openPlan(twoRoutes);
  await editor.status('Ready');
  const before = await editor.plan();
  await editor.tab('Paper');
  await editor.move(19, 0);
  await page.mouse.down();
  await editor.move(3, -2, 8);
  await expect(page.getByTestId('mesh')).toContainText('1 AP, 0 hops');
  await editor.keys('Escape');
  await page.mouse.up();
  expect(await editor.plan()).toEqual(before);
});

test('a selected AP says what it is for', async ({ editor, page }) => {
  await editor.openPlan(twoRoutes);
  await editor.status('Ready');
  await editor.click(6, 2);
  await expect(page.getByTestId('impact')).toContainText('AP 3 would be cut off');
});

test('a point of the trade-off chart applies its layout, and HiGHS finds and proves the best', async ({
  editor,
  page,
}) => {
  await editor.openPlan(twoRoutes);
  await editor.status('Ready');
  await editor.tab('Paper');
  await page.getByText('Trade cost for hops').click();
  await editor.button(/installation cost 6 and 1 hop/).click();
  await expect(page.getByTestId('mesh')).toContainText('2 APs, 1 hop');
  await editor.button('Try to prove it').click();
  await expect(page.getByTestId('verdict')).toContainText('Proven optimal');
  await expect(page.getByTestId('mesh')).toContainText('3 APs, 2 hops');
});

test('one click mends a plan that cannot be served', async ({ editor }) => {
  await editor.openPlan({
    settings: { ranges: [10] },
    points: [gateway, { id: 'h', x: 17, y: 0, hosts: 1 }],
  });
  await editor.button('Add a socket').click();
  await editor.status('Ready');
});

test('improving and proving go on until cancelled, and leave a valid layout', async ({ editor }) => {
  await editor.tab('Paper');
  await editor.button("The paper's field 2").click();
  await expect(editor.page.getByTestId('verdict')).toContainText('Fewest possible APs');
  for (const [button, status] of [
    ['Keep improving', 'Improving…'],
    ['Try to prove it', 'Proving…'],
  ]) {
    await editor.button(button).click();
    await editor.status(status);
    await editor.button('Cancel').click();
    await editor.status('Ready');
  }
});
