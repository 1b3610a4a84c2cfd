import { expect, test } from 'vitest';
import { validate } from '../allocate/validate';
import { finish } from '../base/job';
import { Random } from '../base/random';
import { changeRadio, powersOf } from '../plan/edits/radio';
import { parsePlan } from '../plan/schema';
import { signalDbm } from '../plan/signal';
import { tracerOf } from '../radio/tracer';
import { applyFit } from './apply';
import { fitRadio, isDoubtful } from './fit';
import { predictReadings } from './predict';
import { suggestPlaces } from './suggest';

const wall = (id, x1, y1, x2, y2, material) => ({ id, x1, y1, x2, y2, material });
const plan = parsePlan({
  format: 'meshplan',
  version: 2,
  settings: { ranges: [30, 60], radio: { model: 'multi-wall', exponent: 3 } },
  floors: [
    { id: 'g', elevation: 0 },
    { id: 'u', elevation: 3 },
  ],
  walls: [
    ...[5, 10, 15, 20, 25, 35].map((x) => wall(`w${x}`, x, 0, x, 30, 'drywall')),
    wall('b', 0, 20, 40, 20, 'brick'),
  ],
  points: [
    { id: 'a', x: 2, y: 2, battery: { gateway: true } },
    { id: 'b', x: 17, y: 12, battery: {} },
    { id: 'near', x: 3, y: 4, hosts: 1 },
    { id: 'far', x: 17, y: 28, hosts: 1 },
  ],
  allocation: {
    aps: [
      { point: 'a', range: 60, parent: null, serves: ['near'] },
      { point: 'b', range: 60, parent: 'a', serves: ['far'] },
    ],
    cost: 2.31,
    lowerBound: 2,
  },
});
const { aps } = plan.allocation;
const fitTo = (readings, from = plan) => finish(fitRadio(from, aps, readings));
const changed = (change) => applyFit(plan, changeRadio(plan, change).settings);

function survey(change, count, seed, noise = 2, where = () => ({})) {
  const random = new Random(seed);
  const places = Array.from({ length: count }, (_, i) => ({
    ap: random.pick(['a', 'b']),
    x: 40 * random.fraction(),
    y: 30 * random.fraction(),
    floor: random.pick(['g', 'g', 'u']),
    dbm: 0,
    ...where(i),
  }));
  const { dbm } = predictReadings(changed(change), [], places);
  return places.map((place, i) => ({
    ...place,
    dbm: dbm[i] + noise * 2 * (random.fraction() + random.fraction() + random.fraction() - 1.5),
  }));
}

test("a prediction is the map's, and a reading of a lost AP has none", () => {
  const bent = changed({ offsetDb: 4, wallScale: 3, wallPower: 0.6 });
  const at = { x: 23, y: 25, floor: 'u', dbm: -70 };
  const { dbm, errors } = predictReadings(
    bent,
    [{ point: 'a', range: 20 }],
    [
      { ...at, ap: 'a' },
      { ...at, ap: 'gone' },
    ],
  );
  expect(dbm[0]).toBeCloseTo(
    signalDbm(bent.settings.radio, tracerOf(bent).distance(plan.points[0], at) / 20),
  );
  expect(dbm[1]).toBeNaN();
  expect(errors).toMatchObject({ count: 1, meanErrorDb: -70 - dbm[0], spreadDb: 0 });
});

test.each([1, 2, 3, 4, 5, 6])('known constants are recovered, seed %i', (seed) => {
  const random = new Random(seed);
  const within = (least, most) => least + (most - least) * random.fraction();
  const wallLossDb = { slab: within(10, 26), brick: within(7, 16) };
  const truth = {
    offsetDb: within(-8, 15),
    exponent: within(1.8, 3.5),
    wallScale: within(1.5, 3),
    wallPower: within(0.5, 0.9),
    wallLossDb,
  };
  const { radio, heldOut, wild, tooFewToTell } = fitTo(survey(truth, 600, seed, 1));
  expect(Math.abs(radio.offsetDb - truth.offsetDb)).toBeLessThan(1.5);
  expect(Math.abs(radio.exponent - truth.exponent)).toBeLessThan(0.15);
  expect(Math.abs(radio.wallPower - truth.wallPower)).toBeLessThan(0.08);
  expect(Math.abs(radio.wallLossDb.slab - wallLossDb.slab)).toBeLessThan(1);
  expect(Math.abs((radio.wallLossDb.brick ?? 10) - wallLossDb.brick)).toBeLessThan(1.5);
  expect(heldOut.after.rmseDb).toBeLessThan(1.2);
  expect([wild, tooFewToTell]).toEqual([[], false]);
});

test.each([-45, 30])('five readings move only the level, even with one %i dB out', (error) => {
  const readings = survey({ offsetDb: 8 }, 5, 1);
  readings[2].dbm += error;
  const { radio, moved, wild, tooFewToTell } = fitTo(readings);
  expect(moved.map(({ name }) => name)).toEqual(['overall level']);
  expect(Math.abs(radio.offsetDb - 8)).toBeLessThan(2);
  expect([wild, tooFewToTell]).toEqual([[2], true]);
});

test('two readings move nothing, nor do those of another band', () => {
  const other = survey({ offsetDb: 9 }, 30, 2).map((reading) => ({ ...reading, band: '2.4' }));
  expect(fitTo([...survey({ offsetDb: 9 }, 2, 1), ...other])).toMatchObject({
    moved: [],
    used: 2,
    heldOut: null,
  });
});

test('one place or one distance leaves the slope alone', () => {
  const ring = (i) => ({ ap: 'b', floor: 'g', x: 17 + 9 * Math.cos(i), y: 12 + 9 * Math.sin(i) });
  for (const where of [ring, () => ({ x: 30, y: 9, floor: 'g' })])
    expect(fitTo(survey({ exponent: 2 }, 200, 1, 4, where)).radio.exponent).toBe(3);
});

test('readings that rise with distance leave the constants physical', () => {
  const { radio } = fitTo(survey({}, 300, 1).map((reading) => ({ ...reading, dbm: -150 - reading.dbm })));
  expect(radio.exponent).toBeGreaterThanOrEqual(1.5);
  expect(radio.wallScale).toBeGreaterThan(0);
  expect(radio.wallPower).toBeGreaterThanOrEqual(0.3);
  expect(radio.wallLossDb.slab).toBeGreaterThanOrEqual(3);
});

test.each([5, 25, 200])('fitting %i readings again hardly moves a prediction', (count) => {
  const signalReadings = survey({ offsetDb: 9, exponent: 2.2, wallScale: 3, wallPower: 0.6 }, count, 3, 5);
  const once = applyFit({ ...plan, signalReadings }, fitTo(signalReadings));
  const twice = applyFit(once, fitTo(once.signalReadings, once));
  const [first, second] = [once, twice].map((each) => predictReadings(each, [], each.signalReadings).dbm);
  expect(Math.max(...first.map((dbm, i) => Math.abs(dbm - second[i])))).toBeLessThan(1.5);
});

test('powers stay, and the allocation only while it holds', () => {
  const start = {
    ...plan,
    layouts: [{ id: 'l', name: 'Mine', aps: [{ point: 'a', range: 30 }] }],
    signalReadings: survey({}, 1, 1),
  };
  const [better, worse] = [-3, 15].map((offsetDb) =>
    applyFit(start, changeRadio(plan, { offsetDb }).settings),
  );
  expect(validate(better, better.allocation)).toEqual([]);
  expect(better.allocation.lowerBound).toBeUndefined();
  expect(worse.allocation).toBeUndefined();
  expect(powersOf(worse)).toEqual(powersOf(plan));
  expect(worse.layouts[0].aps[0].range).toBe(worse.settings.ranges[0]);
  expect(worse.signalReadings[0].powerDbm).toBeCloseTo(powersOf(plan)[1], 0);
});

test('links are suggested before hosts, and nothing that is measured', () => {
  const suggested = suggestPlaces(plan, plan.allocation, []);
  expect(suggested.map(({ kind, ap, y }) => [kind, ap, y])).toEqual([
    ['link', 'a', 12],
    ['host', 'b', 28],
    ['host', 'a', 4],
  ]);
  expect(suggested[0].reason).toContain('from AP 1 to AP 2');
  expect(
    suggestPlaces(
      plan,
      plan.allocation,
      suggested.map((place) => ({ ...place, dbm: -60 })),
    ),
  ).toEqual([]);
});

test('readings put down to the wrong APs are doubted', () => {
  const readings = survey({}, 60, 1);
  const swapped = readings.map((reading) => ({ ...reading, ap: reading.ap === 'a' ? 'b' : 'a' }));
  expect([readings, swapped].map((each) => isDoubtful(fitTo(each)))).toEqual([false, true]);
});

test('a plan that counts walls is told what to change', () => {
  expect(() => fitTo([], changeRadio(plan, { model: 'wall-count' }))).toThrow('multi-wall');
});
