import { beforeEach, expect, test } from 'vitest';
import { addPoints } from '../../plan/edits/add';
import { removeContents } from '../../plan/edits/change';
import { moveContents } from '../../plan/edits/transform';
import { host, planWith } from '../../plan/testing/plans';
import { useNotices } from '../view/notices';
import {
  commitGesture,
  currentPlan,
  edit,
  openPlan,
  previewGesture,
  redo,
  undo,
  useDocument,
} from './document';

const start = planWith({ points: [host('a', 0, 0), host('b', 1, 0), host('c', 2, 0)] });
const only = (index) => ({ rooms: [], walls: [], points: [start.points[index]] });

beforeEach(() => openPlan(start));

test('undo and redo retrace every edit', () => {
  const states = [currentPlan()];
  for (const change of [
    (plan) => addPoints(plan, [{ x: 5, y: 5 }]),
    (plan) => removeContents(plan, only(1)),
    (plan) => moveContents(plan, only(2), { x: 0, y: 3 }),
    (plan) => ({ ...plan, name: 'Renamed' }),
  ]) {
    edit(change);
    states.push(currentPlan());
  }
  for (const state of states.toReversed().slice(1)) {
    undo();
    expect(currentPlan()).toEqual(state);
  }
  for (const state of states.slice(1)) {
    redo();
    expect(currentPlan()).toEqual(state);
  }
});

test('a gesture is one step, worked out from its start', () => {
  for (const x of [1, 2, 3]) previewGesture((plan) => moveContents(plan, only(0), { x, y: 0 }));
  commitGesture();
  expect(currentPlan().points[0].x).toBe(3);
  expect(useDocument.getState().past).toHaveLength(1);
});

test('an edit that would make the plan unreadable is refused by cause', () => {
  edit((plan) => moveContents(plan, only(0), { x: 2e7, y: 0 }));
  expect(currentPlan()).toEqual(start);
  expect(useNotices.getState().notices.at(-1).text).toMatch(/x is 20000000/);
});
