import { expect, test } from 'vitest';
import { finish } from '../../base/job';
import { cornersOf, totalArea } from '../../geometry/polygon';
import { holdsFloorAt } from '../../trace/floor/shape';
import { METRES_PER_PX, newSheet } from '../../trace/testing/agents-plan';
import { outlinesOf } from './find-floor';
import { innerAreaOf } from './inner-area';
import { pixelsOf } from './node-pixels';
import { PictureReader } from './picture-reader';
import { importedSheet } from './sheet-import';

const inPixels = (x, y) => ({ x: x / METRES_PER_PX, y: y / METRES_PER_PX });
const named = (text, x, y) => ({
  text,
  confidence: 100,
  turn: 0,
  box: {
    minX: (x - 0.6) / METRES_PER_PX,
    maxX: (x + 0.6) / METRES_PER_PX,
    minY: y / METRES_PER_PX,
    maxY: (y + 0.25) / METRES_PER_PX,
  },
});

// A 12 × 10 m house round a court, with a paved terrace. Its rooms run into each other through openings with no door.
const picture = newSheet(20, 14);
picture.line(0.24, 2, 2, 14, 2, 14, 12, 2, 12, 2, 2);
picture.line(0.24, 6, 5, 10, 5, 10, 9, 6, 9, 6, 5);
picture.line(0.24, 2, 5, 4.7, 5);
picture.line(0.24, 6, 2, 6, 3.7);
// A wide opening between the dining room and the kitchen.
picture.line(0.24, 10, 7, 11.9, 7);
picture.line(0.24, 10, 2, 10, 4);
for (let i = 0; i <= 4; i++) picture.line(0.02, 14 + 0.75 * i, 2, 14 + 0.75 * i, 8);
for (let i = 0; i <= 8; i++) picture.line(0.02, 14, 2 + 0.75 * i, 17, 2 + 0.75 * i);
const reader = new PictureReader(await pixelsOf(picture.png(), 'image/png'));
reader.takeWords([named('Study', 4, 3), named('Kitchen', 12, 10), named('Dining', 12, 3)]);

/** Each click does what the dialog would ask of it. */
function after(...clicks) {
  const picks = [];
  let sheet = finish(reader.sheetAt(METRES_PER_PX));
  for (const [x, y] of clicks) {
    picks.push({ ...inPixels(x, y), isFloor: !holdsFloorAt(sheet, inPixels(x, y)) });
    sheet = finish(reader.sheetAt(METRES_PER_PX, { picks }));
  }
  return sheet;
}
const underlay = { x: 0, y: 0, rotationDeg: 0, metresPerPx: METRES_PER_PX, widthPx: 1000, heightPx: 700 };
const grossOf = ({ outlines, holes }) => (totalArea(outlines) - totalArea(holes)) * METRES_PER_PX ** 2;

test('a click takes away one room, up to its doorways, and names it', () => {
  const sheet = after([3.5, 4]);
  expect(Math.abs(grossOf(sheet) - (120 - 12))).toBeLessThan(2.5);
  expect(sheet.takenAway).toMatchObject([{ names: ['Study'] }]);
  const { areas } = importedSheet(sheet, underlay, { name: '', splits: false, withRooms: true });
  expect(areas).toMatchObject([{ name: 'Study', nameGiven: true, unused: true }]);
  expect(holdsFloorAt(sheet, inPixels(4, 7))).toBe(true);
});

test.each([
  ['a room', [3.5, 4], [4.5, 3]],
  ['a terrace', [15.9, 4.6], [15.1, 3.1]],
  ['a court', [8, 7], [7, 6]],
])('a second click on %s takes the first back', (_, first, second) => {
  expect(Math.abs(grossOf(after(first)) - grossOf(after()))).toBeGreaterThan(10);
  const { outlines, holes, rooms, idlePick } = after(first, second);
  expect({ outlines, holes, rooms, idlePick }).toEqual({
    outlines: after().outlines,
    holes: [],
    rooms: after().rooms,
  });
});

test('a court that is clicked away needs no signal, whatever is added later', () => {
  const sheet = after([8, 7], [15.9, 4.6]);
  expect(Math.abs(grossOf(sheet) - (120 - 16 + 18))).toBeLessThan(3);
  expect(innerAreaOf(sheet, METRES_PER_PX)).toBeLessThan(grossOf(sheet));
  const { areas } = importedSheet(sheet, underlay, { name: '', splits: false, withRooms: true });
  expect(areas).toMatchObject([{ unused: true, corners: { length: cornersOf(sheet.holes[0]).length } }]);
  expect(Math.min(...areas[0].corners.map(({ x }) => x))).toBeCloseTo(6, 0);
});

test('a wide opening parts two rooms that have a name each', () =>
  expect(after([12, 4]).takenAway).toMatchObject([{ names: ['Dining'] }]));

test('a terrace that is added does not bring back the room beside it', () =>
  expect(holdsFloorAt(after([12, 4], [15.9, 7.6]), inPixels(12, 4))).toBe(false));

test('a partition too thin to shelter a floor still bounds what a click takes away', () => {
  const wall = (x1, y1, x2, y2, thickness) => ({ x1, y1, x2, y2, thickness, material: 'drywall' });
  const outer = [
    wall(1, 1, 11, 1, 0.2),
    wall(11, 1, 11, 7, 0.2),
    wall(11, 7, 1, 7, 0.2),
    wall(1, 7, 1, 1, 0.2),
  ];
  const ink = { drawn: { width: 1, height: 1, data: new Uint8Array(1) }, pxPerMetre: 1 };
  const drawing = { ink, labels: [], picks: [{ x: 3, y: 4, isFloor: false }] };
  const { picked } = outlinesOf(drawing, outer, [...outer, wall(5, 1, 5, 7, 0.05)]);
  expect(totalArea(picked)).toBeCloseTo(36, -0.5);
});
