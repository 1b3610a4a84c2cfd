import fc from 'fast-check';
import { expect, test } from 'vitest';
import { spotsOf } from '../plan/spots';
import {
  check,
  floorPlan,
  place,
  planWith,
  roomAt,
  spreadOverFloors,
  tinyPlan,
  wallsFrom,
} from '../plan/testing/plans';
import { loudestOf } from './loudest';
import { buildReach } from './reach';
import { SpotReach } from './spot-reach';
import { bruteDistance } from './testing/brute-force';
import { tracerOf } from './tracer';

const inBuilding = fc.tuple(place, fc.nat(2)).map(([at, storey]) => ({ ...at, floor: `f${storey}` }));

test('across floors the index equals brute force, and is the same both ways', () =>
  check(600, spreadOverFloors(floorPlan), fc.array(inBuilding, { minLength: 8 }), (plan, places) => {
    const tracer = tracerOf(plan);
    for (const [i, a] of places.entries()) {
      const b = places[(i + 3) % places.length];
      const expected = bruteDistance(plan, a, b);
      expect(tracer.distance(a, b)).toBeCloseTo(expected, 6);
      expect(tracer.distance(b, a)).toBe(tracer.distance(a, b));
      expect(tracer.distance(b, a, 20) < Infinity).toBe(expected <= 20 + 1e-6);
    }
  }));

const floors = [
  { id: 'down', elevation: 0 },
  { id: 'up', elevation: 2.4 },
];
const wallAt = (x, floor) => ({ ...wallsFrom([x, -1, x, 1])[0], floor });

test.each([
  ['the slab', {}, ['slab']],
  ['a lower wall, met below the slab', { walls: [wallAt(1, 'down')] }, ['drywall', 'slab']],
  ['no lower wall that the line passes over', { walls: [wallAt(3, 'down')] }, ['slab']],
  ['no lower wall met just at the level', { walls: [wallAt(2, 'down')] }, ['slab']],
  ['an upper wall met just at the level', { walls: [wallAt(2, 'up')] }, ['drywall', 'slab']],
  [
    'nothing in a stairwell',
    { rooms: [{ ...roomAt('stairs', 1, -1, 2, 2, 'open'), void: true, floor: 'up' }] },
    [],
  ],
])('a line upstairs meets %s', (_, parts, materials) => {
  const tracer = tracerOf(planWith({ version: 2, floors, ...parts }));
  expect(tracer.materialsBetween({ x: 0, y: 0 }, { x: 4, y: 0, floor: 'up' })).toEqual(materials);
});

test('straight overhead is as far as the floors are apart, through one more wall', () =>
  expect(
    tracerOf(planWith({ version: 2, floors })).distance({ x: 1, y: 1 }, { x: 1, y: 1, floor: 'up' }),
  ).toBe(4.8));

test("a building's reach updated step by step equals its reach computed afresh", () => {
  const at = (list, i, change) =>
    list.map((item, k) => (k === i % list.length ? { ...item, ...change } : item));
  const edits = [
    (plan, i, to) => ({ points: at(plan.points, i, to) }),
    (plan, i, { floor }) => ({ points: at(plan.points, i, { floor }) }),
    (plan, i, { floor }) => ({ walls: at(plan.walls, i, { floor }) }),
    (plan, i, to) => ({ walls: at(plan.walls, i, { x1: to.x, y1: to.y }) }),
    (plan, i) => ({ rooms: at(plan.rooms, i, { void: i % 2 === 0 }) }),
    (plan, i) => ({ floors: at(plan.floors, 2, { elevation: 4 + i }) }),
    (plan, i) => ({ floors: at(plan.floors, i, { material: 'glass' }) }),
  ];
  const steps = fc.array(fc.tuple(fc.constantFrom(...edits), fc.nat(9), inBuilding), { minLength: 5 });
  check(120, spreadOverFloors(tinyPlan), steps, (first, changes) => {
    let reach = buildReach(first);
    for (const [change, i, to] of changes) {
      const plan = { ...reach.plan, ...change(reach.plan, i, to) };
      reach = buildReach(plan, reach);
      expect(reach.sights).toEqual(buildReach(structuredClone(plan)).sights);
    }
  });
});

test('the floor that a site reaches after an edit to the walls is what a fresh trace gives', () => {
  const reached = (plan) => {
    const reach = buildReach(plan);
    const spots = new SpotReach(reach, spotsOf(plan));
    return [...reach.sitePoint.keys()].map((site) => spots.runsOf(site));
  };
  const shift = fc.tuple(fc.nat(9), fc.integer({ min: -30, max: 30 }), fc.integer({ min: -30, max: 30 }));
  const sockets = fc.array(inBuilding, { minLength: 2, maxLength: 3 });
  check(
    40,
    spreadOverFloors(floorPlan),
    sockets,
    fc.array(shift, { minLength: 2, maxLength: 3 }),
    (floors, places, shifts) => {
      let plan = { ...floors, points: places.map((at, i) => ({ ...at, id: `s${i}`, battery: {} })) };
      for (const [index, dx, dy] of shifts) {
        reached(plan);
        const moved = (room) => ({
          ...room,
          polygon: room.polygon.map(([x, y]) => [x + dx / 10, y + dy / 10]),
        });
        plan = {
          ...plan,
          rooms: plan.rooms.map((room, i) => (i === index % plan.rooms.length ? moved(room) : room)),
        };
        const updated = reached(plan);
        // Another set of ranges makes it forget all that it has traced.
        reached({ ...plan, settings: { ...plan.settings, ranges: [0.5] } });
        expect(updated).toEqual(reached(structuredClone(plan)));
      }
    },
  );
});

test("a floor's loudest AP takes in the APs of every floor", () =>
  check(
    25,
    spreadOverFloors(floorPlan),
    fc.array(inBuilding, { minLength: 2, maxLength: 4 }),
    (plan, places) => {
      const aps = places.map((at) => ({ ...at, range: 25 }));
      const at = { x: 0.025, y: 0.025, floor: 'f1' };
      const distance = Math.min(...aps.map((ap) => bruteDistance(plan, ap, at)));
      const share = distance <= 25 ? distance / 25 : Infinity;
      expect(loudestOf(plan, aps)(at).share).toBeCloseTo(share, 6);
    },
  ));
