import { expect } from '@playwright/test';
import { test } from './editor';

test.use({ timezoneId: 'Asia/Tokyo' });

test('the country is guessed, an impossible kit is refused, and exports have legal channels', async ({
  editor,
  page,
}) => {
  await editor.menu(/office/i);
  await editor.button('Settings').click();
  const settings = page.getByRole('dialog');
  const field = (label) => settings.getByLabel(label, { exact: true });
  await expect(field('Country')).toHaveValue('JP');
  await editor.button('Advanced').click();
  await expect(field('Transmit powers (dBm)')).toHaveValue('11, 14, 17, 20');
  await editor.button('Basics').click();
  await field('Kit').selectOption('Wi-Fi 6E');
  await settings.getByText('Details of the kit').click();
  await field('Standard').selectOption('Wi-Fi 4');
  await expect(settings.getByRole('alert')).toContainText('Wi-Fi 4 does not work at 6 GHz');
  await expect(field('Standard')).toHaveValue('ax');
  await settings.getByLabel(/Each person needs/).check();
  await field('Speed (Mbit/s)').fill('1.3');
  await editor.keys('Enter');
  await editor.button('Close').click();
  expect((await editor.export('CSV')).buffer.toString()).toMatch(/Width \(MHz\).*\(6 GHz\),40,/s);
  const { settings: saved, allocation } = await editor.plan();
  expect(saved.wifi).toMatchObject({ country: 'JP', linkBand: '6', minMbps: 2 });
  for (const { hostChannel } of allocation.aps) expect(hostChannel).toBeLessThan(149);
});
