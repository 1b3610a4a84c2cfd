import { expect, test } from 'vitest';
import { edgesOf, rectangleBetween, totalArea } from '../../geometry/polygon';
import { wallsOfSketch } from './import-sketch';
import { linesOfText } from './page-text';

// A pixel is 2 cm.
const room = (x, y, width, height) => edgesOf(rectangleBetween({ x, y }, { x: x + width, y: y + height }));
const run = (text, x, y) => ({ text, matrix: [16, 0, 0, 16, x, y], length: 0.55 * text.length });
const floor = (x, caption) => ({
  lines: [...room(x, 100, 250, 200), ...room(x + 250, 100, 150, 200)],
  words: [
    run('Living', x + 60, 180),
    run('room', x + 118, 180),
    run('5.0 x 4.0 m', x + 60, 202),
    run('Bedroom', x + 280, 180),
    run('3.0 x 4.0 m', x + 275, 202),
    run(caption, x + 130, 360),
  ],
});

test("a page's own words give its scale, its rooms and its floors", () => {
  const floors = [floor(100, 'First floor'), floor(700, 'Ground floor')];
  const sketch = {
    page: { minX: 0, minY: 0, maxX: 1200, maxY: 500 },
    groups: [
      {
        name: 'Lines',
        kind: 'line',
        colour: '#000000',
        width: 4,
        lines: floors.flatMap(({ lines }) => lines),
      },
    ],
    texts: linesOfText(floors.flatMap(({ words }) => words)),
  };
  const { scale, sheet } = wallsOfSketch(sketch, { materials: new Map([[0, 'drywall']]) });
  expect(scale).toMatchObject({ from: 'sizes', metresPerPx: expect.closeTo(0.02, 3) });
  expect(sheet.rooms.map(({ name }) => name).sort()).toEqual([
    'Bedroom',
    'Bedroom',
    'Living room',
    'Living room',
  ]);
  expect(sheet.floors).toMatchObject({
    isSure: true,
    floors: [{ name: 'Ground floor' }, { name: 'First floor' }],
  });
});

const group = (width, lines) => ({ name: 'Lines', kind: 'line', colour: '#000000', width, lines });
const line = (x1, y1, x2, y2) => ({ x1, y1, x2, y2 });

test('a room behind lines that are not ticked is floor, until a click takes it away', () => {
  const scaleBar = line(10, 520, 80, 520);
  const walls = [scaleBar, ...room(100, 100, 200, 300), line(300, 100, 600, 100), line(300, 400, 600, 400)];
  const sketch = {
    page: { minX: 0, minY: 0, maxX: 700, maxY: 550 },
    groups: [group(4, walls), group(1, [line(600, 100, 600, 400)])],
  };
  const sheetWith = (picks) =>
    wallsOfSketch(sketch, { materials: new Map([[0, 'brick']]), metresPerPx: 0.02, picks }).sheet;
  const found = sheetWith([]);
  expect(totalArea(found.outlines) / (500 * 300)).toBeCloseTo(1, 1);
  expect(Math.max(...found.walls.map(({ y1 }) => y1))).toBeCloseTo(400, -1);
  expect(found.walls.filter(({ material }) => material === 'glass')).toHaveLength(1);
  expect(totalArea(sheetWith([{ x: 450, y: 250, isFloor: false }]).outlines) / (200 * 300)).toBeCloseTo(1, 1);
});

test('captions in a row at the foot of the page still tell the order of the floors', () => {
  const sketch = {
    page: { minX: 0, minY: 0, maxX: 1200, maxY: 900 },
    groups: [group(4, [...room(100, 100, 400, 200), ...room(700, 100, 400, 200)])],
    texts: linesOfText([run('Main Floor', 230, 800), run('Basement', 830, 800)]),
  };
  const { floors } = wallsOfSketch(sketch, { materials: new Map([[0, 'brick']]), metresPerPx: 0.02 }).sheet;
  expect(floors).toMatchObject({ isSure: true, floors: [{ name: 'Basement' }, { name: 'Main Floor' }] });
});
