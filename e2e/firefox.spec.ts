import { expect, rectangle } from './editor';
import { test } from './firefox';

test('in Firefox: draw, get an answer, drag a point, reload, export and reopen', async ({ firefox }) => {
  await firefox.blank();
  await firefox.button('Draw the rooms').click();
  await firefox.drag(1, 2, 9, 10);
  await firefox.drag(9, 2, 17, 10);
  await firefox.button('Home').click();
  await firefox.button('Show it on the plan').click();
  await firefox.click(3, 6);
  await firefox.status('Ready');

  await firefox.keys('v');
  await firefox.drag(3, 6, 5, 9);
  await firefox.status('Ready');
  const plan = await firefox.plan();
  expect(plan.rooms.map((room) => room.polygon)).toEqual([rectangle(1, 2, 8, 8), rectangle(9, 2, 8, 8)]);
  expect(plan.allocation.aps.length).toBeGreaterThan(0);
  expect(plan.points.filter((point) => point.battery?.gateway)).toMatchObject([{ x: 5, y: 9 }]);

  await firefox.page.reload();
  await firefox.status('Ready');
  expect(await firefox.plan()).toEqual(plan);

  const png = await firefox.export('PNG');
  await firefox.blank();
  await firefox.drop(png.name, png.buffer);
  await firefox.status('Ready');
  expect(await firefox.plan()).toEqual(plan);

  const report = await firefox.download(() => firefox.button('Get the report').click());
  expect(report.name).toBe('Untitled plan report.pdf');
  expect(report.buffer.toString('latin1')).toMatch(/^%PDF.*%%EOF\s*$/s);
});
