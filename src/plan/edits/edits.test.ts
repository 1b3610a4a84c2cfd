import { expect, test } from 'vitest';
import { polygonContains } from '../../geometry/polygon';
import { segmentsNear } from '../lookup';
import { applyPatch, diffPlans } from '../patch';
import { contentsOf, withCarried } from '../refs';
import { check, floorPlan, host, place, planWith, roomAt, wallsFrom } from '../testing/plans';
import { addPoints, addRooms, addWalls } from './add';
import { removeContents } from './change';
import { fillWithHosts, lineRooms } from './fill';
import { keepPointsOffWalls } from './off-walls';
import { moveContents, resizeRoom } from './transform';

const nested = planWith({
  rooms: [roomAt('outer', 0, 0, 10, 10), roomAt('inner', 2, 2, 2, 2), roomAt('next', 10, 0, 5, 10)],
  walls: wallsFrom([10, 4, 10, 5, 'door'], [2, 0, 3, 0, 'door']),
  points: [host('in', 3, 3), host('out', 7, 7), host('away', 12, 5)],
});
const move = (ref) => moveContents(nested, withCarried(nested, contentsOf(nested, [ref])), { x: 1, y: 0 });

test('a room inside a room moves alone, and goes along with the outer one', () => {
  expect(move('rooms:inner').points.map((p) => p.x)).toEqual([4, 7, 12]);
  expect(move('rooms:inner').rooms.map((room) => room.polygon[0][0])).toEqual([0, 3, 10]);
  expect(move('rooms:outer').points.map((p) => p.x)).toEqual([4, 8, 12]);
  expect(move('rooms:outer').rooms.map((room) => room.polygon[0][0])).toEqual([1, 3, 10]);
});

test('a shared wall moves for both rooms', () => {
  const wider = (alone) =>
    resizeRoom(nested, nested.rooms[0], { minX: 0, minY: 0, maxX: 12, maxY: 10 }, alone);
  expect(wider(false).rooms[2].polygon).toEqual(roomAt('next', 12, 0, 3, 10).polygon);
  expect(wider(false).walls[0]).toMatchObject({ x1: 12, x2: 12 });
  expect(wider(true).rooms[2]).toBe(nested.rooms[2]);
});

test('no battery point is put in a doorway', () => {
  const plan = planWith({ rooms: [roomAt('a', 0, 0, 4, 4)], walls: wallsFrom([1.5, 0, 2.5, 0, 'door']) });
  expect(lineRooms(plan, [plan.rooms[0].polygon], 4, 1).points.filter((p) => p.y < 1)).toMatchObject([
    { x: 3, y: 0.3 },
  ]);
});

test('a patch carries an edit', () =>
  expect(applyPatch(nested, diffPlans(nested, move('rooms:inner')))).toEqual(move('rooms:inner')));

test('deleting a room takes only the doors that no wall holds any more', () =>
  expect(removeContents(nested, contentsOf(nested, ['rooms:outer'])).walls.map((wall) => wall.id)).toEqual([
    'w0',
  ]));

test('flat rooms, crossed rooms and walls of no length leave the plan as it was', () => {
  expect(addWalls(nested, wallsFrom([1, 1, 1, 1]))).toBe(nested);
  expect(
    addRooms(
      nested,
      [
        [
          [0, 0],
          [1, 0],
          [2, 0],
        ],
        [
          [0, 0],
          [4, 3],
          [4, 0],
          [0, 1],
        ],
      ],
      'brick',
    ),
  ).toBe(nested);
});

test('no edit leaves a new point on a wall', () =>
  check(400, floorPlan, place, (plan, at) => {
    const after = keepPointsOffWalls(plan, addPoints(plan, [at]));
    expect(segmentsNear(after, after.points[0], 0.001).filter((wall) => wall.material !== 'open')).toEqual(
      [],
    );
  }));

test('filling and lining stay inside a bent room, and add nothing the second time', () => {
  const polygon = [
    [0, 0],
    [12, 0],
    [12, 4],
    [4, 4],
    [4, 12],
    [0, 12],
  ];
  const furnish = (plan) =>
    lineRooms(fillWithHosts(plan, [polygon], { spacing: 2, by: 'total', amount: 33 }), [polygon], 4, 1);
  const once = furnish(addRooms(planWith({}), [polygon], 'brick'));
  expect(once.points.every((p) => polygonContains(polygon, p))).toBe(true);
  expect(once.points.filter((p) => !p.battery)).toHaveLength(20);
  expect(once.points.filter((p) => p.battery)).toHaveLength(12);
  expect(once.points.reduce((sum, p) => sum + (p.hosts ?? 0), 0)).toBe(33);
  expect(furnish(once)).toBe(once);
});
