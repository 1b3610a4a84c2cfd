import { readFileSync } from 'node:fs';
import { expect, test } from './editor';
import { pagesOf } from './pdf';

const house = readFileSync('src/bench/plans/buyers/house.json');

test('an option is previewed, taken as one undo step, and is the same after undo, redo and a reload', async ({
  editor,
  page,
}) => {
  await editor.open('house.json', house);
  const options = page.getByRole('region', { name: 'Options' });
  const figures = page.getByTestId('figures');
  await expect(figures).toContainText('£700');
  await editor.status('Ready');
  await options.getByRole('button', { name: 'Find cheaper and faster ones' }).click();
  await expect(options.getByText(/^Recommended: the cheapest found that gives each person 25/)).toBeVisible();
  const before = await editor.plan();

  const card = options.getByRole('button', { name: /^Recommended/ });
  await expect(card).toContainText('covered');
  const [, price, speed, , covered] = (await card.innerText()).split('\n');
  await editor.button('Export').click();
  const [first] = await pagesOf((await editor.download(() => editor.button('Download PDF').click())).buffer);
  expect(first).toContain(`we recommend a cheaper layout, ${price}`);
  await editor.keys('Escape');
  const drawing = () =>
    page
      .locator('.canvas canvas')
      .first()
      .evaluate((canvas) => canvas.toDataURL());
  const shown = await drawing();
  await card.hover();
  await expect.poll(drawing).not.toBe(shown);
  await expect(figures).toContainText('£700');

  const expectTaken = async () => {
    await editor.status('Ready');
    for (const figure of [price, speed, covered.split(' ')[0]]) await expect(figures).toContainText(figure);
    return (await editor.plan()).allocation.aps;
  };
  await card.click();
  const taken = await expectTaken();
  await expect(card).toHaveAttribute('aria-pressed', 'true');
  await editor.keys('Control+z');
  await expect(figures).toContainText('£700');
  expect(await editor.plan()).toMatchObject({
    settings: before.settings,
    points: before.points,
    allocation: { aps: before.allocation.aps },
  });
  await editor.keys('Control+Shift+z');
  expect(await expectTaken()).toEqual(taken);

  await editor.button('Export').click();
  await editor.enter('Client', 'Ada <b>& Co');
  await page.getByLabel('As a quote').check();
  const text = (
    await pagesOf((await editor.download(() => editor.button('Download PDF').click())).buffer)
  ).join();
  for (const words of ['For Ada <b>& Co', `Recommended: ${price}`, 'The one in this report', 'Shopping list'])
    expect(text).toContain(words);

  const choice = await options.locator('.option-cards').innerText();
  await page.reload();
  expect(await expectTaken()).toEqual(taken);
  await expect(options.locator('.option-cards')).toHaveText(choice, { useInnerText: true });
  await expect(card).toHaveAttribute('aria-pressed', 'true');
  await options.getByRole('button', { name: /^Cheapest/ }).click();
  await expect(figures).toContainText(choice.split('\n')[1]);
});

test('a typed price is in the currency named above it; options fill in by themselves, wait for an import, and can be cancelled', async ({
  editor,
  page,
}) => {
  await editor.button('Prices…').click();
  await editor.enter('Price of one AP', '149.99');
  await expect(page.getByLabel('Currency')).toHaveValue('USD');
  await page.getByLabel('Look for options after each change').check();
  await editor.button('Close').click();
  const options = page.getByRole('region', { name: 'Options' });
  const searching = page.locator('progress[aria-label="Options found"]');
  await expect(searching).toBeAttached();
  await editor.drop('points.csv', 'x,y,kind\n1,1,host\n');
  await expect(page.getByRole('dialog')).toBeVisible();
  await expect(searching).not.toBeAttached();
  await expect(page.locator('.options')).toHaveAttribute('aria-busy', 'true');
  await editor.keys('Escape');
  await options.getByRole('button', { name: 'Cancel' }).click();
  await expect(options.getByRole('button', { name: 'Find cheaper and faster ones' })).toBeVisible();
  await editor.status('Ready');
});
