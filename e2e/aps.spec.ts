import { expect, rectangle, test } from './editor';

const hall = {
  settings: { ranges: [12], radio: { model: 'multi-wall', exponent: 2 } },
  rooms: [{ id: 'r', name: 'Hall', material: 'brick', polygon: rectangle(0, 0, 20, 8) }],
  points: [{ id: 'g', x: 10, y: 4, hosts: 1, battery: { gateway: true } }],
};

test('APs put by hand change the signal at a place, and keep their numbers through a reload', async ({
  editor,
  page,
}) => {
  const [card, panel] = [page.getByLabel('Signal here'), page.getByLabel('Properties')];
  await editor.openPlan(hall);
  await editor.status('Ready');
  await editor.click(16, -1);
  await expect(card).toContainText(/−74 dBm.*too weak.*AP 1.*7\.8 m.*1 × brick−10 dB/);
  await editor.keys('a');
  await editor.click(4, 4);
  await expect(panel.getByRole('heading', { name: 'AP 2' })).toBeVisible();
  await editor.status('Ready');
  await editor.click(16, 1);
  await expect(card).toContainText(/−62 dBm.*AP 3.*2 m/);
  await expect(panel).toContainText(/AP 3.*Hall.*Power.*Links toAP 1.*Link signal−62 dBm.*Channel/);
  await editor.keys('Escape', 'Escape');
  await expect(card).toBeHidden();

  await editor.click(4, 4);
  await editor.button('Remove this AP').click();
  await expect(panel).toContainText('2 APs are numbered up to 3');
  // The list of plans is read after the writes that are under way.
  await editor.menu('My plans…');
  await expect(editor.button('Open Test plan')).toBeVisible();
  await page.reload();
  await editor.status('Ready');
  await editor.click(16, 1);
  await expect(panel.getByRole('heading', { name: 'AP 3' })).toBeVisible();
  await panel.getByRole('button', { name: 'Renumber' }).click();
  await expect(panel.getByRole('heading', { name: 'AP 2' })).toBeVisible();
});
