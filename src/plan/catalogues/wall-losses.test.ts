import { expect, test } from 'vitest';
import { importBuilding } from '../../formats/merging/apply-import';
import { openIntentOf } from '../../formats/projects/openintent-write';
import { probe } from '../../radio/heat';
import { changeSettings } from '../edits/change';
import { setCountry } from '../edits/kits';
import { applyPreset } from '../edits/presets';
import { changeRadio, powersOf, retune, setLoss, setMargin, setNeededDbm } from '../edits/radio';
import { BUILDING_KINDS, blankPlan, buildingKindOf } from '../plan';
import { parsePlan } from '../schema';
import { MARGINS, neededDbmOf } from '../signal';
import { wallsFrom } from '../testing/plans';
import { knownMaterials } from './materials';
import { realLossDb } from './wall-losses';

const under = (name) => applyPreset(setCountry(blankPlan(), 'GB'), name);

/** What these walls take from the signal on a line through them all. */
function costOf(plan, ...materials) {
  const walls = wallsFrom(...materials.map((material, i) => [i + 1, -9, i + 1, 9, material]));
  const at = (x) => probe({ ...plan, walls }, [{ x: 0, y: 0, range: 2000 }], { x, y: 0 }).dbm;
  return at(-10) - at(10);
}

test.each(BUILDING_KINDS)('heavy walls cost what they should under the %s preset', (name) => {
  for (const [band, door, brick, concrete, shaft] of [
    ['2.4', 5.1, 8, 15, 30],
    ['5', 5.5, 10, 26, 35],
    ['6', 5.6, 11, 30, 38],
  ]) {
    const plan = retune(under(name), { band });
    for (const [material, db] of Object.entries({ door, brick, concrete, 'lift shaft': shaft })) {
      expect(costOf(plan, material)).toBeCloseTo(db, 1);
      expect(realLossDb(plan, material)).toBe(db);
    }
    expect(costOf(plan, 'concrete', 'concrete')).toBeGreaterThan(1.4 * concrete);
    expect(costOf(plan, 'drywall')).toBeLessThan(brick);
  }
});

test.each(BUILDING_KINDS)('the %s preset reaches tens of metres in the open', (name) => {
  const { ranges } = under(name).settings;
  expect(ranges.at(-1)).toBeGreaterThan(20);
  expect(ranges.at(-1)).toBeLessThan(45);
});

test('a typed loss is what one wall costs, in any band and under any later preset', () => {
  const plan = setLoss(setLoss(under('office'), 'brick', 14), 'slab', 18);
  const others = [retune(plan, { band: '2.4' }), ...BUILDING_KINDS.map((name) => applyPreset(plan, name))];
  for (const each of [plan, ...others]) {
    expect(costOf(each, 'brick')).toBeCloseTo(14, 1);
    expect(each.settings.radio.wallLossDb.slab).toBe(18);
  }
  expect(realLossDb(others[0], 'concrete')).toBe(15);
});

test('a version 1 plan keeps its losses in another band, and its own under a preset', () => {
  const wallLossDb = { drywall: 3, concrete: 12, adobe: 9 };
  const plan = changeSettings(blankPlan(), { radio: { model: 'multi-wall', wallLossDb } });
  expect(retune(plan, { band: '2.4' }).settings.radio.wallLossDb).toEqual(wallLossDb);
  const office = applyPreset(plan, 'office');
  expect(['concrete', 'adobe'].map((name) => realLossDb(office, name))).toEqual([26, 9]);
  expect(knownMaterials(office)).not.toContain('slab');
});

test('a margin keeps the powers and what devices need, and moves the ranges', () => {
  const plan = under('office');
  const safe = setMargin(plan, MARGINS.safe.db);
  expect(safe.settings.radio).toMatchObject({ requiredDbm: -57, marginDb: 10 });
  expect(neededDbmOf(safe.settings.radio)).toBe(-67);
  expect(powersOf(safe)).toEqual(powersOf(plan));
  expect(safe.settings.ranges[3] / plan.settings.ranges[3]).toBeCloseTo(10 ** (-4 / 20), 3);
  expect(setNeededDbm(safe, -72).settings.radio).toMatchObject({ requiredDbm: -62, marginDb: 10 });
});

test.each(['home', 'office', 'school'])(
  'the %s preset is recognised after a new margin, band or fit, stored or not',
  (name) => {
    const plan = under(name);
    const fit = { exponent: 2.41, offsetDb: 3, wallScale: 2, wallPower: 0.7 };
    const asOlderFile = (each) =>
      parsePlan({ ...each, settings: { ...each.settings, buildingKind: undefined } });
    for (const changed of [setMargin(plan, 0), retune(plan, { band: '6' }), retune(plan, fit)]) {
      expect(buildingKindOf(changed)).toBe(name);
      expect(buildingKindOf(asOlderFile(changed))).toBe(name);
    }
    const counted = changeRadio(plan, { model: 'wall-count' });
    expect(buildingKindOf(counted)).toBe(name);
    expect(buildingKindOf(asOlderFile(counted))).toBeUndefined();
  },
);

const project = (material, wallLossDb) => ({
  name: 'Hut',
  walls: [{ x1: 0, y1: 0, x2: 9, y2: 0, material }],
  points: [],
  skipped: [],
  notes: [],
  wallLossDb,
});

test("a project's losses add up in a new plan, and one wall costs its own in a drawn one", () => {
  const stone = project('stone', { stone: 11 });
  const fresh = importBuilding(blankPlan(), stone, 'office');
  expect(costOf(fresh, 'stone', 'stone')).toBeCloseTo(22, 1);
  expect(buildingKindOf(fresh)).toBe('office');
  const drawn = importBuilding(importBuilding(blankPlan(), project('brick'), 'office'), stone);
  expect(drawn.settings.radio.wallPower).toBe(0.5);
  expect(costOf(drawn, 'stone')).toBeCloseTo(11, 1);
  expect(costOf(drawn, 'brick')).toBeCloseTo(10, 1);
});

test('without a preset, a project gets the radio of version 1', () => {
  const { radio, ranges } = importBuilding(blankPlan(), project('stone', { stone: 11 })).settings;
  expect(radio).toEqual({
    model: 'multi-wall',
    band: '5',
    exponent: 3,
    requiredDbm: -67,
    wallLossDb: { stone: 11 },
  });
  expect(ranges).toEqual([14.322, 18.03, 22.699, 28.576]);
});

test('OpenIntent gets real losses, which come back as they were', () => {
  const plan = importBuilding(blankPlan(), project('concrete'), 'office');
  const file = openIntentOf(plan, [], { box: { minX: 0, minY: 0, maxX: 9, maxY: 9 }, pxPerMetre: 10 });
  expect(file.wall_materials).toEqual([{ name: 'concrete', rf_properties: { attenuation_flat: 26 } }]);
  const back = importBuilding(blankPlan(), project('concrete', { concrete: 26 }), 'office');
  expect(back.settings).toEqual(plan.settings);
});
