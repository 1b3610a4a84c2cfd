import { readFileSync } from 'node:fs';
import { expect, test } from './editor';

const house = JSON.parse(readFileSync('public/examples/house.json', 'utf8'));
const gatewaysOf = ({ allocation }) => allocation.aps.filter(({ parent }) => parent === null).length;

test('a cable and a faster layout are each taken in one click, and one undo step', async ({
  editor,
  page,
}) => {
  await editor.openPlan({ ...house, settings: { ...house.settings, wifi: { backhaul: 'shared' } } });
  await editor.status('Valid');
  const before = await editor.plan();
  await editor.button('Speed').click();
  await editor.button('One more cable: where?').click();
  await editor.button('Wire it').first().click({ timeout: 20_000 });
  await editor.status('Valid');
  expect(gatewaysOf(await editor.plan())).toBe(gatewaysOf(before) + 1);
  await editor.keys('Control+z');
  await editor.status('Valid');
  expect(await editor.plan()).toMatchObject({
    points: before.points,
    allocation: { aps: before.allocation.aps },
  });

  await editor.button('Trade cost for speed').click();
  const fastest = page.getByRole('region', { name: 'Trade cost for speed' }).getByRole('listitem').last();
  await fastest.click({ timeout: 20_000 });
  await expect(fastest.getByRole('button')).toHaveAttribute('aria-pressed', 'true');
  expect((await editor.plan()).settings.wifi.minMbps).toBeGreaterThan(0);
  await editor.keys('Control+z');
  expect((await editor.plan()).settings).toEqual(before.settings);
});
