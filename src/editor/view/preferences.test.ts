import { expect, test } from 'vitest';
import { blankPlan } from '../../plan/plan';
import { example } from '../../plan/testing/plans';
import { mapOf } from '../../scene/overlays';
import { overlaysFor, preferencesFrom, showMap, usePreferences } from './preferences';

const office = example('office');
const mapWith = (stored, plan = office) => mapOf(overlaysFor(plan, preferencesFrom(stored)));

test("a real building starts with the signal map, and a plan under the paper's rules with contours", () => {
  expect(mapWith({})).toBe('heat');
  expect(overlaysFor(blankPlan(), preferencesFrom({}))).toMatchObject({ heat: false, contours: true });
});

test("an earlier release's choices are kept, and its default gives way to the signal map", () => {
  expect(mapWith({ overlays: { heat: false }, loudestOverlays: { cells: true, contours: false } })).toBe(
    'heat',
  );
  expect(
    mapWith({ overlays: { heat: false }, loudestOverlays: { cells: false, contours: true } }),
  ).toBeUndefined();
  expect(mapWith({ overlays: { heat: true }, loudestOverlays: { cells: false } })).toBe('heat');
  expect(mapWith({ overlays: { speed: true }, loudestOverlays: { cells: true } })).toBe('speed');
  expect(mapWith({ overlays: { heat: true, cells: true } }, blankPlan())).toBe('heat');
});

test.each(['cells', 'speed', undefined, 'heat'] as const)('the choice of %s is stored', (map) => {
  showMap(office, map);
  expect(mapWith(JSON.parse(JSON.stringify(usePreferences.getState())))).toBe(map);
});

test('contours and a map take turns', () => {
  const shown = () => overlaysFor(office, usePreferences.getState());
  showMap(office, 'contours');
  expect(shown()).toMatchObject({ contours: true, heat: false });
  showMap(office, 'heat');
  expect(shown()).toMatchObject({ contours: false, heat: true });
});

test('the APs and their tree are shown, though an earlier release let them be switched off', () => {
  const stored = preferencesFrom({ overlays: { aps: false, tree: false } });
  expect(overlaysFor(office, stored)).toMatchObject({ aps: true, tree: true });
});
