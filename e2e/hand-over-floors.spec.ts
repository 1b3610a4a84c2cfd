import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import Papa from 'papaparse';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { expect, test } from './editor';

const building = JSON.parse(readFileSync('e2e/fixtures/version-2/plan.json', 'utf8'));

test('every export carries the floors', async ({ editor, page }) => {
  await editor.openPlan(building);
  await editor.status('Ready');
  await editor.button('Export').click();
  const saved = (format) => editor.download(() => editor.button(`Download ${format}`).click());

  const pdf = await getDocument({ data: new Uint8Array((await saved('PDF')).buffer), verbosity: 0 }).promise;
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const { items } = await (await pdf.getPage(number)).getTextContent();
    pages.push(
      items
        .map((item) => item.str)
        .join(' ')
        .replace(/\s+/g, ' '),
    );
  }
  expect(pages[0]).toMatch(/3 access points.*Cellar: 1 AP.*Ground: 1 AP.*Floor 3: 1 AP/);
  const plans = pages.slice(1).join(' ');
  expect(plans).toMatch(
    /Cellar: where.*Workshop.*Ground: where.*Stairwell.*Floor 3: where.*Eaves.*Switch on/,
  );
  expect(plans.match(/Scale 1:\d+/g)).toEqual(Array(3).fill(/Scale 1:\d+/.exec(plans)[0]));
  expect(plans.match(/AP 1 \(Ground\)/g)).toHaveLength(2);

  const { data } = Papa.parse((await saved('CSV')).buffer.toString(), { header: true, skipEmptyLines: true });
  expect(data).toMatchObject([
    { Name: 'Router', Floor: 'Ground', Room: 'Hall', Parent: 'Gateway' },
    { Floor: 'Cellar', Room: 'Workshop', Parent: 'Router (Ground)' },
    { Floor: 'loft', Room: 'Loft', Parent: 'Router (Ground)' },
    { Name: 'Total', Load: '6', Cost: '4' },
  ]);

  expect(Object.keys(unzipSync((await saved('OpenIntent')).buffer))).toEqual([
    'openintent.json',
    ...[1, 2, 3].map((number) => `images/floor-${number}.png`),
  ]);

  const roomsDrawn = async () => (await saved('SVG')).buffer.toString().match(/Workshop|Stairwell|Eaves/g);
  expect(await roomsDrawn()).toEqual(['Workshop', 'Stairwell', 'Eaves']);
  await page.getByRole('dialog').getByLabel('Floors').first().selectOption({ label: 'loft' });
  expect(await roomsDrawn()).toEqual(['Eaves']);

  const png = await saved('PNG');
  expect(png.name).toBe(`${building.name} - loft.png`);
  await editor.button('Close').click();
  await editor.blank();
  await editor.open(png.name, png.buffer);
  await editor.status('Ready');
  expect(await editor.plan()).toEqual(building);
});
