import fc from 'fast-check';
import { expect, test } from 'vitest';
import { polygonContains } from '../geometry/polygon';
import { lerp } from '../geometry/vec';
import { check, planWith, roomAt } from '../plan/testing/plans';
import { Tracer } from './tracer';

const settings = { radio: { model: 'multi-wall', exponent: 2 } };
const rack = (id, x, y, width, depth, dbPerMetre, more) => ({
  ...roomAt(id, x, y, width, depth, 'open'),
  dbPerMetre,
  ...more,
});
const lossOf = (plan, a, b, metres = Math.hypot(a.x - b.x, a.y - b.y)) =>
  20 * Math.log10(new Tracer(plan).distance(a, b) / metres);

test('each metre in a rack costs its loss, and an aisle costs nothing', () => {
  const plan = planWith({
    version: 3,
    settings,
    rooms: [rack('a', 0, 2, 20, 2, 3), rack('b', 0, 7, 20, 2, 1)],
  });
  expect(lossOf(plan, { x: 5, y: 0 }, { x: 5, y: 10 })).toBeCloseTo(8);
  expect(lossOf(plan, { x: 5, y: 0 }, { x: 5, y: 3 })).toBeCloseTo(3);
  expect(lossOf(plan, { x: 0, y: 5 }, { x: 20, y: 6 })).toBeCloseTo(0);
});

test('only the part of a line that is on the floor of a rack counts', () => {
  const floors = [
    { id: 'g', elevation: 0 },
    { id: 'u', elevation: 2.4, material: 'open' },
  ];
  const plan = planWith({
    version: 3,
    settings,
    floors,
    rooms: [rack('a', -1, -1, 20, 2, 2, { floor: 'u' })],
  });
  const metres = Math.hypot(10, 2.4);
  expect(lossOf(plan, { x: 0, y: 0 }, { x: 10, y: 0, floor: 'u' }, metres)).toBeCloseTo(metres);
  expect(lossOf(plan, { x: 0, y: 0 }, { x: 10, y: 0 })).toBeCloseTo(0);
});

test('the loss is that of walking the line in small steps, either way', () => {
  const whole = fc.integer({ min: 0, max: 12 });
  const end = fc.tuple(whole, whole).map(([x, y]) => ({ x: x + 0.317, y: y + 0.429 }));
  const size = fc.integer({ min: 1, max: 6 });
  const racks = fc.array(fc.tuple(whole, whole, size, size, fc.constantFrom(0.5, 1, 3)), { maxLength: 5 });
  check(150, racks, end, end, (all, a, b) => {
    const metres = Math.hypot(a.x - b.x, a.y - b.y);
    fc.pre(metres > 0);
    const rooms = all.map((each, i) => rack(`r${i}`, ...each));
    const plan = planWith({ version: 3, settings, rooms });
    let walked = 0;
    for (let step = 0.5; step < 2000; step++)
      for (const { polygon, dbPerMetre } of rooms)
        if (polygonContains(polygon, lerp(a, b, step / 2000))) walked += (dbPerMetre * metres) / 2000;
    expect(Math.abs(lossOf(plan, a, b) - walked)).toBeLessThan(0.1);
    expect(lossOf(plan, b, a)).toBeCloseTo(lossOf(plan, a, b), 6);
  });
});
