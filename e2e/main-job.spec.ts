import { expect, rectangle, test } from './editor';

const apPoints = (plan) => plan.allocation.aps.map((ap) => ap.point).sort();

test.describe('at the powers of the United States', () => {
  test.use({ locale: 'en-US' });

  test('draw, allocate, drag a battery point, export both files and reopen them', async ({
    editor,
    page,
  }) => {
    await editor.blank();
    await editor.button('Settings').click();
    await expect(page.getByLabel('Show lengths in')).toHaveValue('ft');
    await page.getByLabel('Show lengths in').selectOption('m');
    await editor.button('Office').click();
    await editor.button('Close').click();
    await editor.button('Room').click();
    await editor.drag(1, 2, 9, 10);
    await editor.drag(9, 2, 17, 10);
    await editor.button('Door').click();
    await editor.click(9, 6);
    await editor.menu('Fill with host points', 'More tools');
    await editor.enter('Spacing', '2');
    await page.getByLabel('People by').selectOption('point');
    await editor.click(4, 4);
    await editor.click(12, 4);
    await editor.menu('Line walls with battery points', 'More tools');
    await editor.click(12, 4);
    await editor.button('Network cable').click();
    await editor.click(3, 6);
    await editor.status('Ready');
    await expect(page.getByTestId('headline')).toContainText('2 access points');

    const before = await editor.plan();
    expect(before.rooms.map((room) => room.polygon)).toEqual([rectangle(1, 2, 8, 8), rectangle(9, 2, 8, 8)]);
    expect(before.points.filter((point) => point.hosts)).toHaveLength(32);
    const relay = before.points.find((p) => p.id === before.allocation.aps.find((ap) => ap.parent).point);

    await editor.keys('v', '-', '-', '-', '-', '-', '-', '-', '-', '-');
    await editor.drag(relay.x, relay.y, 70, 40);
    await editor.status('Ready');
    const after = await editor.plan();
    expect(apPoints(after)).not.toContain(relay.id);
    expect(apPoints(after)).toHaveLength(2);

    for (const format of ['JSON', 'PNG']) {
      const file = await editor.export(format);
      await editor.blank();
      if (format === 'PNG') await editor.open(file.name, file.buffer);
      else await editor.drop(file.name, file.buffer);
      await editor.status('Ready');
      expect(await editor.plan()).toEqual(after);
    }

    await page.reload();
    await editor.status('Ready');
    expect(await editor.plan()).toEqual(after);
  });
});

test("the paper's fields are on its tab", async ({ editor, page }) => {
  await editor.tab('Paper');
  await editor.button("The paper's field 1").click();
  await expect(page.getByTestId('mesh')).toContainText('10 APs, 1 hop');
  await editor.button("The paper's field 2").click();
  await expect(page.getByTestId('mesh')).toContainText('6 APs, 1 hop');
});

test('a broken file names its field and leaves the plan alone', async ({ editor, page }) => {
  const before = await editor.plan();
  await editor.open('bad.json', { ...before, points: [{ id: 'a', x: 'left', y: 0 }] });
  await expect(page.getByRole('alert')).toContainText('points[0].x is "left", but must be a number');
  expect(await editor.plan()).toEqual(before);
});

test('a plan that cannot be served says why, and shows a partial layout', async ({ editor, page }) => {
  await editor.openPlan({
    points: [
      { id: 'g', x: 0, y: 0, hosts: 1, battery: { gateway: true } },
      { id: 'far', x: 150, y: 0, hosts: 1 },
    ],
  });
  await editor.status('Falls short');
  await expect(page.getByText('No socket reaches 1 place')).toBeVisible();
  await expect(page.getByTestId('headline')).toContainText('1 access point');
  expect((await editor.plan()).allocation).toBeUndefined();
});

test('with re-runs off, an edit leaves the result marked and unsaved', async ({ editor, page }) => {
  await editor.tab('Paper');
  await page.getByLabel('Run after every edit').uncheck();
  await editor.keys('u');
  await editor.click(15, 9);
  await editor.status('Out of date');
  expect((await editor.plan()).allocation).toBeUndefined();
  await editor.button('Update').click();
  await editor.status('Ready');
});
