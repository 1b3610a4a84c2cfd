import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { parsePlan } from '../schema';

export const planWith = (parts) => parsePlan({ format: 'meshplan', version: 1, ...parts });

export const example = (name) => parsePlan(JSON.parse(readFileSync(`public/examples/${name}.json`, 'utf8')));

export const wallsFrom = (...walls) =>
  walls.map(([x1, y1, x2, y2, material = 'drywall'], i) => ({ id: `w${i}`, x1, y1, x2, y2, material }));

export const roomAt = (id, x, y, width, height, material = 'drywall') => ({
  id,
  material,
  polygon: [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ],
});

export const gateway = (id, x, y, rest = {}) => ({ id, x, y, battery: { gateway: true }, ...rest });
export const socket = (id, x, y, rest = {}) => ({ id, x, y, battery: {}, ...rest });
export const host = (id, x, y, hosts = 1) => ({ id, x, y, hosts });

export const check = (numRuns, ...rest) => fc.assert(fc.property(...rest), { seed: 1, numRuns });

/** Mostly whole metres, so that lines meet ends and junctions; sometimes a centimetre or two off. */
export const coordinate = fc
  .tuple(fc.integer({ min: 0, max: 8 }), fc.constantFrom(0, 0, 0, 0, 0, 0, 0.5, 0.01, -0.015, 0.025, 0.337))
  .map(([metres, extra]) => metres + extra);

export const place = fc.record({ x: coordinate, y: coordinate }, { noNullPrototype: true });

const material = fc.constantFrom('drywall', 'drywall', 'brick', 'glass', 'door', 'open');
const size = fc.integer({ min: 1, max: 5 });

export const floor = fc.record({
  rooms: fc
    .array(fc.tuple(coordinate, coordinate, size, size, material), { maxLength: 4 })
    .map((rooms) => rooms.map((room, i) => roomAt(`r${i}`, ...room))),
  walls: fc
    .array(
      fc.oneof(
        fc.tuple(coordinate, coordinate, coordinate, coordinate, material),
        fc.tuple(coordinate, coordinate, coordinate, material).map(([a, b, y, m]) => [a, y, b, y, m]),
      ),
      { maxLength: 10 },
    )
    .map((walls) => wallsFrom(...walls)),
  radio: fc.constantFrom(
    { model: 'wall-count' },
    { model: 'multi-wall', exponent: 2.5 },
    { model: 'multi-wall', exponent: 2, offsetDb: 6, wallScale: 2.5, wallPower: 0.5 },
    { model: 'multi-wall', exponent: 3, wallScale: 0.8, wallPower: 0.85 },
  ),
});

export const floorPlan = floor.map(({ radio, ...parts }) =>
  planWith({ version: 2, ...parts, settings: { radio } }),
);

/** Small enough to enumerate, and tight enough that every rule of the model comes into play. */
export const tinyPlan = fc
  .record({
    floor,
    sites: fc.array(
      fc.record({
        place,
        cost: fc.constantFrom(1, 1, 1, 0, 0.5, 2.3),
        gateway: fc.boolean(),
        pinned: fc.integer({ min: 0, max: 9 }).map((n) => n === 5),
      }),
      { minLength: 2, maxLength: 6, size: 'max' },
    ),
    demands: fc.array(fc.tuple(place, fc.constantFrom(1, 1, 0, 2, 3)), {
      minLength: 1,
      maxLength: 7,
      size: 'max',
    }),
    hostLimit: fc.integer({ min: 3, max: 6 }),
    ranges: fc.constantFrom([7], [5, 9], [14, 6], [4, 8, 20]),
    weights: fc.constantFrom({}, {}, { beta: 2 }, { gamma: 0.3 }, { alpha: 0 }),
    maxHops: fc.constantFrom(undefined, undefined, 0, 1, 2),
    maxGateways: fc.constantFrom(undefined, 2, 3),
  })
  .map(({ floor: { radio, rooms, walls }, sites, demands, ...settings }) =>
    planWith(
      JSON.parse(
        JSON.stringify({
          version: 2,
          rooms: rooms.slice(0, 2),
          walls: walls.slice(0, 3),
          settings: { ...settings, radio },
          points: [
            ...sites.map(({ place: at, ...battery }, i) => ({ id: `s${i}`, ...at, battery })),
            ...demands.map(([at, hosts], i) => ({ id: `h${i}`, ...at, hosts })),
          ],
        }),
      ),
    ),
  );

export const tenMetres = (points, settings = {}, walls = []) =>
  planWith({ points, walls, settings: { ranges: [10], hostLimit: 4, ...settings } });

/** A tiny plan with some of the rules of real buildings. */
export const tinyRuledPlan = fc
  .tuple(
    tinyPlan,
    fc.record({
      association: fc.constantFrom('loudest', 'loudest', undefined),
      coverage: fc.constantFrom(undefined, undefined, 0.6, 1),
      surviveFault: fc.constantFrom(undefined, undefined, true),
      apCount: fc.constantFrom(undefined, undefined, undefined, undefined, 1, 2, 3),
    }),
  )
  .filter(([, rules]) => Object.values(rules).some((rule) => rule !== undefined))
  .map(([plan, rules]) => parsePlan({ ...plan, settings: { ...plan.settings, ...rules } }));

/** Puts each item of a one-floor plan on one of three floors, and opens some rooms to the floor below. */
export const spreadOverFloors = (onePlan) =>
  fc
    .tuple(
      onePlan,
      fc.array(fc.nat(5), { minLength: 31, maxLength: 31 }),
      fc.constantFrom([0, 2.4, 4.8], [-3, 0, 3.3], [0, 3, 7]),
      fc.constantFrom('slab', 'timber floor', 'open'),
    )
    .map(([plan, draws, elevations, material]) => {
      const lift = (items, first) =>
        items.map((item, i) => ({ ...item, floor: `f${draws[(first + i) % 31] % 3}` }));
      return parsePlan({
        ...plan,
        floors: elevations.map((elevation, i) => ({ id: `f${i}`, elevation, ...(i === 1 && { material }) })),
        // Off the grid, since a line through the very rim of a hole may go either way.
        rooms: [
          ...lift(plan.rooms, 0),
          { ...roomAt('well', 1.11, 2.07, 3, 3, 'open'), void: true, floor: `f${draws[30] % 3}` },
        ],
        walls: lift(plan.walls, 4),
        points: lift(plan.points, 14),
      });
    });
