import fc from 'fast-check';
import { expect, test } from 'vitest';
import { areaOf, boxOfPolygon, edgesOf, polygonContains, rectangleBetween } from '../../geometry/polygon';
import { addRooms, addWalls } from './add';
import { changeItems, removeContents } from './change';
import { fillWithHosts } from './fill';
import { findRooms } from './find-rooms';
import { addFloorArea } from './floor-area';
import { newPlan } from './presets';
import { reshapeRoom, resizeRoom } from './transform';

const box = (x, y, width, depth) => rectangleBetween({ x, y }, { x: x + width, y: y + depth });
const line = (x1, y1, x2, y2) => ({ x1, y1, x2, y2 });
const planOf = (segments) =>
  addWalls(
    newPlan(),
    segments.map((segment) => ({ material: 'brick', ...segment })),
  );
const floored = (segments) => addFloorArea(planOf(segments));
const areasOf = ({ rooms }) => rooms.map(({ polygon }) => Math.round(areaOf(polygon)));
const L = [
  [0, 0],
  [30, 0],
  [30, 10],
  [12, 10],
  [12, 25],
  [0, 25],
];

test('an L with a gap in its outer wall keeps its six corners, at any angle and place', () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 359 }), fc.integer({ min: -900, max: 900 }), (degrees, shift) => {
      const [cos, sin] = [Math.cos, Math.sin].map((of) => of((degrees * Math.PI) / 180));
      const chain = [[9, 0], ...L.slice(1), [0, 0], [5, 0]].map(([x, y]) => [
        x * cos - y * sin + shift,
        x * sin + y * cos,
      ]);
      const { rooms } = floored(edgesOf(chain).slice(0, -1));
      expect(rooms.map(({ polygon }) => polygon.length)).toEqual([6]);
      expect(areaOf(rooms[0].polygon)).toBeCloseTo(480, 0);
    }),
    { seed: 1, numRuns: 12 },
  );
});

test('a round building gets a round floor', () => {
  const circle = Array.from({ length: 72 }, (_, i) => [15 * Math.cos(i / 11.459), 15 * Math.sin(i / 11.459)]);
  const [{ polygon }] = floored(edgesOf(circle)).rooms;
  expect(areaOf(polygon) / areaOf(circle)).toBeCloseTo(1, 1);
  expect(polygon.length).toBeLessThan(72);
});

test('each building gets a floor, and a garden wall none', () => {
  const plan = floored([...edgesOf(box(0, 0, 12, 8)), ...edgesOf(box(40, 0, 6, 5)), line(0, 8, 0, 30)]);
  expect(areasOf(plan)).toEqual([96, 30]);
});

test('free-standing walls get the floor between them, and one wall none', () => {
  expect(areasOf(floored([line(0, 0, 20, 0), line(0, 8, 20, 8), line(0, 16, 20, 16)]))).toEqual([320]);
  expect(floored([line(0, 0, 20, 0)]).rooms).toEqual([]);
});

test('a floor area comes before the rooms, and is not added where they fill the floor', () => {
  const plan = addFloorArea(addRooms(planOf(edgesOf(L)), [box(0, 0, 5, 5)], 'glass'));
  expect(plan.rooms.map(({ material }) => material)).toEqual(['open', 'glass']);
  expect(addFloorArea(plan)).toBe(plan);
});

test('reshaping or removing a floor area leaves the walls and doors alone', () => {
  const plan = floored([
    ...edgesOf([
      [6, 0],
      [12, 0],
      [12, 8],
      [0, 8],
      [0, 0],
      [5, 0],
    ]).slice(0, -1),
    { ...line(5, 0, 6, 0), material: 'door' },
  ]);
  const [floor] = plan.rooms;
  for (const next of [
    reshapeRoom(plan, floor, box(-2, -2, 20, 20)),
    resizeRoom(plan, floor, boxOfPolygon(box(-2, -2, 20, 20))),
    removeContents(plan, { rooms: [floor], walls: [], points: [] }),
  ]) {
    expect(next.rooms).not.toEqual(plan.rooms);
    expect(next.walls).toEqual(plan.walls);
  }
});

test('filling counts each square metre once, and skips rooms that need no signal', () => {
  const plan = findRooms(floored([...edgesOf(L), line(12, 0, 12, 10), line(0, 10, 12, 10)]));
  const furnish = (start) =>
    fillWithHosts(
      start,
      start.rooms.map(({ polygon }) => polygon),
      { spacing: 3, by: 'density', amount: 10 },
    ).points;
  const hostsAt = (points) => points.reduce((sum, { hosts = 0 }) => sum + hosts, 0);
  expect(areasOf(plan)).toEqual([120, 180, 180, 480]);
  expect(hostsAt(furnish(plan))).toBe(48);
  const [store] = plan.rooms;
  const points = furnish(changeItems(plan, 'rooms', [store], (room) => ({ ...room, unused: true })));
  expect(hostsAt(points)).toBe(36);
  expect(points.filter((p) => polygonContains(store.polygon, p))).toEqual([]);
});
