import { beforeEach, expect, test } from 'vitest';
import { apNamesOf } from '../../calibrate/ap-names';
import { apsOf } from '../../calibrate/apply';
import { apFinder } from '../../formats/csv/reading-names';
import { writePlanJson } from '../../formats/plan-files/plan-json';
import { removeContents } from '../../plan/edits/change';
import { addLayout, showLayout } from '../../plan/edits/layouts';
import { parsePlan } from '../../plan/schema';
import { gateway, planWith, socket } from '../../plan/testing/plans';
import { currentPlan, edit, openPlan, redo, undo } from './document';
import { labelsFor, renumber, settleLabels, withLabels } from './numbering';

const points = [
  gateway('g', 100, 0),
  socket('a', 80, 0),
  socket('b', 60, 0),
  socket('c', 40, 0),
  socket('near-c', 41, 0),
  socket('far', 0, 0),
];

/** A chain of APs from the gateway. */
const chain = (...ids) => ({
  plan: currentPlan(),
  allocation: {
    cost: 0,
    aps: ids.map((point, i) => ({ point, range: 10, parent: ids[i - 1] ?? null, serves: [] })),
  },
});
const settled = (...ids) => {
  const result = chain(...ids);
  settleLabels(result);
  return result;
};
const fieldOf = (field) => (result) =>
  Object.fromEntries(labelsFor(result).map((label) => [label.point, label[field]]));
const [numbers, colours] = ['number', 'colour'].map(fieldOf);
const saved = (result) =>
  parsePlan(
    JSON.parse(writePlanJson(withLabels({ ...currentPlan(), allocation: result.allocation }, result))),
  );

let first: ReturnType<typeof chain>;
beforeEach(() => {
  openPlan(planWith({ points }));
  labelsFor(chain('g', 'far', 'c', 'near-c', 'b'));
  first = settled('g', 'a', 'b', 'c');
});

test('a first layout is numbered from the gateway outwards, whatever the search passed through', () => {
  expect(numbers(first)).toEqual({ g: 1, a: 2, b: 3, c: 4 });
  expect(new Set(Object.values(colours(first))).size).toBe(4);
  expect(saved(first).apLabels).toBeUndefined();
});

test('an AP keeps its number and colour, and a new one takes the lowest free number', () => {
  const { g, c } = colours(first);
  const fewer = settled('g', 'c');
  expect([numbers(fewer), colours(fewer)]).toEqual([
    { g: 1, c: 4 },
    { g, c },
  ]);
  expect(numbers(settled('g', 'c', 'far'))).toEqual({ g: 1, far: 2, c: 4 });
});

test('an AP takes over from one nearby, even if that point is deleted', () => {
  edit((plan) => removeContents(plan, { rooms: [], walls: [], points: [points[3]] }));
  const moved = settled('g', 'far', 'near-c');
  expect(numbers(moved)).toEqual({ g: 1, far: 2, 'near-c': 4 });
  expect(colours(moved)['near-c']).toBe(colours(first).c);
});

test('passing states, and a spell with no layout, change nothing', () => {
  labelsFor(chain('g', 'far'));
  settled();
  expect(numbers(settled('g', 'c', 'b', 'a'))).toEqual(numbers(first));
});

test('renumbering closes the gaps, keeps the colours, and is one undo step', () => {
  const fewer = settled('g', 'c');
  const before = colours(fewer);
  renumber(fewer);
  expect([numbers(fewer), colours(fewer)]).toEqual([{ g: 1, c: 2 }, before]);
  undo();
  expect(numbers(fewer)).toEqual({ g: 1, c: 4 });
  redo();
  expect(numbers(settled('g', 'a', 'c'))).toEqual({ g: 1, c: 2, a: 3 });
});

test('a file carries the numbers, and a reading of "AP 4" is of the AP shown as 4', () => {
  const fewer = settled('g', 'c');
  const [file, shown] = [saved(fewer), labelsFor(fewer)];
  expect(apFinder(file, apsOf(file))('AP 4')).toBe('c');
  openPlan(file);
  expect(labelsFor(chain('g', 'c'))).toEqual(shown);
});

test('a manual copy starts with the same numbers, and then has its own', () => {
  const { allocation } = settled('g', 'c', 'b');
  edit((plan) => addLayout(plan, 'By hand', allocation.aps));
  const copy = settled('g', 'c', 'b');
  const file = saved(copy);
  expect(Object.fromEntries(apNamesOf(file, apsOf(file)))).toEqual({ g: 'AP 1', b: 'AP 3', c: 'AP 4' });
  renumber(copy);
  edit((plan) => showLayout(plan, undefined));
  expect(numbers(settled('g', 'c', 'b'))).toEqual({ g: 1, b: 3, c: 4 });
});

test('a number that a file gives twice is used once, and a foreign field of that name is kept', () => {
  const apLabels = ['g', 'a'].map((point) => ({ point, number: 2, colour: 13 }));
  openPlan(planWith({ points, apLabels }));
  expect(labelsFor(chain('g', 'a'))).toMatchObject([
    { point: 'a', number: 1 },
    { point: 'g', number: 2, colour: 3 },
  ]);
  expect(JSON.parse(writePlanJson(planWith({ apLabels: 'ours' }))).apLabels).toBe('ours');
});
