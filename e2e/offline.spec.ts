import { expect, test } from './editor';
import { WHOLE_CHROMIUM } from './launch';

// The headless shell calls any page installable.
test.use({ launchOptions: WHOLE_CHROMIUM, serviceWorkers: 'allow' });

test('it is installable, and works offline after the first visit', async ({ editor, page, context }) => {
  await page.evaluate(
    () =>
      navigator.serviceWorker.controller ??
      new Promise((resolve) =>
        navigator.serviceWorker.addEventListener('controllerchange', () => resolve(null)),
      ),
  );
  const { installabilityErrors } = await (await context.newCDPSession(page)).send(
    'Page.getInstallabilityErrors',
  );
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
  await context.setOffline(true);
  await page.reload();
  await editor.tab('Paper');
  await editor.button("The paper's field 2").click();
  await editor.tab('Answer');
  await expect(page.getByTestId('headline')).toContainText('6 access points');
  expect((await editor.export('PDF')).buffer.subarray(0, 4).toString()).toBe('%PDF');
});
