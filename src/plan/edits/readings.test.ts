import { expect, test } from 'vitest';
import { blankPlan, type Plan } from '../plan';
import { alignFloor, shiftFloor } from './align';
import { removeContents } from './change';
import { duplicateFloor, removeFloor, reorderFloor } from './floor-list';
import { addFloor, editFloor } from './floors';
import { addReadings, changeReading, removeReadings } from './readings';

const flat: Plan = {
  ...blankPlan(),
  points: [{ id: 'a', x: 0, y: 0 }],
  signalReadings: [{ ap: 'a', x: 1, y: 0, dbm: -40 }],
};
const building = addReadings(
  editFloor(addFloor(flat), 'f2', (view) => ({ ...view, points: [{ id: 'b', x: 5, y: 5 }] })),
  [
    { ap: 'a', x: 2, y: 0, dbm: -70, floor: 'f2' },
    { ap: 'b', x: 3, y: 0, dbm: -50, floor: 'f2' },
    { ap: 'b', x: 4, y: 0, dbm: -80, floor: 'f1' },
  ],
);
const summary = (plan) =>
  plan.signalReadings?.map(({ ap, x, y, floor }) => `${ap} ${x},${y} ${floor}`).sort();

test('a reading is changed and deleted, and the last one takes the field with it', () => {
  expect(changeReading(flat, flat.signalReadings[0], { dbm: -45 }).signalReadings[0].dbm).toBe(-45);
  expect(removeReadings(flat, () => true)).not.toHaveProperty('signalReadings');
  expect(removeReadings(flat, () => false)).toBe(flat);
});

test('readings stay on their floor when floors are added, copied or reordered', () => {
  const all = ['a 1,0 f1', 'a 2,0 f2', 'b 3,0 f2', 'b 4,0 f1'];
  for (const plan of [building, reorderFloor(building, 'f1', 1), duplicateFloor(building, 'f1', 2)])
    expect(summary(plan)).toEqual(all);
});

test('moving or aligning a floor moves the readings taken on it, and no others', () => {
  const shifted = editFloor(building, 'f2', (view) => shiftFloor(view, { x: 10, y: 1 }));
  expect(summary(shifted)).toEqual(['a 1,0 f1', 'a 12,1 f2', 'b 13,1 f2', 'b 4,0 f1']);
  const origin = { x: 0, y: 0 };
  const turned = alignFloor(
    flat,
    { from: origin, to: origin },
    { from: { x: 1, y: 0 }, to: { x: 0, y: 1 } },
    false,
  );
  expect(turned.signalReadings[0]).toMatchObject({ x: expect.closeTo(0), y: 1 });
});

test("deleting an AP's point keeps its readings, with the place where it stood", () => {
  const plan = editFloor(building, 'f2', (view) => removeContents(view, view));
  expect(summary(plan)).toEqual(summary(building));
  for (const { ap, apAt } of plan.signalReadings) expect(apAt?.floor).toBe(ap === 'b' ? 'f2' : undefined);
});

test('deleting a floor deletes the readings on it and those of its APs', () => {
  expect(summary(removeFloor(building, 'f1'))).toEqual(['b 3,0 undefined']);
});

test('other edits keep the very list', () => {
  const plan = editFloor(building, 'f2', (view) => ({ ...view, points: [{ id: 'b', x: 6, y: 5 }] }));
  expect(plan.signalReadings).toBe(building.signalReadings);
  expect(editFloor(building, 'f2', (view) => view)).toBe(building);
});
