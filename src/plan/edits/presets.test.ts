import { expect, test } from 'vitest';
import { importBuilding } from '../../formats/merging/apply-import';
import { BUILDING_KINDS, blankPlan, buildingKindOf } from '../plan';
import { parsePlan } from '../schema';
import { storedForm } from '../versions';
import { addPoints, addWalls } from './add';
import { changeSettings } from './change';
import {
  allowEveryWiredSocket,
  applyPreset,
  bringOver,
  EVERY_WIRED_SOCKET,
  idleWiredSockets,
  isFresh,
  newPlan,
} from './presets';

const walls = [
  [0, 0, 9, 0],
  [9, 0, 9, 6],
  [9, 6, 0, 6],
  [0, 6, 0, 0],
].map(([x1, y1, x2, y2]) => ({ x1, y1, x2, y2, material: 'brick' }));
const imported = { name: 'Hut', walls, points: [], skipped: [], notes: [] };
const REAL = {
  association: 'loudest',
  maxGateways: EVERY_WIRED_SOCKET,
  weights: { alpha: 1, gamma: 0 },
  radio: { model: 'multi-wall' },
};

test.each(BUILDING_KINDS)('the %s preset sets real rules, and is recognised after saving', (name) => {
  const plan = parsePlan(JSON.parse(JSON.stringify(storedForm(applyPreset(blankPlan(), name)))));
  expect(plan.settings).toMatchObject(REAL);
  expect(plan.settings.coverage).toBeGreaterThanOrEqual(0.95);
  expect(buildingKindOf(plan)).toBe(name);
  expect(isFresh(plan)).toBe(true);
  expect(isFresh(changeSettings(plan, { hostLimit: 7 }))).toBe(false);
});

test('bringing over gives counted walls a preset and a floor, once', () => {
  const plan = bringOver(addWalls(blankPlan(), walls));
  expect(plan.settings).toMatchObject({ ...REAL, coverage: 0.95 });
  expect(plan.rooms).toHaveLength(1);
  expect(bringOver(plan)).toBe(plan);
});

test("bringing over keeps a plan's own radio figures and limit", () => {
  const own = { hostLimit: 9, ranges: [7, 12], radio: { model: 'multi-wall', exponent: 3.4 } };
  expect(bringOver(changeSettings(blankPlan(), own)).settings).toMatchObject({ ...REAL, ...own });
});

test('wired sockets over the limit are counted until all are allowed', () => {
  const plan = addPoints(
    blankPlan(),
    [1, 2, 3].map((x) => ({ x, y: 0, battery: { gateway: true } })),
  );
  expect(idleWiredSockets(plan)).toBe(2);
  expect(idleWiredSockets(allowEveryWiredSocket(plan))).toBe(0);
});

test('an import gets rules and a floor only under a preset, and keeps its own losses', () => {
  const project = { ...imported, wallLossDb: { brick: 7 } };
  expect(storedForm(importBuilding(blankPlan(), project))).toMatchObject({ version: 1, rooms: [] });
  const plan = importBuilding(blankPlan(), project, 'home');
  expect(plan.settings).toMatchObject({ ...REAL, radio: { exponent: 2, wallLossDb: { brick: 7 } } });
  expect(plan.rooms).toHaveLength(1);
});

test('a further import adds floor only where there is none', () => {
  const plan = importBuilding(newPlan(), imported);
  const wing = walls.map((wall) => ({ ...wall, x1: wall.x1 + 30, x2: wall.x2 + 30 }));
  expect(importBuilding(plan, imported).rooms).toEqual(plan.rooms);
  expect(importBuilding(plan, { ...imported, walls: wing }).rooms).toHaveLength(2);
});
