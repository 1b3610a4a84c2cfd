import { expect, rectangle, test } from './editor';

const office = {
  version: 2,
  settings: { ranges: [25, 40], radio: { model: 'multi-wall', exponent: 3, band: '5', requiredDbm: -67 } },
  rooms: [{ id: 'r', material: 'drywall', polygon: rectangle(0, 0, 24, 14) }],
  points: [
    { id: 'socket', x: 2, y: 7, battery: { gateway: true } },
    { id: 'desk', x: 23, y: 13, hosts: 2 },
  ],
};

test('readings are clicked and typed, and a fit is one undo step', async ({ editor, page }) => {
  await editor.openPlan(office);
  await editor.status('Ready');
  const before = await editor.plan();
  await editor.keys('i');
  await editor.click(6, 3);
  await editor.enter('Signal, dBm', '80%');
  await expect(page.getByRole('alert')).toContainText('percentage');
  await editor.keys('Escape');
  for (const [x, y, dbm] of [
    [6, 7, '57'],
    [10, 3, '−67'],
    [14, 11, '-72'],
    [18, 5, '75'],
    [21, 8, '77'],
  ] as const) {
    await editor.click(x, y);
    await editor.enter('Signal, dBm', dbm);
  }
  await expect(page.getByTestId('measure')).toContainText(/5 readings.*too hopeful/);
  const measured = await editor.plan();
  expect(measured.signalReadings.map(({ dbm }) => dbm)).toEqual([-57, -67, -72, -75, -77]);
  expect(measured.allocation).toEqual(before.allocation);

  await editor.button('Fit').click();
  await expect(page.getByTestId('fit')).toContainText('error fell from');
  const fitted = await editor.plan();
  expect(fitted.settings.radio.offsetDb).toBeGreaterThan(5);
  expect(fitted.layouts).toMatchObject([{ name: 'As mounted', aps: [{ point: fitted.points[0].id }] }]);
  await editor.keys('Control+z');
  expect(await editor.plan()).toEqual(measured);
});

test('a dropped CSV is known for readings, names its faulty row, and has its BSSIDs mapped', async ({
  editor,
  page,
}) => {
  await editor.openPlan(office);
  await editor.status('Ready');
  await editor.drop('walk.csv', 'AP,x,y,RSSI\nAP 1,5,5,-50\nAP 1,9,5,70%\n');
  await expect(page.getByRole('alert')).toContainText('Row 3');
  await editor.button('Close').click();
  await editor.drop(
    'walk.csv',
    'BSSID,x,y,Signal (dBm)\n02:00:00:00:00:01,5,5,−50\n02:00:00:00:00:02,9,5,-80\n',
  );
  await page.getByLabel('02:00:00:00:00:01').selectOption('AP 1');
  await editor.button('Import').click();
  await expect(page.getByTestId('measure')).toContainText('1 reading.');
  expect((await editor.plan()).signalReadings).toEqual([
    { ap: 'socket', x: 5, y: 5, dbm: -50, band: '5', powerDbm: expect.any(Number) },
  ]);
  await editor.drop('again.csv', 'BSSID,x,y,Signal (dBm)\n02-00-00-00-00-01,7,5,−55\n');
  await expect(page.getByLabel('02-00-00-00-00-01')).toHaveValue('socket');
  await editor.button('Import').click();
  await expect(page.getByTestId('measure')).toContainText('2 readings.');
});
