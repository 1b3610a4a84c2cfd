import { readFileSync } from 'node:fs';
import { ownFloors } from '../src/plan/testing/own-floors';
import { Editor, expect, test } from './editor';

const fixture = (version, name) => readFileSync(`e2e/fixtures/version-${version}/${name}`);
const jsonFixture = (version, name) => JSON.parse(fixture(version, name).toString());
const title = (page) => page.getByRole('heading', { level: 1 });

async function anotherTab(context, address) {
  const editor = new Editor(await context.newPage());
  await editor.page.goto(address);
  return editor;
}

/** Writes a browser's storage from outside the editor, with the database as version 1 made it. */
async function seedStorage(page, address, { stores, localStorage: items = {} }) {
  await page.goto(`${address}icon.svg`);
  await page.evaluate(
    async ([all, local]) => {
      for (const [key, value] of Object.entries(local)) localStorage.setItem(key, value);
      const request = indexedDB.open('meshplan', 1);
      request.onupgradeneeded = () => {
        for (const [name, records] of Object.entries(all)) {
          const store = request.result.createObjectStore(name);
          for (const [key, value] of records) store.put(value, key);
        }
      };
      await new Promise((resolve) => request.addEventListener('success', resolve));
      request.result.close();
    },
    [stores, items],
  );
  await page.goto(address);
  return new Editor(page);
}

for (const version of [1, 2])
  test.describe(`what version ${version} stored opens whole`, () => {
    const expected = jsonFixture(version, 'plan.json');

    for (const name of ['plan.json', 'plan.png'])
      test(name, async ({ editor, page }) => {
        await editor.open(name, fixture(version, name));
        await expect(title(page)).toHaveText(expected.name);
        await editor.status('Ready');
        expect(await editor.plan()).toEqual(expected);
      });

    test('the browser store', async ({ page, address }) => {
      const editor = await seedStorage(page, address, jsonFixture(version, 'browser-store.json'));
      await editor.status('Ready');
      expect(await editor.plan()).toEqual(expected);
      if (version > 1) return;
      await expect(page.getByLabel('Map', { exact: true })).toHaveValue('');
    });
  });

test.describe("version 1's own use of floor and floors is kept, and means nothing", () => {
  const expected = ownFloors(jsonFixture(1, 'plan.json'));

  test('in a PNG', async ({ editor, page }) => {
    await editor.open('own-floors.png', fixture(1, 'own-floors.png'));
    await expect(title(page)).toHaveText(expected.name);
    await editor.status('Ready');
    expect(await editor.plan()).toEqual(expected);
  });

  test('in the browser store, through an edit and a reload', async ({ page, address }) => {
    const storage = jsonFixture(1, 'browser-store.json');
    const [[, record]] = storage.stores.plans;
    record.plan = ownFloors(record.plan);
    const editor = await seedStorage(page, address, storage);
    await editor.status('Ready');
    await editor.enter('Name', 'Edited');
    await editor.menu('My plans…');
    await expect(editor.button('Open Edited')).toBeVisible();
    await page.reload();
    await editor.status('Ready');
    expect(await editor.plan()).toEqual({ ...expected, name: 'Edited' });
  });
});

test('plans can be renamed, duplicated, deleted and brought back', async ({ editor, page }) => {
  await editor.enter('Name', 'First');
  await editor.openPlan({ name: 'Second' });
  await editor.menu('My plans…');
  await editor.button('Duplicate First').click();
  await page
    .getByRole('listitem')
    .filter({ has: editor.button('Open First (copy)') })
    .getByLabel('Name')
    .fill('Third');
  await editor.keys('Enter');
  await editor.button('Delete Third').click();
  await expect(editor.button('Open Third')).toBeHidden();
  await page.getByRole('dialog').getByRole('button', { name: 'Undo' }).click();
  await editor.button('Open Third').click();
  await expect(title(page)).toHaveText('Third');
  await editor.status('Ready');
  await editor.menu('My plans…');
  await expect(editor.button('Open Third').locator('img')).toBeVisible();
  await expect(editor.button(/^Open (First|Second|Third)/)).toHaveCount(3);
});

test('deleted plans wait in the bin under names of their own, and another tab is told', async ({
  editor,
  page,
  context,
  address,
}) => {
  for (const _ of [1, 2]) {
    await editor.blank();
    await editor.keys('r');
    await editor.drag(2, 2, 6, 6);
  }
  const other = await anotherTab(context, address);
  await expect(title(other.page)).toHaveText('Untitled plan 2');
  await editor.menu('My plans…');
  await editor.button('Delete Untitled plan 2').dblclick({ delay: 100 });
  await expect(other.page.getByRole('alert')).toContainText('was deleted in another tab');
  await editor.button('Delete Untitled plan').click();
  await expect(page.getByText('Bin: 2 plans')).toBeVisible();
  await page.reload();
  await editor.menu('My plans…');
  await page.getByText('Bin: 2 plans').click();
  await editor.button('Restore Untitled plan 2').click();
  await expect(editor.button('Open Untitled plan 2')).toBeVisible();
  await page.clock.setFixedTime(Date.now() + 31 * 86_400_000);
  await page.reload();
  await editor.menu('My plans…');
  await expect(editor.button('Open Untitled plan 2')).toBeVisible();
  await expect(page.getByText('Bin:')).toBeHidden();
});

test('a layout, even one that falls short, is the same in another tab and after a reload', async ({
  editor,
  page,
  context,
  address,
}) => {
  const other = await anotherTab(context, address);
  await other.status('Ready');
  await editor.keys('u');
  await editor.click(18, 24);
  await editor.keys('Escape', 'Escape');
  await editor.click(18, 24);
  await editor.enter('x', '200');
  await editor.status('Falls short');
  const shown = async ({ page: tab }) => {
    await expect(tab.getByTestId('covered')).toHaveText(/%/);
    return tab.getByTestId('figures').textContent();
  };
  await expect(page.locator('.figures .stale')).toHaveCount(0);
  const figures = await shown(editor);
  await other.status('Falls short');
  await expect.poll(() => shown(other)).toBe(figures);
  await page.reload();
  await expect.poll(() => shown(editor)).toBe(figures);
});

test('a material with no loss of its own does not keep a plan from opening again', async ({
  editor,
  page,
}) => {
  await editor.openPlan({ walls: [{ id: 'w', x1: 0, y1: 0, x2: 5, y2: 0, material: 'adobe' }] });
  await editor.button('Settings').click();
  await editor.button('Advanced').click();
  await page.getByLabel('Walls are').selectOption('multi-wall');
  await editor.button('Close').click();
  await page.reload();
  await expect(title(page)).toHaveText('Test plan');
  expect((await editor.plan()).settings.radio.wallLossDb).toEqual({ adobe: 3 });
});

test('the last finished edit survives a killed tab', async ({ editor, page, context, address }) => {
  const { points } = await editor.plan();
  const session = await context.newCDPSession(page);
  await editor.keys('u');
  await editor.click(15, 9);
  await Promise.all([page.waitForEvent('crash'), void session.send('Page.crash').catch(() => {})]);
  const next = await anotherTab(context, address);
  await next.status('Ready');
  expect((await next.plan()).points).toHaveLength(points.length + 1);
});

test('a second tab follows the first, and edits made in both at once are both kept', async ({
  editor,
  page,
  context,
  address,
}) => {
  const other = await anotherTab(context, address);
  await other.status('Ready');
  await editor.enter('Name', 'Shared');
  await expect(title(other.page)).toHaveText('Shared');

  await other.move(6, 4);
  await other.page.mouse.down();
  await other.move(8, 1, 3);
  await editor.enter('Name', 'Ours');
  await editor.menu('My plans…');
  await expect(editor.button('Open Ours')).toBeVisible();
  await other.page.mouse.up();
  await expect(other.page.getByRole('alert')).toContainText('Both are kept');
  await expect(title(other.page)).toHaveText("Shared (this tab's copy)");
  await page.reload();
  await expect(title(page)).toHaveText('Ours');
});

test('full storage is reported, with a download', async ({ editor, page }) => {
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('No room', 'QuotaExceededError');
    };
  });
  await editor.enter('Name', 'Unsaved');
  await expect(page.getByRole('alert')).toContainText('storage is full');
  const { buffer } = await editor.download(() => editor.button('Not saved: download').click());
  expect(JSON.parse(buffer.toString()).name).toBe('Unsaved');
});

test('with storage blocked the editor still works, and says so', async ({ page, address }) => {
  await page.addInitScript(() => {
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage'])
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Denied', 'SecurityError');
        },
      });
  });
  await page.goto(address);
  await new Editor(page).status('Ready');
  await expect(page.getByRole('alert')).toContainText('storage is blocked');
});

test('a stored plan that will not parse is kept and can be downloaded', async ({ page, address }) => {
  const plan = { format: 'meshplan', version: 1, points: 'mangled' };
  const stores = {
    plans: [['a', { revision: 1, plan }]],
    summaries: [['a', { name: 'Broken', usedAt: 1 }]],
    thumbnails: [],
    allocations: [],
    revisions: [],
  };
  const editor = await seedStorage(page, address, { stores });
  await editor.status('Ready');
  await expect(page.getByRole('alert')).toContainText('"Broken" cannot be opened');
  await page.reload();
  await editor.menu('My plans…');
  const { buffer } = await editor.download(() => editor.button('Download Broken').click());
  expect(JSON.parse(buffer.toString())).toEqual(plan);
});

test('a worker that throws or dies is replaced', async ({ editor, page }) => {
  const deaths = [() => close(), () => void setTimeout(() => JSON.parse('crash'))];
  for (const [i, die] of deaths.entries()) {
    const worker = page.workers().find((each) => each.url().includes('planner'));
    await Promise.all([worker.waitForEvent('close'), worker.evaluate(die).catch(() => {})]);
    await editor.keys('u');
    await editor.click(15 + i, 9);
    await editor.status('Ready');
  }
});

test('a render error leaves a way to save', async ({ editor, page }) => {
  await editor.enter('Name', 'Rescued');
  await page.route('**/SettingsDialog*', (route) => route.abort());
  await editor.button('Settings').click();
  await expect(page.getByRole('alert')).toContainText('either there is a new release, or you are offline');
  const { buffer } = await editor.download(() => editor.button('Download the plan').click());
  expect(JSON.parse(buffer.toString()).name).toBe('Rescued');
  await editor.button('Go back').click();
  await editor.status('Ready');
});

test('protection is asked for once there is work of your own, and a refusal is told', async ({
  editor,
  page,
}) => {
  await page.addInitScript(() => {
    window.asked = 0;
    navigator.storage.persist = async () => ++window.asked > 1;
  });
  await page.reload();
  await editor.status('Ready');
  await editor.blank();
  expect(await page.evaluate(() => window.asked)).toBe(0);
  await editor.keys('w');
  await editor.drag(5, 5, 9, 5);
  await editor.keys('Escape', 'Escape', 'u');
  await editor.click(6, 7);
  await editor.menu('My plans…');
  await expect(page.getByTestId('protection')).toContainText(
    /may delete these plans.*download a copy.*would not promise/,
  );
  expect(await page.evaluate(() => window.asked)).toBe(1);
  await editor.button('Ask again').click();
  await expect(page.getByTestId('protection')).toContainText('Protected: only you');
});
