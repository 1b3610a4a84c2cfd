import { expect, test } from './editor';

test.use({ viewport: { width: 390, height: 720 }, hasTouch: true, isMobile: true });

const tap = async (editor, x, y) => editor.page.touchscreen.tap(...(await editor.px(x, y)));
const shareOfPlan = async (page) => (await page.locator('.clearing').boundingBox()).height / 720;

test('a floor is drawn, answered, looked into and measured by touch, with the plan in view', async ({
  editor,
  page,
}) => {
  expect(await shareOfPlan(page)).toBeGreaterThanOrEqual(0.6);
  await editor.button('Start with your building').tap();
  await editor.button('Wall').tap();
  for (const [x, y] of [
    [2, 2],
    [14, 2],
    [14, 10],
  ])
    await tap(editor, x, y);
  await editor.button('Done').tap();
  // These two are not finished: turning to something else keeps them.
  for (const [x, y] of [
    [14, 10],
    [2, 10],
    [2, 2],
  ])
    await tap(editor, x, y);
  await editor.button('Menu').tap();
  await page.getByRole('menu').press('Escape');
  await editor.button('Done').tap();
  await editor.button('Show it on the plan').tap();
  await tap(editor, 5, 5);
  await expect(page.getByTestId('summary')).toHaveText(/access points?, about/);
  await expect(page.getByTestId('summary')).toBeInViewport({ ratio: 1 });
  await editor.status('Ready');
  expect((await editor.plan()).walls).toHaveLength(4);

  await tap(editor, 5, 5);
  await expect(page.getByRole('heading', { name: /^AP \d/ })).toBeInViewport();
  expect(await shareOfPlan(page)).toBeGreaterThanOrEqual(0.6);
  await editor.button('Back to the answer').tap();
  await page.getByTestId('sheet-handle').tap();
  await editor.button('Find cheaper and faster ones').tap();
  await expect(page.getByRole('region', { name: 'Options' })).toHaveAttribute('aria-busy', 'false');
  await page.locator('.option-card').last().tap();
  await expect(page.locator('.option-card').last()).toHaveAttribute('aria-pressed', 'true');

  await editor.button('More tools').tap();
  await page.getByRole('menuitemcheckbox', { name: 'Signal reading' }).tap();
  await tap(editor, 10, 7);
  await page.getByLabel('Signal, dBm').fill('60');
  await editor.button('Save').tap();
  expect((await editor.plan()).signalReadings).toHaveLength(1);
});

test('a link brings a plan with its layout, once', async ({ editor, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const plan = await editor.plan();
  await editor.menu('Copy a link to this plan');
  await expect(page.getByText('Link copied')).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await editor.blank();
  await page.goto('about:blank');
  await page.goto(link);
  await editor.status('Ready');
  expect(page.url()).not.toContain('#');
  expect(await editor.plan()).toEqual(plan);
});
