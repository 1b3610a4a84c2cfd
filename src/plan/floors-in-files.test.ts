import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readPlanFile } from '../formats/plan-files/plan-file';
import { addFloor } from './edits/floors';
import { floorViews } from './floors';
import { parsePlan } from './schema';
import { ownFloors } from './testing/own-floors';
import { storedForm } from './versions';

const fixture = (name) => readFileSync(`e2e/fixtures/${name}`);
const saved = (plan) => JSON.parse(JSON.stringify(storedForm(plan)));
const old = ownFloors(JSON.parse(fixture('version-1/plan.json').toString()));

test.each(['plan.json', 'plan.png'])("version 2's %s is read and written whole", (name) => {
  const plan = readPlanFile(fixture(`version-2/${name}`));
  expect(saved(plan)).toEqual(JSON.parse(fixture('version-2/plan.json').toString()));
  expect(floorViews(plan).map(({ underlay }) => underlay?.opacity)).toEqual([0.6, 0.3, undefined]);
});

test('a version 1 plan with floors of its own has one floor, and keeps them when it gains a real one', () => {
  const plan = parsePlan(old);
  expect(floorViews(plan)).toHaveLength(1);
  expect(saved(plan)).toEqual(old);

  const file = saved(addFloor(plan));
  expect(file).toMatchObject({
    version: 2,
    'v1:floors': old.floors,
    vendor: old.vendor,
    layouts: old.layouts,
  });
  const [first, second] = floorViews(parsePlan(file));
  expect(first.underlay).toEqual(old.underlay);
  for (const list of ['rooms', 'walls', 'points']) {
    expect(first[list]).toMatchObject(
      old[list].map(({ floor, ...rest }) => ({ ...rest, 'v1:floor': floor })),
    );
    expect(second[list]).toEqual([]);
  }
});
