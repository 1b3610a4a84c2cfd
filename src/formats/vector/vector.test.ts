import { getDocument, OPS } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { expect, test } from 'vitest';
import { boxOfSegments, totalLength } from '../../geometry/segment';
import { ratioIn } from '../../trace/scale/printed';
import { kindOfFile } from '../sniff';
import { rankGroups } from './choose';
import { wallsOfSketch } from './import-sketch';
import { sketchOfPdf } from './pdf-lines';

const stream = (body, more = '') => `<<${more}/Length ${body.length}>>\nstream\n${body}\nendstream`;
const pdfOf = (content, form = '') =>
  `%PDF-1.4\n${[
    '<</Type/Catalog/Pages 2 0 R>>',
    '<</Type/Pages/Kids[3 0 R]/Count 1>>',
    '<</Type/Page/Parent 2 0 R/MediaBox[0 0 800 600]/Contents 4 0 R/Resources<</XObject<</F 5 0 R>>>>>>',
    stream(content),
    stream(form, '/Subtype/Form/BBox[0 0 50 50]/Matrix[2 0 0 2 0 0]'),
  ]
    .map((body, i) => `${i + 1} 0 obj\n${body}\nendobj\n`)
    .join('')}trailer<</Root 1 0 R>>\n%%EOF\n`;
const bytesOf = (text) => new TextEncoder().encode(text);

async function sketchOf(content, { form = '', text = '' } = {}) {
  const pdf = await getDocument({ data: bytesOf(pdfOf(content, form)), verbosity: 0 }).promise;
  const page = await pdf.getPage(1);
  const sketch = sketchOfPdf({
    operators: await page.getOperatorList(),
    codes: OPS,
    matrix: page.getViewport({ scale: 5 }).transform,
    box: { minX: 0, minY: 0, maxX: 4000, maxY: 3000 },
    pxPerPoint: 5,
    text,
    isVisible: () => true,
  });
  return { ...sketch, ...rankGroups(sketch) };
}

const wallsOf = (sketch, more = {}) =>
  wallsOfSketch(sketch, { materials: new Map(sketch.likely.map((i) => [i, 'brick'])), ...more });

const HOUSE = '4 w 100 100 400 300 re 300 100 m 300 400 l 100 250 m 300 250 l S';

test('a form is placed, widened and cut by its matrix and box', async () => {
  const { groups } = await sketchOf('1 0 0 1 100 100 cm /F Do', { form: '3 w 0 10 m 200 10 l S' });
  expect(groups.map(({ name }) => name)).toEqual(['Lines, 6 pt']);
  expect(boxOfSegments(groups[0].lines)).toEqual({ minX: 500, maxX: 1000, minY: 2400, maxY: 2400 });
});

test('a clip hides lines until it is undone', async () => {
  const { groups } = await sketchOf('q 0 0 m 200 0 l 0 200 l h W n 0 100 m 500 100 l S Q 0 300 m 50 300 l S');
  expect(totalLength(groups[0].lines)).toBeCloseTo(5 * 150);
});

test('a curve is flattened', async () => {
  const { groups } = await sketchOf('200 100 m 200 155.2 155.2 200 100 200 c S');
  expect(totalLength(groups[0].lines) / 5).toBeCloseTo(50 * Math.PI, 0);
});

test('heavy lines are the walls, without the grid and the frame, at the scale on the page', async () => {
  const grid = Array.from({ length: 20 }, (_, i) => `${110 + 19 * i} 100 m ${110 + 19 * i} 400 l`).join(' ');
  const sketch = await sketchOf(`0.3 w ${grid} S ${HOUSE} 10 10 780 580 re S`, { text: 'Scale 1 : 100' });
  expect(sketch.likely.map((i) => sketch.groups[i].name)).toEqual(['Lines, 4 pt']);
  const { walls, scale, doubtsStated } = wallsOf(sketch);
  expect(walls).toHaveLength(6);
  expect(boxOfSegments(walls).maxX).toBeCloseTo(14.11, 2);
  expect([scale.from, doubtsStated]).toEqual(['page', false]);
  expect(wallsOf(await sketchOf(HOUSE, { text: '1:1000' })).doubtsStated).toBe(true);
});

test('a fill of all the walls, with rooms as holes, gives centre lines', async () => {
  const sketch = await sketchOf('100 100 400 300 re 106 106 191 288 re 303 106 191 288 re f*');
  expect(wallsOf(sketch, { metresPerPx: 0.006 }).walls).toHaveLength(5);
});

test('door gaps suggest the scale', async () => {
  const corridor = [0, 1, 2, 3].map((i) => `${100 + 100 * i} 250 m ${175 + 100 * i} 250 l`).join(' ');
  const { scale } = wallsOf(await sketchOf(`4 w 100 100 375 300 re ${corridor} S`));
  expect(scale.from).toBe('doors');
  expect(scale.metresPerPx * 5 * 25).toBeCloseTo(0.9);
});

test('a border alone is no walls', async () => {
  expect((await sketchOf('10 10 780 580 re S')).likely).toEqual([]);
});

test.each([
  ['M 1:50', 50],
  [`1/4" = 1'-0"`, 48],
  ['Plan 1:100, detail 1:20', undefined],
  ['Printed 11:50, or 1:50 pm', undefined],
])('the scale in %s', (text, ratio) => expect(ratioIn(text)).toBe(ratio));

test('a PDF may have bytes before its header, and a table may speak of one', () => {
  expect(kindOfFile('download', bytesOf(`HTTP/1.1 200 OK\r\n\r\n${pdfOf('')}`))).toBe('pdf');
  expect(kindOfFile('a.csv', bytesOf('name,x,y\n%PDF-1.4,1,2\n'))).toBe('csv');
});

test('arrowheads that are filled like the walls are left out', async () => {
  const walls = '100 100 400 4 re f 100 400 400 4 re f 100 100 4 304 re f 496 100 4 304 re f';
  const { groups } = await sketchOf(
    `${walls} 104 250 m 109 252 l 108 250 l 109 248 l f 496 250 m 491 252 l 491 248 l f`,
  );
  expect(groups.flatMap(({ lines }) => lines)).toHaveLength(16);
});
