import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { expect, test } from 'vitest';
import { sheetsToPdf } from './pdf';
import { runsOf } from './pdf-runs';

test.each([
  ['קומה 🙂: 1 AP', ['קומה 🙂', ': 1 AP']],
  ['In חדר (1), near غرفة النوم 2.', ['In ', 'חדר (1)', ', near ', 'غرفة النوم 2', '.']],
])('each name in "%s" is a run of its own', (text, runs) => expect(runsOf(text)).toEqual(runs));

test('names in other scripts are found in a PDF, in their own direction', async () => {
  const names = [
    'غرفة النوم 2',
    'חדר שינה',
    'Кухня',
    'Łódź مطبخ Łeba',
    Array.from({ length: 200 }, (_, i) => String.fromCharCode(0x4e00 + i)).join(''),
  ];
  const paint = (pen) => {
    for (const [i, name] of names.entries()) pen.fillText(name, 10, 30 + 40 * i);
  };
  const data = new Uint8Array(sheetsToPdf([{ width: 3000, height: 300, paint }], 'Names'));
  const page = await (await getDocument({ data, verbosity: 0 }).promise).getPage(1);
  const text = (await page.getTextContent()).items.map(({ str }) => str).join('');
  for (const name of names) expect(text).toContain(name);
});
