import { expect, test } from 'vitest';
import { addLayout } from '../../plan/edits/layouts';
import { gateway, host, planWith, socket, wallsFrom } from '../../plan/testing/plans';
import { currentPlan, edit, openPlan, undo, useDocument } from '../document/document';
import { useProbe } from '../view/probe';
import { selected } from '../view/view';
import { useResult } from '../workers/result';
import { ApTool } from './ap-tool';
import { SelectTool } from './select-tool';
import { stepBack } from './toolbox';

const pointer = (x, y) => ({ at: { x, y }, px: { x: 30 * x, y: 30 * y }, reach: 0.3, free: true });

function press(tool, from, to = from) {
  tool.down(pointer(...from));
  tool.move(pointer(...to));
  tool.up(pointer(...to));
}

function open(points, ...aps) {
  openPlan(planWith({ points: [gateway('g', 0, 0), ...points], walls: wallsFrom([5, -5, 5, 5]) }));
  useResult.setState({
    result: { allocation: { aps: ['g', ...aps].map((point) => ({ point, range: 30 })) } },
  });
  return currentPlan();
}

const assumed = { battery: { assumed: true } };

test('an AP put on bare floor is pinned to a socket of its own, off the wall, and takes that away with it', () => {
  const before = open([]);
  press(new ApTool(), [5, 1]);
  const { points, layouts } = currentPlan();
  expect(points[1]).toMatchObject({ y: 1, battery: { pinned: true } });
  expect(Math.abs(points[1].x - 5)).toBeCloseTo(0.1);
  expect([layouts, useDocument.getState().past.length]).toEqual([undefined, 1]);
  press(new ApTool(), [5, 1]);
  expect(currentPlan()).toEqual(before);
});

test('a socket that was there is pinned, is no longer assumed, and stays when unpinned', () => {
  open([socket('s', 2, 2, assumed)]);
  press(new ApTool(), [2, 2]);
  expect(currentPlan().points[1].battery).toEqual({ pinned: true });
  press(new ApTool(), [2, 2]);
  expect(currentPlan().points[1].battery).toEqual({});
});

test('in a manual layout the AP joins that layout, and its socket stays while another layout uses it', () => {
  open([]);
  edit((plan) => addLayout(plan, 'One', []));
  press(new ApTool(), [2, 2]);
  const { points, layouts } = currentPlan();
  expect([layouts[0].aps, points[1].battery.pinned]).toEqual([
    [{ point: points[1].id, range: 90 }],
    undefined,
  ]);
  edit((plan) => addLayout(plan, 'Two', layouts[0].aps));
  press(new ApTool(), [2, 2]);
  expect(currentPlan()).toMatchObject({ points, layouts: [layouts[0], { aps: [] }] });
});

test('a dragged AP is pinned only if its socket was assumed, and is grabbed before a nearer host point', () => {
  open([socket('s', 2, 2, assumed), host('h', 2.2, 2), socket('real', 8, 2)], 's', 'real');
  press(new SelectTool(), [2.2, 2], [3.2, 4]);
  press(new SelectTool(), [8, 2], [9, 2]);
  expect(currentPlan().points.slice(1)).toEqual([
    { id: 's', x: 3, y: 4, battery: { pinned: true, madeForAp: true } },
    host('h', 2.2, 2),
    socket('real', 9, 2),
  ]);
});

test('an AP dragged off a host point leaves the hosts where they are', () => {
  const before = open([{ ...host('h', 2, 2), ...assumed }], 'h');
  press(new SelectTool(), [2, 2], [3, 4]);
  const [, left, moved] = currentPlan().points;
  expect([left, moved]).toEqual([
    host('h', 2, 2),
    { id: moved.id, x: 3, y: 4, battery: { pinned: true, madeForAp: true } },
  ]);
  expect(selected().points).toEqual([moved]);
  undo();
  expect(currentPlan()).toEqual(before);
});

test('a click asks for the signal; a drag leaves that alone, and Escape or a click on an AP ends it', () => {
  open([host('h', 2, 2)]);
  const probed = () => useProbe.getState().place;
  press(new SelectTool(), [8, 8]);
  press(new SelectTool(), [2, 2], [3, 3]);
  expect(probed()).toEqual({ x: 8, y: 8 });
  stepBack();
  expect(probed()).toBeNull();
  press(new SelectTool(), [8, 8]);
  press(new SelectTool(), [0, 0]);
  expect(probed()).toBeNull();
});
