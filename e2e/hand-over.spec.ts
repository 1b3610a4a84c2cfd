import { unzlibSync } from 'fflate';
import Papa from 'papaparse';
import { expect, rectangle, test } from './editor';
import { pagesOf } from './pdf';

const MARKUP = '</text><script>alert(1)</script>';
const plan = {
  name: 'École 学校',
  settings: { ranges: [12], radio: { model: 'multi-wall' } },
  rooms: [
    { id: 'a', name: '=1+2', polygon: rectangle(0, 0, 10, 8) },
    { id: 'b', name: MARKUP, polygon: rectangle(10, 0, 20, 8) },
  ],
  points: [
    { id: 'g', name: 'Вход', x: 6, y: 4, hosts: 3, battery: { gateway: true, cost: 2.5 } },
    { id: 's', x: 14, y: 4, battery: {} },
    { id: 'h', x: 25, y: 4, hosts: 4 },
  ],
};

test.beforeEach(async ({ editor }) => {
  await editor.openPlan(plan);
  await editor.status('Ready');
});

test('the report has a shopping list, a plan to scale, places, checks and assumptions', async ({
  editor,
}) => {
  const { buffer } = await editor.export('PDF');
  const pages = await pagesOf(buffer);
  expect(pages[0]).toMatch(
    /2 access points, about US\$800.*Shopping list.*Total for the access points US\$800.*typical price/,
  );
  expect(pages[1]).toContain('Scale 1:175 on A4');
  expect(pages[1]).toMatch(/=1\+2, near its middle.*4 m from the (north|south) wall.*4 m from the east wall/);
  expect(pages[1]).toContain(MARKUP);
  expect(pages[1]).toMatch(/AP 1 8 m, through 1 wall 11.7 dBm.*-65 dBm -67 dBm/);
  expect(pages.at(-1)).toMatch(/7 people online at once.*drywall 3 dB.*Advanced/);
  const drawing = [...buffer.toString('latin1').matchAll(/stream\n(x.*?)\nendstream/gs)]
    .map(([, packed]) => Buffer.from(unzlibSync(Buffer.from(packed, 'latin1'))).toString('latin1'))
    .join('');
  expect(pages.join()).toContain('Вход');
  // The first shape in the clean plan's frame is the first room's floor: 10 m at 1:175.
  const [, from, to] = /([\d.]+) [\d.]+ m\n([\d.]+) [\d.]+ l/.exec(drawing.split('\nW\nn\n')[2]);
  expect(((to - from) / 72) * 25.4).toBeCloseTo(10_000 / 175, 1);
});

test('in the schedule a formula stays text', async ({ editor }) => {
  const { data } = Papa.parse((await editor.export('CSV')).buffer.toString(), {
    header: true,
    skipEmptyLines: true,
  });
  expect(data).toMatchObject([
    {
      Name: 'Вход',
      Room: "'=1+2",
      'x (m)': '6',
      'Host channel': expect.stringMatching(/^(36|52 DFS)$/),
      'Backhaul channel': expect.stringMatching(/^(36|52 DFS)$/),
      'Width (MHz)': '80',
      Parent: 'Gateway',
      Hops: '0',
      Load: '3',
      Place: "'=1+2, near its middle",
      Order: '1',
    },
    {
      Name: 'AP 2',
      Room: MARKUP,
      'Power (dBm)': '11.7',
      Parent: 'Вход',
      Hops: '1',
      Cost: '1',
      Order: '2',
      'Link signal (dBm)': '-65',
    },
    { Name: 'Total', Load: '7', Cost: '3.5' },
  ]);
});

test('in the SVG markup stays text', async ({ editor, page }) => {
  const svg = (await editor.export('SVG')).buffer.toString();
  const found = await page.evaluate((text) => {
    const parsed = new DOMParser().parseFromString(text, 'image/svg+xml');
    return {
      names: [...new Set([...parsed.querySelectorAll('*')].map((each) => each.localName))],
      texts: [...parsed.querySelectorAll('text')].map((each) => each.textContent),
    };
  }, svg);
  expect(found.names).toEqual(['svg', 'path', 'clipPath', 'g', 'text']);
  expect(found.texts).toEqual(expect.arrayContaining([MARKUP, 'École 学校', 'Wired · 3 people', 'Wired AP']));
});

test('the largest PNG is made at the size on offer, and is not blank', async ({ editor, page }) => {
  await editor.button('Export').click();
  const offered = await page.getByLabel('Resolution').locator('option').last().textContent();
  await page.getByLabel('Resolution').selectOption({ label: offered });
  const { buffer } = await editor.download(() => editor.button('Download PNG').click());
  expect(`${buffer.readUInt32BE(16)} × ${buffer.readUInt32BE(20)} px`).toBe(offered);
  expect(buffer.readUInt32BE(16) * buffer.readUInt32BE(20)).toBeLessThanOrEqual(16e6);
  const colours = await page.evaluate(async (base64) => {
    const pen = new OffscreenCanvas(200, 80).getContext('2d');
    pen.drawImage(
      await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))])),
      0,
      0,
      200,
      80,
    );
    return new Set(new Uint32Array(pen.getImageData(0, 0, 200, 80).data.buffer)).size;
  }, buffer.toString('base64'));
  expect(colours).toBeGreaterThan(20);
});
