import fc from 'fast-check';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { writePlanJson } from '../../formats/plan-files/plan-json';
import { addPoints, addRooms, addWalls } from '../../plan/edits/add';
import { alignFloor, shiftFloor } from '../../plan/edits/align';
import { removeContents } from '../../plan/edits/change';
import { lineRooms } from '../../plan/edits/fill';
import { addFloorArea, isFloorArea } from '../../plan/edits/floor-area';
import { duplicateFloor, removeFloor, reorderFloor, setStoreyHeight } from '../../plan/edits/floor-list';
import { addFloor, editFloor } from '../../plan/edits/floors';
import { addLayout, oneApPerRoom } from '../../plan/edits/layouts';
import { floorView, floorViews, MAX_FLOORS } from '../../plan/floors';
import { refsOf } from '../../plan/refs';
import { parsePlan } from '../../plan/schema';
import { planWith, roomAt, wallsFrom } from '../../plan/testing/plans';
import { newUnderlay, pixelToPlan } from '../../plan/underlay';
import { askWhereInternetIs } from '../guide/guide';
import { pickTool } from '../tools/toolbox';
import { useNotices } from '../view/notices';
import { keepFloorOnShow, select, useView } from '../view/view';
import { copySelection, paste } from './clipboard';
import { currentPlan, edit, openPlan, redo, undo } from './document';
import { currentFloor, currentStorey, editShownFloor, showFloor } from './floor';
import { showingTheChange } from './floor-history';
import { changePicture } from './picture';

const picture = newUnderlay('data:image/png;base64,AAAA', 100, 100, 0.1);
const flat = planWith({
  rooms: [roomAt('hall', 0, 0, 10, 8)],
  walls: wallsFrom([5, 0, 5, 8, 'brick']),
  points: [
    { id: 'p1', x: 1, y: 1, battery: { cost: 2, gateway: true, pinned: true } },
    { id: 'p2', x: 7, y: 4, hosts: 3 },
  ],
  underlay: picture,
});
const tower = duplicateFloor(flat, undefined, 2);
const elevations = (plan) => plan.floors.map((floor) => floor.elevation);

beforeAll(keepFloorOnShow);

beforeEach(() => {
  openPlan(tower);
  useNotices.setState({ notices: [] });
});

const ON_A_FLOOR = [
  (view, n) => addPoints(view, [{ x: n, y: 2, hosts: 1 }]),
  (view, n) => addWalls(view, [{ x1: n, y1: 0, x2: n, y2: 9, material: 'brick' }]),
  (view, n) => addRooms(view, [roomAt('', n, 20, 3, 3).polygon], 'glass'),
  (view) => removeContents(view, { rooms: view.rooms.slice(0, 1), walls: [], points: view.points.slice(-1) }),
  (view, n) => shiftFloor(view, { x: n, y: 1 }),
  (view) => addFloorArea(view),
  (view) => ({ ...view, points: view.points.toReversed() }),
];
const OF_THE_LIST = [
  (plan) => addFloor(plan),
  (plan, id, n) => duplicateFloor(plan, id, 1 + (n % 2)),
  (plan, id) => removeFloor(plan, id),
  (plan, id, n) => reorderFloor(plan, id, n % 2 ? 1 : -1),
  (plan, id, n) => setStoreyHeight(plan, id, 2 + n / 7),
];

test('any edits of floors touch no other floor, open again, and can be undone', () => {
  const steps = fc.array(fc.tuple(fc.nat(ON_A_FLOOR.length + OF_THE_LIST.length - 1), fc.nat(9), fc.nat(9)));
  fc.assert(
    fc.property(fc.constantFrom(flat, tower), steps, (start, all) => {
      openPlan(start);
      const history = [];
      for (const [kind, storey, n] of all) {
        const before = currentPlan();
        const id = before.floors?.[storey % before.floors.length].id;
        if (kind < ON_A_FLOOR.length) {
          let seen = null;
          const after = editFloor(before, id, (view) => {
            seen = ON_A_FLOOR[kind](view, n);
            return seen;
          });
          expect(refsOf(floorView(after, id))).toEqual(refsOf(seen));
          for (const other of before.floors?.filter((floor) => floor.id !== id) ?? [])
            expect(floorView(after, other.id)).toEqual(floorView(before, other.id));
          edit(() => after);
        } else edit((plan) => OF_THE_LIST[kind - ON_A_FLOOR.length](plan, id, n));
        expect(useNotices.getState().notices).toEqual([]);
        expect(refsOf(parsePlan(JSON.parse(writePlanJson(currentPlan()))))).toEqual(refsOf(currentPlan()));
        if (currentPlan() !== before) history.push(before);
      }
      for (const plan of history.reverse()) {
        showingTheChange(undo);
        expect(currentPlan()).toEqual(plan);
      }
    }),
    { seed: 10, numRuns: 150 },
  );
});

test('copies have plain sockets unless asked, and no picture that is too large to store', () => {
  expect(floorView(tower, 'f3').points[0].battery).toEqual({ cost: 2 });
  expect(floorView(tower, 'f3').underlay).toEqual(picture);
  expect(duplicateFloor(flat, undefined, 1, true).points[2].battery.gateway).toBe(true);
  const large = { ...flat, underlay: { ...picture, dataUrl: picture.dataUrl + 'A'.repeat(3e6) } };
  expect(floorViews(duplicateFloor(large, undefined, 39)).filter((view) => view.underlay)).toHaveLength(1);
  expect(() => duplicateFloor(flat, undefined, MAX_FLOORS)).toThrow(`up to ${MAX_FLOORS}`);
  const open = addFloorArea(
    planWith({ walls: wallsFrom([0, 0, 9, 0], [9, 0, 9, 9], [9, 9, 0, 9], [0, 9, 0, 0]) }),
  );
  expect(duplicateFloor(open, undefined, 2).rooms.filter(isFloorArea)).toHaveLength(3);
});

test('floors above follow a height, a copy and a deletion', () => {
  const tall = setStoreyHeight(tower, 'f1', 5);
  expect(elevations(tall)).toEqual([0, 5, 8]);
  expect(elevations(duplicateFloor(tall, 'f1', 1))).toEqual([0, 5, 10, 13]);
  expect(elevations(removeFloor(tall, 'f1'))).toEqual([0, 3]);
});

test('the last floor left is a version 1 plan again', () => {
  const left = removeFloor(addFloor(flat), 'f2');
  expect(left).toStrictEqual(flat);
  expect(JSON.parse(writePlanJson(left)).version).toBe(1);
});

test('what names no floor stays with the floor that was first', () => {
  const plan = { ...flat, floors: ['a', 'b', 'c'].map((id, i) => ({ id, elevation: 3 * i })) };
  const swapped = floorView(reorderFloor(plan, 'a', 1), 'a');
  expect([refsOf(swapped), swapped.underlay]).toEqual([refsOf(flat), picture]);
  expect(refsOf(removeFloor(plan, 'a'))).toEqual([]);
  expect(floorView(removeFloor(plan, 'a'), 'b').underlay).toBeUndefined();
});

test('one AP per room counts every floor, and an edit of one floor keeps the APs of the others', () => {
  const plan = addLayout(tower, 'Mine', oneApPerRoom(tower));
  expect(plan.layouts[0].aps).toHaveLength(3);
  const cleared = editFloor(plan, 'f2', (view) => ({ ...view, layouts: [{ ...view.layouts[0], aps: [] }] }));
  expect(cleared.layouts[0].aps).toHaveLength(2);
  expect(removeFloor(plan, 'f3').layouts[0].aps).toHaveLength(2);
});

test('two matches move, turn and resize a floor with its picture', () => {
  const first = { from: { x: 0, y: 0 }, to: { x: 20, y: 0 } };
  const second = { from: { x: 10, y: 0 }, to: { x: 20, y: 20 } };
  expect(alignFloor(flat, first, second, false).points[1]).toMatchObject({ x: 16, y: 7 });
  const scaled = alignFloor(flat, first, second, true);
  expect(scaled.points[1]).toMatchObject({ x: 12, y: 14 });
  expect(pixelToPlan(scaled.underlay, { x: 70, y: 40 })).toEqual({
    x: expect.closeTo(12),
    y: expect.closeTo(14),
  });
  expect(() => alignFloor(flat, first, first, true)).toThrow('too close');
});

test('a wall moves aside only the points of its own floor', () => {
  showFloor('f2');
  editShownFloor((view) => addWalls(view, [{ x1: 7, y1: 0, x2: 7, y2: 8, material: 'brick' }]));
  expect(floorViews(currentPlan()).map((view) => view.points[1].x === 7)).toEqual([true, false, true]);
});

test('no socket is put over a void', () => {
  const plan = planWith({ version: 2, rooms: [{ ...roomAt('stairs', 0, 0, 4, 4), void: true }] });
  expect(lineRooms(plan, [plan.rooms[0].polygon], 2, 1).points).toEqual([]);
});

test('undo and redo go to the floor that they change, and another plan opens on its first', () => {
  showFloor('f2');
  editShownFloor((view) => addPoints(view, [{ x: 2, y: 2, hosts: 1 }]));
  for (const travel of [undo, redo]) {
    showFloor('f3');
    showingTheChange(travel);
    expect(currentStorey()).toBe(1);
  }
  edit((plan) => removeFloor(plan, 'f2'));
  expect(currentStorey()).toBe(0);
  showingTheChange(undo);
  expect(currentStorey()).toBe(1);
  openPlan(tower);
  expect(currentStorey()).toBe(0);
});

test('a copy is pasted in place once on each other floor', () => {
  select(['points:p2']);
  copySelection();
  showFloor('f3');
  useView.setState({ pointer: { x: 30, y: 30 } });
  paste();
  paste();
  const [inPlace, atPointer] = currentFloor().points.slice(2);
  expect(inPlace).toMatchObject({ x: 7, y: 4, floor: 'f3' });
  expect(atPointer.x).toBeCloseTo(30, 0);
});

test('a change of picture is for the floor on show', () => {
  showFloor('f2');
  edit(changePicture((now) => ({ ...now, metresPerPx: 1 })));
  expect(floorViews(currentPlan()).map((view) => view.underlay.metresPerPx)).toEqual([0.1, 1, 0.1]);
});

test('numbered floors stay in order when copies go between them', () => {
  expect(duplicateFloor(tower, 'f1', 1).floors.map(({ name }) => name.at(-1))).toEqual(['1', '2', '3', '4']);
});

test('a copy of a floor has plain sockets, and no cable still to be run', () => {
  const cabled = { id: 'c', x: 1, y: 1, battery: { gateway: true, newCable: 'ethernet', cost: 2 } };
  const { points } = duplicateFloor({ ...flat, points: [cabled] }, undefined, 1);
  expect(points.map(({ battery }) => battery)).toEqual([cabled.battery, { cost: 2 }]);
});

test('the router is asked for on the floor that was picked, and not on one that was just added', () => {
  const top = tower.floors[2].id;
  const askedOn = (isNew) => {
    openPlan(tower);
    showFloor(top, isNew);
    askWhereInternetIs();
    pickTool('select');
    return useView.getState().floor;
  };
  expect([askedOn(false), askedOn(true)]).toEqual([top, tower.floors[0].id]);
});
