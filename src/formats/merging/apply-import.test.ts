import { expect, test } from 'vitest';
import { scalePicture } from '../../plan/edits/picture-scale';
import { blankPlan, boundsOf } from '../../plan/plan';
import { newUnderlay } from '../../plan/underlay';
import { importBuilding } from './apply-import';

const underlay = newUnderlay('data:image/png;base64,AAAA', 1000, 500, 0.03);
const square = (x, more = {}) => ({
  name: 'Square',
  walls: [
    [0, 0, 4, 0],
    [4, 0, 4, 4],
    [4, 4, 0, 4],
    [0, 4, 0, 0],
  ].map(([x1, y1, x2, y2]) => ({ x1: x + x1, y1, x2: x + x2, y2, material: 'brick' })),
  points: [],
  skipped: [],
  notes: [],
  ...more,
});
const built = (first, second) => importBuilding(importBuilding(blankPlan(), first, 'home'), second);
const rightEdges = (plan) =>
  plan.rooms
    .map((room) => Math.round(boundsOf({ rooms: [room], walls: [], points: [] }).maxX))
    .sort((a, b) => a - b);

test.each([
  ['before', [square(0), square(10, { underlay })]],
  ['after', [square(10, { underlay }), square(0)]],
])('a drawing imported %s a picture is not resized with it', (_, imports) => {
  const plan = scalePicture(built(...imports), underlay, 2);
  expect(rightEdges(plan)).toEqual([4, 28]);
  expect(plan.walls.map(({ x1 }) => x1).sort((a, b) => a - b)).toEqual([0, 0, 4, 4, 20, 20, 28, 28]);
});

test('walls found again at another scale take the earlier ones along', () => {
  const plan = built(square(1, { underlay }), square(20, { underlay: { ...underlay, metresPerPx: 0.06 } }));
  expect(rightEdges(plan)).toEqual([10, 24]);
  expect(rightEdges(scalePicture(plan, underlay, 0.5))).toEqual([5, 12]);
});
