import { expect, test } from 'vitest';
import { predictReadings } from '../calibrate/predict';
import { assess } from '../library';
import { addOwnedLayout } from '../plan/edits/owned';
import { newPlan } from '../plan/edits/presets';
import { withReadingsLeftBehind } from '../plan/edits/readings';
import { gateway, host, roomAt, socket } from '../plan/testing/plans';
import { correctionsOf } from './correction';

const home = newPlan(undefined, undefined, 'home', 'GB');
const hall = addOwnedLayout(
  {
    ...home,
    rooms: [roomAt('r', 0, 0, 30, 10)],
    points: [gateway('ap', 15, 5), host('west', 2, 5), host('east', 28, 5)],
  },
  [{ point: 'ap', range: Math.max(...home.settings.ranges) }],
);

/** Something that the plan does not show takes 20 dB from the east end. */
function measured(band = '5') {
  const places = [1, 4, 7, 10, 20, 23, 26, 29].flatMap((x) =>
    [2, 5, 8].map((y) => ({ ap: 'ap', x, y, dbm: -50 })),
  );
  const { dbm } = predictReadings(hall, hall.layouts[0].aps, places);
  return {
    ...hall,
    signalReadings: places.map((place, i) => ({ ...place, band, dbm: dbm[i] - (place.x > 15 ? 20 : 0) })),
  };
}

test("readings correct their AP's map where they were taken, in their band alone", () => {
  const { at } = correctionsOf(measured())('ap');
  expect(Math.abs(at({ x: 27, y: 4 }) + 20)).toBeLessThan(2);
  expect(Math.abs(at({ x: 3, y: 4 }))).toBeLessThan(2);
  expect(correctionsOf(measured('2.4'))).toBeUndefined();
});

test('the judgement uses the corrected map', async () => {
  const weakIn = async (plan) =>
    (await assess(plan)).findings.find(({ kind }) => kind === 'weak-hosts')?.points;
  expect(await weakIn(hall)).toBeUndefined();
  expect(await weakIn(measured())).toEqual(['east']);
});

test('readings stay with the place where their AP stood', () => {
  const before = measured();
  const [ap, ...others] = before.points;
  const after = withReadingsLeftBehind(before, { ...before, points: [{ ...ap, x: 25 }, ...others] });
  expect(after.signalReadings.map(({ apAt }) => apAt)).toEqual(
    before.signalReadings.map(() => ({ x: 15, y: 5 })),
  );
  const errorsIn = (plan) => predictReadings(plan, plan.layouts[0].aps, plan.signalReadings).errors;
  expect(errorsIn(after)).toEqual(errorsIn(before));
});

test('one reading of a link, taken at either end, speaks for both ways', async () => {
  const range = Math.max(...home.settings.ranges);
  const apart = addOwnedLayout(
    { ...home, points: [gateway('a', 0, 0), socket('b', 4 * range, 0, { hosts: 1 })] },
    ['a', 'b'].map((point) => ({ point, range })),
  );
  const kindsIn = async (...signalReadings) =>
    (await assess({ ...apart, signalReadings })).findings.map(({ kind }) => kind);
  expect(await kindsIn()).toContain('weak-nodes');
  expect(await kindsIn({ ap: 'a', x: 4 * range, y: 0, dbm: -58 })).not.toContain('weak-nodes');
  expect(await kindsIn({ ap: 'b', x: 0, y: 0, dbm: -58 })).not.toContain('weak-nodes');
});
