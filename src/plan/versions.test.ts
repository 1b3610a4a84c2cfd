import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changeSettings } from './edits/change';
import { defaultSettings } from './plan';
import { parsePlan } from './schema';
import { storedForm } from './versions';

const NAMES = [
  'floor',
  'floors',
  'coverage',
  'association',
  'surviveFault',
  'apCount',
  'unused',
  'void',
  'offsetDb',
  'wallScale',
  'wallPower',
  'minMbps',
];
const viaJson = (value) => JSON.parse(JSON.stringify(value));
const saved = (plan) => viaJson(storedForm(plan));

const ownFields = fc.dictionary(
  fc
    .tuple(fc.constantFrom('', '', 'v1:', 'v1:v1:'), fc.constantFrom(...NAMES))
    .map((parts) => parts.join('')),
  fc.oneof(
    fc.constantFrom(true, false, 'loudest', 'planned', 0.9, 1, 0, null),
    fc.jsonValue({ maxDepth: 1 }),
  ),
  { maxKeys: 5 },
);

const fileWith = ([top, settings, radio, wifi, room, wall, point] = []) =>
  viaJson({
    ...top,
    format: 'meshplan',
    version: 1,
    name: 'Old',
    settings: { ...settings, ...defaultSettings(), radio: { ...radio, model: 'wall-count' }, wifi },
    rooms: [
      {
        ...room,
        id: 'r',
        material: 'brick',
        polygon: [
          [0, 0],
          [4, 0],
          [4, 4],
        ],
      },
    ],
    walls: [{ ...wall, id: 'w', material: 'brick', x1: 0, y1: 0, x2: 1, y2: 5 }],
    points: [{ ...point, id: 'p', x: 1, y: 2 }],
  });

test("a version 1 file's own use of version 2's names means nothing, and comes back unchanged", () => {
  fc.assert(
    fc.property(fc.array(ownFields, { minLength: 7, maxLength: 7 }).map(fileWith), (file) => {
      const plan = parsePlan(viaJson(file));
      const { association, coverage, surviveFault, apCount } = plan.settings;
      const meant = [association, coverage, surviveFault, apCount, plan.rooms[0].unused, plan.rooms[0].void];
      expect(meant.filter((value) => value !== undefined)).toEqual([]);
      expect(saved(plan)).toEqual(file);

      const ruled = saved(changeSettings(plan, { coverage: 0.5 }));
      expect(ruled).toMatchObject({ version: 2, settings: { coverage: 0.5 } });
      expect(saved(changeSettings(parsePlan(ruled), { coverage: undefined }))).toEqual(file);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test.each([
  [{}, {}, 1],
  [{ association: 'planned', surviveFault: false, maxGateways: 1000 }, { unused: false, void: false }, 1],
  [{ association: 'loudest' }, {}, 2],
  [{ coverage: 0 }, {}, 2],
  [{ surviveFault: true }, {}, 2],
  [{ apCount: 3 }, {}, 2],
  [{}, { unused: true }, 2],
  [{}, { void: true }, 2],
])('settings %j and room %j are written as version %i', (settings, room, version) => {
  const plan = changeSettings(parsePlan(fileWith()), settings);
  expect(saved({ ...plan, rooms: [{ ...plan.rooms[0], ...room }] }).version).toBe(version);
});

test('a later optional field is ours in a version 1 file only if it has our shape', () => {
  const file = (signalReadings) => ({ format: 'meshplan', version: 1, signalReadings });
  const ours = [{ ap: 'p', x: 1, y: 2, dbm: -60 }];
  expect(parsePlan(file(ours)).signalReadings).toEqual(ours);
  const theirs = parsePlan(file('see the folder'));
  expect(theirs.signalReadings).toBeUndefined();
  expect(storedForm(theirs)).toMatchObject(file('see the folder'));
});

test("a version 2 file's own `apLabels` opens, and comes back unchanged", () => {
  const file = { format: 'meshplan', version: 2, settings: { coverage: 0.5 }, apLabels: { p1: 'Hall' } };
  expect(parsePlan(file).apLabels).toBeUndefined();
  expect(storedForm(parsePlan(file))).toMatchObject(file);
});
