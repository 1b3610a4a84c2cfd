import { expect, test } from './editor';
import { pagesOf } from './pdf';

const SCAN = `SSID,BSSID,RSSI,Channel
Home,02:11:22:33:44:50,-52,6
Home,02:11:22:33:44:51,-61,36
Next door,0a:00:00:12:34:56,-70,44`;

test('an owner with no drawing is told what to move, moves it, measures, and has nothing to buy', async ({
  editor,
  page,
}) => {
  await editor.menu('Improve what I have');
  await editor.button('2').click();
  await page.getByLabel('Whole floor area').fill('260');
  await editor.button('Long').click();
  await editor.button('Show it on the plan').click();
  await editor.click(1, 1);
  await expect(page.getByText('Click where each')).toBeVisible();
  await editor.click(3, 2.5);
  await editor.button("That's all of them").click();

  const step = page.getByRole('region', { name: 'What to change' }).getByRole('listitem').first();
  await expect(step).toContainText(/Move AP 2 .*Free/);
  const promised = await step.getByRole('row', { name: /Good signal/ }).innerText();
  const [owned] = (await editor.plan()).layouts;
  await step.getByRole('button', { name: 'Apply' }).click();
  await expect(page.getByTestId('so-far').getByRole('row', { name: /Good signal/ })).toHaveText(promised, {
    useInnerText: true,
  });
  expect((await editor.plan()).layouts).toMatchObject([owned, { basedOn: owned.id }]);

  const [first] = await pagesOf(
    (await editor.download(() => editor.button('Get the report').click())).buffer,
  );
  for (const words of ['What to do', 'Move AP 2', 'There is nothing to buy']) expect(first).toContain(words);

  await page.getByRole('button', { name: 'Measure', exact: true }).last().click();
  await editor.click(6, 4);
  await page.getByLabel('Signal, dBm').evaluate((input, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, SCAN);
  await page.getByLabel(/^Home \(/).selectOption({ index: 1 });
  await editor.button('Save 2 readings').click();
  const { signalReadings, settings } = await editor.plan();
  expect(signalReadings.map(({ band, dbm }) => [band, dbm])).toEqual([
    ['2.4', -52],
    ['5', -61],
  ]);
  expect(settings.neighbours).toMatchObject([{ channel: 44 }]);
});
