import { describe, expect, test } from 'vitest';
import { distanceToSegment, segmentBetween, segmentsCross, sineBetween } from '../../geometry/segment';
import { distance, lerp } from '../../geometry/vec';
import { findRooms } from '../../plan/edits/find-rooms';
import { givenNameOf } from '../../plan/plan';
import { check, floorPlan, place, planWith, roomAt, wallsFrom } from '../../plan/testing/plans';
import { effectiveWalls } from '../../radio/effective-walls';
import { placementsOn } from './placement';
import { toldApart } from './twins';

const placed = (parts, x, y, found?) => placementsOn(planWith(parts))({ x, y }, found);
const named = (name, ...rest) => ({ ...roomAt(...rest), name });
const kitchen = { rooms: [named('Kitchen', 'a', 0, 0, 6, 4)], walls: wallsFrom([3, 0, 4, 0, 'door']) };

describe('the place in words', () => {
  test.each([
    [2.5, 0.3, 'Kitchen, by the north wall, near the door'],
    [0.3, 3.5, 'Kitchen, in the south-west corner'],
    [3, 2.2, 'Kitchen, near its middle'],
    [1.5, 2, 'Kitchen, in its west part'],
    [3, 4.5, 'Outside Kitchen, at bottom centre of the plan, by the north wall'],
  ])('at %s, %s: %s', (x, y, words) => expect(placed(kitchen, x, y).words).toBe(words));

  test('a door behind a wall is not near', () => {
    const rooms = [...kitchen.rooms, named('Hall', 'b', 0, -2, 2.5, 2)];
    expect(placed({ ...kitchen, rooms }, 2, -1).words).not.toContain('door');
  });

  const grid = [0, 1, 2].flatMap((row) =>
    [0, 1, 2, 3, 4].map((column) => {
      const number = 5 * row + column + 1;
      return named(`Room ${number}`, `r${number}`, 4 * column, 3 * row, 4, 3);
    }),
  );

  test.each([
    [2, 1.5, 'The corner room at top left'],
    [18, 7.5, 'The corner room at bottom right'],
    [6, 1.5, 'The second room from the left along the top'],
    [14, 7.5, 'The second room from the right along the bottom'],
    [2, 4.5, 'The second room from the top along the left side'],
    [10, 4.5, 'The 4 × 3 m room in the middle'],
  ])('an unlabelled room at %s, %s: %s', (x, y, words) =>
    expect(placed({ rooms: grid }, x, y).words).toBe(`${words}, near its middle`),
  );

  test('rooms that were found are described, not numbered', () => {
    const outline = [
      [0, 0, 20, 0],
      [20, 0, 20, 6],
      [20, 6, 0, 6],
      [0, 6, 0, 0],
    ];
    const plan = findRooms(planWith({ walls: wallsFrom(...outline, [0, 4, 20, 4], [10, 0, 10, 4]) }));
    expect(plan.rooms.map(({ name }) => name)).toEqual(['Room 1', 'Room 2', 'Room 3']);
    expect(placementsOn(plan)({ x: 10, y: 5.7 }).words).toBe('The corridor, by the south wall');
    expect(placementsOn(plan)({ x: 15, y: 2 }).words).toBe('The corner room at top right, near its middle');
  });

  test('a corridor is known by its walls, though it is no room', () => {
    const rooms = [named('Lab', 'a', 0, 0, 30, 5), roomAt('b', 0, 7, 30, 5)];
    expect(placed({ rooms }, 3, 6.5).words).toBe(
      'The corridor outside Lab, on the left of the plan, by the south wall',
    );
  });

  test("a wing's corner is not taken for the room's", () => {
    const rooms = [
      {
        id: 'a',
        name: 'Hall',
        polygon: [
          [6, 0],
          [12, 0],
          [12, 9],
          [6, 9],
          [6, 5],
          [0, 5],
          [0, 4],
          [6, 4],
        ],
      },
    ];
    expect(placed({ rooms }, 0.3, 4.2).words).toBe('Hall, in its west part, in a corner');
  });

  test('places that are described alike are told apart', () => {
    const at = (words, x, y) => ({ words, x, y });
    expect(
      toldApart([at('A', 0, 9), at('A', 1, 0), at('B', 0, 0), at('C', 5, 0), at('C', 9, 1), at('C', 0, 0)]),
    ).toEqual([
      'A (the southern of 2 APs there)',
      'A (the northern of 2 APs there)',
      'B',
      'C (the 2nd from the west of 3 APs there)',
      'C (the 3rd from the west of 3 APs there)',
      'C (the 1st from the west of 3 APs there)',
    ]);
  });

  test('namesakes are told apart', () => {
    const rooms = [named('Office', 'a', 0, 0, 4, 4), named('Office', 'b', 4, 0, 4, 4)];
    expect(placed({ rooms }, 6, 2).words).toBe('Office (the room at the right end), near its middle');
  });

  test.each([
    ['r7', 'Room 7', undefined],
    ['r2', 'Room 9', undefined],
    ['r340', 'Room 120', undefined],
    ['r7', undefined, undefined],
    ['r7', 'Room 101', 'Room 101'],
    ['r7', '会議室', '会議室'],
  ])('room %s called %s in an older file has the given name %s', (id, name, given) =>
    expect(givenNameOf(planWith({ rooms: [named(name, id, 0, 0, 1, 1)] }).rooms[0])).toBe(given),
  );
});

describe('the distances', () => {
  test('are to the nearest two walls that are not parallel', () => {
    const corridor = { rooms: [roomAt('a', 0, 0, 20, 2)] };
    expect(placed(corridor, 13, 0.5).distances).toEqual([
      '0.5 m from the north wall',
      '7 m from the east wall',
    ]);
  });

  test('are in feet and inches', () =>
    expect(placed({ ...kitchen, units: 'ft' }, 0.4572, 3.0856).distances).toEqual([
      '1 ft 6 in from the west wall',
      '3 ft from the south wall',
    ]));

  test('name the wall that a place lies on', () =>
    expect(placed(kitchen, 0, 1).distances).toEqual(['against the west wall', '1 m from the north wall']));

  test('are square to slanted walls', () => {
    const rooms = [
      {
        id: 'a',
        polygon: [
          [5, 0],
          [10, 5],
          [5, 10],
          [0, 5],
        ],
      },
    ];
    expect(placed({ rooms }, 6, 3).distances).toEqual([
      '1.4 m from the north-east wall',
      '2.8 m from the north-west wall',
    ]);
  });

  test('fix a place in a round room', () => {
    const polygon = Array.from({ length: 48 }, (_, i) =>
      [Math.cos, Math.sin].map((wave) => 5 * wave(((i + 0.5) * Math.PI) / 24)),
    );
    const { distances, words } = placed({ rooms: [{ id: 'a', name: 'Rotunda', polygon }] }, 4, 0);
    expect(words).toBe('Rotunda, by the curved wall');
    expect(distances[0]).toBe('1 m from the curved wall to the east');
    expect(distances[1]).toMatch(/^3 m from the curved wall, measured towards the (north|south)$/);
  });

  test('one kink makes no curve', () => {
    const polygon = [
      [0, 0],
      [1.2, 0],
      [8, 0.4],
      [8, 5],
      [0, 5],
    ];
    expect(placed({ rooms: [{ id: 'a', name: 'Den', polygon }] }, 0.6, 0.3).distances.join()).not.toContain(
      'curved',
    );
  });

  test.each([
    ['a jog', [0, 0.2, 0.2]],
    ['a wall traced a little out of line', [0.04, 0.04, 0]],
  ])('%s makes no curve', (_, [a, b, c]) => {
    const polygon = [
      [0, 0],
      [1.5, a],
      [3, b],
      [4.5, c],
      [4.5, 5],
      [0, 5],
    ];
    const { distances } = placed({ rooms: [{ id: 'a', name: 'Den', polygon }] }, 2.2, 0.6);
    expect(distances[0]).toMatch(/from the north wall$/);
  });

  test('do not go through a doorway into the next room', () => {
    const walls = wallsFrom(
      [0, 0, 10, 0],
      [10, 0, 10, 4],
      [10, 4, 0, 4],
      [0, 4, 0, 0],
      [8, 0, 8, 1],
      [8, 2, 8, 4],
    );
    const rooms = [roomAt('a', 0, 0, 8, 4, 'open')];
    expect(placed({ rooms, walls }, 7, 1.5).distances).toEqual([
      '1.5 m from the north wall',
      '7 m from the west wall',
    ]);
  });

  test('use a door frame in a corridor that is longer than a tape, and no partition behind its wall', () => {
    const walls = wallsFrom([0, 0, 100, 0], [0, 2, 100, 2], [51, 0, 51, -4], [53, 0, 54, 0, 'door']);
    expect(placed({ walls }, 50, 0.2).distances).toEqual([
      '0.2 m from the north wall',
      '3 m from the door frame to the east',
    ]);
    expect(placed({ walls }, 50, 1).distances[1]).toBe('3.2 m from the door frame to the east');
  });

  test('use a near door frame in place of a wall that is far off, but not of a near one', () => {
    const hall = {
      rooms: [roomAt('a', 0, 0, 40, 6)],
      walls: wallsFrom([19, 0, 20, 0, 'door'], [3, 0, 4, 0, 'door']),
    };
    expect(placed(hall, 17, 0.3).distances).toEqual([
      '0.3 m from the north wall',
      '2 m from the door frame to the east',
    ]);
    expect(placed(hall, 6, 0.3).distances[1]).toBe('6 m from the west wall');
  });

  test('from another AP are from one in sight', () => {
    const walls = wallsFrom([0, 0, 100, 0], [0, 2, 100, 2]);
    const found = [
      { name: 'AP 1', x: 50, y: 4 },
      { name: 'AP 2', x: 38, y: 0.5 },
    ];
    expect(placed({ walls }, 50, 0.5, found).distances).toEqual([
      '0.5 m from the north wall',
      '12 m east of AP 2',
    ]);
  });

  test("outdoors are from the area's edges, or else from another AP", () => {
    expect(placed({ rooms: [roomAt('a', 0, 0, 200, 100, 'open')] }, 50, 60).distances).toEqual([
      '40 m from the south edge',
      '50 m from the west edge',
    ]);
    const field = {
      points: [
        { id: 'a', x: 0, y: 0 },
        { id: 'b', x: 90, y: 90 },
      ],
    };
    expect(
      placed(field, 80, 10, [
        { name: 'AP 2', x: 0, y: 0 },
        { name: 'AP 1', x: 50, y: 22.5 },
      ]),
    ).toMatchObject({
      words: 'At top right of the plan',
      tapes: [],
      distances: ['30 m east and 12.5 m north of AP 1'],
    });
  });
});

test('on any floor, a tape ends on a wall and crosses none, two are never parallel, and no id is named', () => {
  let pairs = 0;
  check(400, floorPlan, place, (plan, at) => {
    const walls = effectiveWalls(plan);
    const { tapes, words, distances } = placementsOn(plan)(at);
    expect([words, ...distances].join()).not.toMatch(/\b[rw]\d|undefined|NaN/);
    const lines = tapes
      .filter(({ metres }) => metres > 0.01)
      .map((tape) => ({ ...tape, ...segmentBetween(at, tape.to) }));
    for (const { to, metres, target } of lines) {
      expect(metres).toBeCloseTo(distance(at, to));
      if (target !== 'edge')
        expect(Math.min(...walls.map((wall) => distanceToSegment(wall, to)))).toBeLessThan(0.031);
      const inner = segmentBetween(lerp(at, to, 0.003 / metres), lerp(to, at, 0.003 / metres));
      // A tape may run along a wall's face.
      expect(walls.filter((wall) => segmentsCross(inner, wall) && sineBetween(inner, wall) > 1e-6)).toEqual(
        [],
      );
    }
    if (lines.length < 2 || lines.some(({ isOblique }) => isOblique)) return;
    expect(sineBetween(lines[0], lines[1])).toBeGreaterThan(0.49);
    pairs++;
  });
  expect(pairs).toBeGreaterThan(100);
});
