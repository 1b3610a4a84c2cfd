import fc from 'fast-check';
import { expect, test } from 'vitest';
import { finish } from '../base/job';
import { rectangleBetween, signedArea } from '../geometry/polygon';
import { check, example, planWith } from '../plan/testing/plans';
import { cellsOf } from './floor-regions';
import { floorSignal } from './floor-signal';
import { loudestOf } from './loudest';
import { tracerOf } from './tracer';

const room = (id, x1, y1, x2, y2, rest = {}) => ({
  id,
  material: 'open',
  polygon: rectangleBetween({ x: x1, y: y1 }, { x: x2, y: y2 }),
  ...rest,
});
const floor = (...rooms) => planWith({ version: 2, rooms });
const area = (outlines) => Math.abs(outlines.reduce((sum, outline) => sum + signedArea(outline), 0));

test('the loudest AP is the one that tracing to every AP finds', () => {
  const plan = example('office');
  const place = { x: fc.integer({ min: -5, max: 45 }), y: fc.integer({ min: -5, max: 25 }) };
  const ap = fc.record({ ...place, range: fc.integer({ min: 2, max: 60 }) });
  check(300, fc.array(ap, { maxLength: 8 }), fc.record(place), (aps, at) => {
    const shares = aps.map((each) => tracerOf(plan).distance(each, at, each.range) / each.range);
    expect(loudestOf(plan, aps)(at).share).toBe(Math.min(...shares));
  });
});

test('equal APs halve a floor, less the room that needs no signal', () => {
  const plan = floor(room('all', 0, 0, 20, 10), room('store', 2, 2, 4, 7, { unused: true }));
  const { lit, dark } = finish(
    cellsOf(
      plan,
      [5, 15].map((x) => ({ x, y: 5, range: 30 })),
    ),
  );
  expect(lit.map((outlines) => Math.round(area(outlines)))).toEqual([90, 100]);
  expect(dark).toEqual([]);
});

test('beyond the range the floor is dark', () => {
  const { lit, dark } = finish(cellsOf(floor(room('all', 0, 0, 20, 20)), [{ x: 10, y: 10, range: 5 }]));
  expect(area(lit[0])).toBeCloseTo(25 * Math.PI, 0);
  expect(area(dark)).toBeCloseTo(400 - 25 * Math.PI, 0);
});

test('a dark closet is not the weakest room while half of an office is dark', () => {
  const plan = floor(room('office', 0, 0, 20, 1), room('closet', 20, 0, 22, 1));
  expect(finish(floorSignal(plan, [{ x: 0.503, y: 0.503, range: 9.5 }])).weakest.room).toBe('office');
});

test('the weakest room is the darkest, or else the one with the worst signal', () => {
  const plan = floor(room('near', 0, 0, 10, 1), room('far', 10, 0, 20, 1));
  const withRange = (range) => finish(floorSignal(plan, [{ x: 0.503, y: 0.503, range }]));
  expect(withRange(15.5)).toMatchObject({
    spots: 20,
    dark: { length: 4 },
    darkRooms: 1,
    weakest: { room: 'far', dark: 4, worstAt: { x: 18.503 } },
  });
  expect(withRange(190).weakest).toMatchObject({ room: 'far', dark: 0, worstDbm: expect.closeTo(-37) });
  expect(finish(floorSignal(floor(), []))).toBeNull();
});
