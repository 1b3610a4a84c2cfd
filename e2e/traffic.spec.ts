import { readFileSync } from 'node:fs';
import { expect, rectangle, test } from './editor';

const twoRooms = {
  settings: { hostLimit: 4 },
  simulation: { packetsUp: 100, packetsDown: 10 },
  rooms: [0, 8].map((x) => ({ id: `r${x}`, polygon: rectangle(x, 0, 8, 8) })),
  points: [
    { id: 'g', x: 2, y: 2, battery: { gateway: true } },
    { id: 'a', x: 12, y: 2, battery: {} },
    { id: 'b', x: 15, y: 7, battery: {} },
    { id: 'h', x: 4, y: 6, hosts: 3 },
    { id: 'i', x: 12, y: 6, hosts: 3 },
  ],
};

test('a manual layout follows edits, names its violations and is kept in the file', async ({
  editor,
  page,
}) => {
  await editor.openPlan(twoRooms);
  await editor.status('Ready');
  await editor.tab('Paper');
  await page.getByLabel('Layout', { exact: true }).selectOption({ label: 'Start from one AP per room' });
  await editor.enter('Layout name', 'Mine');
  await editor.button('Place APs by hand').click();
  await editor.click(12, 2);
  await editor.status('Falls short');
  await editor.tab('Answer');
  await expect(page.getByText('More than 4 people on 1 AP')).toBeVisible();
  await editor.tab('Paper');
  await editor.click(15, 7);
  await page.getByLabel("AP's range").selectOption('50');
  await expect(page.getByTestId('mesh')).toContainText('2 APs, 1 hop, 70 m');
  await editor.status('Ready');
  const plan = await editor.plan();
  expect(plan.layouts).toMatchObject([
    {
      name: 'Mine',
      aps: [
        { point: 'g', range: 90 },
        { point: 'b', range: 50 },
      ],
    },
  ]);
  expect(plan.allocation.aps).toHaveLength(2);
});

test('simulate, then compare and export the comparison', async ({ editor, page }) => {
  await editor.openPlan(twoRooms);
  await editor.status('Ready');
  await editor.button('Speed').click();
  await expect(page.getByTestId('speed-problem')).toContainText('only counts walls');
  await editor.tab('Paper');
  await editor.button('Simulate').click();
  await expect(page.getByTestId('throughput')).toContainText('20.0 Mbit/s');
  await expect(page.getByText(/bottleneck is host channel 1/)).toBeVisible();
  await editor.enter('Host channels', '1, 6');
  await expect(page.getByTestId('throughput')).toBeHidden();
  await editor.button('Simulate').click();
  await expect(page.getByTestId('throughput')).toContainText(/(39\.\d|40\.0) Mbit/);

  await editor.button('Compare').click();
  await expect(page.getByRole('row')).toHaveCount(6);
  const csv = await editor.download(() => editor.button('Download CSV').click());
  expect(csv.buffer.toString()).toContain('Search,2,1,2.280');
  const png = await editor.download(() => editor.button('Download PNG').click());
  expect(png.buffer.subarray(1, 4).toString()).toBe('PNG');
});

test('a long simulation shows progress and can be cancelled', async ({ editor, page }) => {
  await editor.openPlan({ ...twoRooms, simulation: { packetsUp: 1_000_000, runs: 1000 } });
  await editor.status('Ready');
  await editor.button('Speed').click();
  await editor.tab('Paper');
  await editor.button('Simulate').click();
  await expect(page.getByRole('progressbar')).toHaveAttribute('value', /./);
  await editor.button('Cancel').click();
  await editor.status('Ready');
});

test('the speed is in the answer, is mapped and exported, and an impossible kit is mended', async ({
  editor,
  page,
}) => {
  const house = JSON.parse(readFileSync('public/examples/house.json', 'utf8'));
  const wifi = { standard: 'n', widthMhz: 80, price: 100, country: 'DE' };
  await editor.openPlan({ ...house, settings: { ...house.settings, wifi } });
  await expect(page.getByTestId('speed-problem')).toContainText('Wi-Fi 4 has no 80 MHz');
  await editor.button('Use 40 MHz channels').click();
  await expect(page.getByTestId('figures')).toContainText(/Cost€\d00.*Speed, all busy\d+ Mbit/);
  await editor.status('Ready');

  await editor.button('Speed').click();
  await expect(page.getByRole('table', { name: /each room/ }).getByRole('row')).toHaveCount(6);
  await page.getByTestId('bottleneck').getByRole('button', { name: 'Show' }).click();
  await expect(page.getByText(/^\d+( DFS)?, 40 MHz/).first()).toBeVisible();
  await page.getByRole('combobox', { name: 'Map' }).selectOption('Speed, alone');
  await expect(page.getByRole('list', { name: 'Speed', exact: true })).toContainText('400Mbit/s');
  expect((await editor.export('SVG')).buffer.toString()).toContain('400 Mbit/s and up (one person)');

  await editor.button('Settings').click();
  await page.getByLabel(/Each person needs/).check();
  await editor.button('Close').click();
  await page.getByRole('combobox', { name: 'Map' }).selectOption('Speed, all busy');
  await expect(page.getByText('10 required')).toBeVisible();
});
