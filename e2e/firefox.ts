import { mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import puppeteer, { type Page } from 'puppeteer-core';
import { findFirefox } from '../.ci/browsers.mjs';
import { test as base, Editor, expect } from './editor';

/** Beyond Puppeteer's own quiet profile. With no name lookups, only the test's server, an address, can be reached. */
const NO_BACKGROUND_REQUESTS = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'browser.region.network.url': '',
  'dom.push.connection.enabled': false,
};

/** As in Chromium's tests, there is no offline copy and no country. The rest spares processes and painted frames. */
const LESS_WORK = {
  'dom.serviceWorkers.enabled': false,
  'intl.accept_languages': 'en',
  'dom.ipc.processPrelaunch.enabled': false,
  'browser.newtab.preload': false,
  'extensions.webextensions.remote': false,
  'layout.frame_rate': 15,
  'ui.prefersReducedMotion': 1,
};

/**
 * The same driver, over Puppeteer: Playwright needs its own build of Firefox, or a newer WebDriver BiDi than
 * Firefox ESR 140 has. The two agree on the mouse; whatever finds elements or files is replaced here.
 */
export class FirefoxEditor extends Editor {
  constructor(
    page: Page,
    private readonly downloads: string,
  ) {
    super(page);
  }

  async camera() {
    return JSON.parse(await this.page.$eval('.canvas', (canvas) => canvas.dataset.camera));
  }

  async keys(...chords) {
    for (const keys of chords.map((chord) => chord.split('+'))) {
      for (const key of keys) await this.page.keyboard.down(key);
      for (const key of keys.toReversed()) await this.page.keyboard.up(key);
    }
  }

  /** Puppeteer's locators need `eval`, which the page's security policy forbids. */
  private async press(selector, name) {
    const centre = () =>
      this.page.evaluate(
        (selector, name) => {
          const words = (node) => (node.matches?.('kbd') ? '' : node.textContent);
          const nameOf = (element) => element.ariaLabel ?? [...element.childNodes].map(words).join('').trim();
          const found = [...document.querySelectorAll(selector)].find((element) => nameOf(element) === name);
          if (!found || found.disabled) return null;
          found.scrollIntoView({ block: 'nearest' });
          const { x, y, width, height } = found.getBoundingClientRect();
          const at = [x + width / 2, y + height / 2];
          return found.contains(document.elementFromPoint(...at)) ? at : null;
        },
        selector,
        name,
      );
    let at: [number, number];
    await expect(async () => {
      at = await centre();
      expect(at, `"${name}" can be clicked`).not.toBeNull();
    }).toPass({ intervals: [50], timeout: 20_000 });
    await this.page.mouse.click(...at);
  }

  button(name) {
    return { click: () => this.press('button', name) };
  }

  async menu(name) {
    await this.button('Menu').click();
    await this.press('[role^=menuitem]', name);
  }

  text(selector) {
    return this.page.evaluate((selector) => document.querySelector(selector)?.textContent, selector);
  }

  async status(text) {
    await expect.poll(() => this.text('[data-testid=status]')).toBe(text);
  }

  async download(trigger) {
    await trigger();
    // Firefox holds the name with an empty file while it writes another beside it.
    const isWhole = (names = readdirSync(this.downloads)) =>
      names.length === 1 &&
      !names[0].endsWith('.part') &&
      statSync(join(this.downloads, names[0]), { throwIfNoEntry: false })?.size > 0;
    await expect.poll(() => isWhole(), { intervals: [50] }).toBe(true);
    const [name] = readdirSync(this.downloads);
    const buffer = readFileSync(join(this.downloads, name));
    rmSync(join(this.downloads, name));
    return { name, buffer };
  }

  async plan() {
    await this.page.focus('.canvas');
    return JSON.parse((await this.download(() => this.keys('Control+s'))).buffer.toString());
  }

  async drop(name, content) {
    await this.page.$eval(
      '.canvas',
      (canvas, name, base64) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
        canvas.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      },
      name,
      Buffer.from(content).toString('base64'),
    );
  }
}

export const test = base.extend<{ firefox: FirefoxEditor }>({
  firefox: async ({ address }, use, testInfo) => {
    const executablePath = findFirefox();
    if (!executablePath) throw new Error('No Firefox was found. Install one, or set FIREFOX to its path.');
    const downloads = testInfo.outputPath('downloads');
    mkdirSync(downloads, { recursive: true });
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath,
      defaultViewport: null,
      extraPrefsFirefox: {
        ...NO_BACKGROUND_REQUESTS,
        ...LESS_WORK,
        'browser.download.folderList': 2,
        'browser.download.dir': downloads,
        'browser.download.alwaysOpenPanel': false,
      },
    });
    try {
      const [page] = await browser.pages();
      const errors = [];
      page.on('pageerror', (error) => errors.push(error.message));
      page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      await page.goto(address);
      const editor = new FirefoxEditor(page, downloads);
      await editor.status('Ready');
      await use(editor);
      expect(errors).toEqual([]);
    } finally {
      await browser.close();
    }
  },
});
