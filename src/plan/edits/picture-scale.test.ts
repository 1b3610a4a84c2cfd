import { expect, test } from 'vitest';
import { floorView } from '../floors';
import { blankPlan, boundsOf } from '../plan';
import { parsePlan } from '../schema';
import { newUnderlay, withGuessedScale } from '../underlay';
import { storedForm } from '../versions';
import { addFloor, editFloor } from './floors';
import { markUntraced, scalePicture, storeysOfGuessedScale } from './picture-scale';

const ORIGIN = { x: 0, y: 0 };
const underlay = withGuessedScale(newUnderlay('data:image/png;base64,AAAA', 1000, 500, 0.03));
const room = (id, x) => ({
  id,
  material: 'brick',
  polygon: [
    [x, 1],
    [x + 4, 1],
    [x + 4, 5],
    [x, 5],
  ],
});
const door = (id, x) => ({ id, material: 'door', x1: x + 1, y1: 1, x2: x + 2, y2: 1 });
const traced = {
  ...blankPlan(),
  underlay,
  rooms: [room('r1', 1)],
  walls: [door('w1', 1)],
  points: [{ id: 'p1', x: 2, y: 3, battery: {} }],
  signalReadings: [{ ap: 'p1', x: 4, y: 4, dbm: -50 }],
};

test('what is on a picture is resized with it, and the scale is then known', () => {
  const plan = scalePicture(traced, ORIGIN, 2);
  expect(plan.underlay.metresPerPx).toBe(0.06);
  expect(boundsOf(plan)).toEqual({ minX: 2, minY: 2, maxX: 10, maxY: 10 });
  expect(plan).toMatchObject({
    walls: [{ x1: 4, y1: 2, x2: 6, y2: 2 }],
    points: [{ x: 4, y: 6 }],
    signalReadings: [{ x: 8, y: 8 }],
  });
  expect([traced, plan].map(storeysOfGuessedScale)).toEqual([[0], []]);
  expect(scalePicture(traced, ORIGIN, 2, true)).toEqual({ ...traced, underlay: plan.underlay });
});

test('a drawing that came first keeps its size, with what was later put in it', () => {
  const marked = markUntraced(traced, { rooms: traced.rooms, walls: [], points: [] });
  const extended = {
    ...marked,
    rooms: [...marked.rooms, room('r2', 10)],
    walls: [...marked.walls, door('w2', 10)],
  };
  const plan = scalePicture(parsePlan(storedForm(extended)), ORIGIN, 2);
  expect(plan).toMatchObject({
    rooms: [
      traced.rooms[0],
      {
        polygon: [
          [20, 2],
          [28, 2],
          [28, 10],
          [20, 10],
        ],
      },
    ],
    walls: [traced.walls[0], { x1: 22, x2: 24 }],
    points: traced.points,
    signalReadings: traced.signalReadings,
  });
});

test('other floors keep their size and their warning', () => {
  const building = editFloor(addFloor(traced), 'f2', (floor) => ({
    ...floor,
    underlay,
    rooms: [room('r2', 1)],
  }));
  const plan = editFloor(building, 'f2', (floor) => scalePicture(floor, ORIGIN, 0.5));
  expect(['f1', 'f2'].map((id) => boundsOf(floorView(plan, id)).maxX)).toEqual([5, 2.5]);
  expect(plan.signalReadings).toMatchObject(traced.signalReadings);
  expect(storeysOfGuessedScale(plan)).toEqual([0]);
});

test("an older file's own use of these fields means nothing, and is kept", () => {
  const own = { scaleIsGuess: 'by Ann', notTraced: 7 };
  const plan = parsePlan(storedForm({ ...traced, underlay: { ...underlay, ...own } }));
  expect(storeysOfGuessedScale(plan)).toEqual([]);
  expect(storedForm(scalePicture(plan, ORIGIN, 2))).toMatchObject({ underlay: own, points: [{ x: 4 }] });
});
