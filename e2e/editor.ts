import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { test as base, expect, type Page } from '@playwright/test';
import sirv from 'sirv';
import { CONTENT_SECURITY_POLICY } from '../src/cli/security-policy';

const SUB_PATH = '/some/sub-path';

/** Drives the editor as a user would. Positions are on the plan, in metres. */
export class Editor {
  constructor(readonly page: Page) {}

  async px(x, y): Promise<[number, number]> {
    const camera = await this.camera();
    return [(x - camera.left) * camera.pxPerMetre, (y - camera.top) * camera.pxPerMetre];
  }

  async camera() {
    return JSON.parse(await this.page.locator('.canvas').getAttribute('data-camera'));
  }

  async move(x, y, steps = 1) {
    await this.page.mouse.move(...(await this.px(x, y)), { steps });
  }

  async click(x, y) {
    await this.page.mouse.click(...(await this.px(x, y)));
  }

  async drag(x1, y1, x2, y2) {
    await this.move(x1, y1);
    await this.page.mouse.down();
    await this.move(x2, y2, 5);
    await this.page.mouse.up();
  }

  async keys(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: typeof name === 'string' });
  }

  async menu(name, menu = 'Menu') {
    await this.button(menu).click();
    const item = (role) => this.page.getByRole(role, { name, exact: true });
    await item('menuitem').or(item('menuitemcheckbox')).click();
  }

  async tab(name) {
    await this.page
      .getByRole('region', { name: 'Result' })
      .getByRole('button', { name, exact: true })
      .click();
  }

  async enter(label, text) {
    await this.page.getByLabel(label, { exact: true }).fill(text);
    await this.keys('Enter');
  }

  async status(text) {
    await expect(this.page.getByTestId('status')).toHaveText(text);
  }

  async blank() {
    await this.menu('New blank plan');
    await this.status('No layout yet');
  }

  async download(trigger) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), trigger()]);
    return { name: download.suggestedFilename(), buffer: readFileSync(await download.path()) };
  }

  async export(format) {
    await this.button('Export').click();
    const file = await this.download(() => this.button(`Download ${format}`).click());
    await this.button('Close').click();
    return file;
  }

  /** The plan as the user would save it. */
  async plan() {
    await this.page.locator('.canvas').focus();
    // Chromium drops downloads that come more than ten to the second.
    await this.page.waitForTimeout(110);
    return JSON.parse((await this.download(() => this.keys('Control+s'))).buffer.toString());
  }

  async open(name, content) {
    const [chooser] = await Promise.all([
      this.page.waitForEvent('filechooser'),
      this.menu('Open or import…'),
    ]);
    const buffer =
      content instanceof Uint8Array || typeof content === 'string' ? content : JSON.stringify(content);
    await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(buffer) });
  }

  async openPlan(plan) {
    await this.open('plan.json', { format: 'meshplan', version: 1, name: 'Test plan', ...plan });
    await expect(this.page.getByRole('heading', { level: 1 })).toHaveText(plan.name ?? 'Test plan');
  }

  async drop(name, content) {
    const dataTransfer = await this.page.evaluateHandle(
      ([fileName, bytes]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(bytes)], fileName));
        return transfer;
      },
      [name, [...Buffer.from(content)]],
    );
    await this.page.locator('.canvas').dispatchEvent('drop', { dataTransfer });
  }
}

export const test = base.extend<{ editor: Editor }, { address: string }>({
  address: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const files = sirv('dist/app', {
        setHeaders: (response) => response.setHeader('Content-Security-Policy', CONTENT_SECURITY_POLICY),
      });
      const server = createServer((request, response) => {
        request.url = request.url.startsWith(SUB_PATH) ? request.url.slice(SUB_PATH.length) : '/outside';
        files(request, response);
      });
      await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
      await use(`http://127.0.0.1:${server.address().port}${SUB_PATH}/`);
      server.close();
      server.closeAllConnections();
    },
    { scope: 'worker' },
  ],
  editor: async ({ page, address }, use, { project }) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on(
      'console',
      (message) => /Content Security Policy/.test(message.text()) && errors.push(message.text()),
    );
    // The search for options takes every core, so only the benchmarks and the tests of it have it start by itself.
    if (project.name !== 'bench')
      await page.addInitScript(() => {
        try {
          localStorage['meshplan.preferences'] ??= '{"seeksOptions":false}';
        } catch {
          // Some tests block storage.
        }
      });
    await page.goto(address);
    const editor = new Editor(page);
    await editor.status('Ready');
    await use(editor);
    expect(errors).toEqual([]);
  },
});

export const rectangle = (x, y, width, height) => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
];

export { expect };
