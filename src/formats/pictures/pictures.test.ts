import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { floorDoubtsOf } from '../../assess/floor-doubts';
import { withGuessesFollowing } from '../../furnish/follow';
import { polygonContains, totalArea } from '../../geometry/polygon';
import { boxOfSegments, lengthOf, totalLength } from '../../geometry/segment';
import { assess, importPlan, readPlan, solve, writePlan } from '../../library';
import { addWalls } from '../../plan/edits/add';
import { isFloorArea } from '../../plan/edits/floor-area';
import { withSettled } from '../../plan/edits/floor-guesses';
import { reorderFloor } from '../../plan/edits/floor-list';
import { setWallKinds } from '../../plan/edits/wall-kinds';
import { floorViews } from '../../plan/floors';
import { roomAt } from '../../plan/lookup';
import { METRES_PER_PX, newSheet } from '../../trace/testing/agents-plan';
import { answerOf } from '../../words/answer';

const read = (sheet, options = {}) =>
  importPlan(sheet.png(), { metresPerPx: 'auto', preset: 'home', rooms: true, ...options });
const floorOf = (plan) => plan.rooms.filter(isFloorArea).map(({ polygon }) => polygon);
const isFloor = (plan, x, y) => floorOf(plan).some((outline) => polygonContains(outline, { x, y }));
const sheetWith = (options = {}, more = (_) => {}) => {
  const sheet = newSheet(18, 13);
  sheet.flat(2, 3, options);
  more(sheet);
  return sheet;
};
const expectScale = (plan) => expect(plan.underlay.metresPerPx / METRES_PER_PX).toBeCloseTo(1, 1);

const agents = await read(sheetWith());

describe("an estate agent's plan", () => {
  const { plan, checks } = agents;

  test('has its scale read from the rooms, and says so', () => {
    expectScale(plan);
    expect(plan.underlay.scaleIsGuess).toBeUndefined();
    expect(checks).toEqual([expect.stringMatching(/^The scale was read from 4 room sizes/)]);
  });

  test('keeps the room behind the windows, and leaves out the balcony and the recess', () => {
    expect([isFloor(plan, 5, 5), isFloor(plan, 5, 2.2), isFloor(plan, 7.5, 9)]).toEqual([true, false, false]);
    expect(Math.abs(totalArea(floorOf(plan)) - 71)).toBeLessThan(3);
    expect(totalLength(plan.walls.filter(({ material }) => material === 'glass'))).toBeGreaterThan(5.5);
  });

  test('has outer walls of what the user says they are', () => {
    const lengthIn = (each, name) => totalLength(each.walls.filter(({ material }) => material === name));
    expect(lengthIn(plan, 'brick')).toBeGreaterThan(20);
    const said = setWallKinds(plan, { outer: 'concrete', inner: 'timber' });
    expect(lengthIn(said, 'concrete')).toBeGreaterThan(0.9 * lengthIn(plan, 'brick'));
  });

  test('has its rooms named', () =>
    expect(
      [
        [5, 5],
        [11, 5],
        [11, 9],
        [4, 9],
      ].map(([x, y]) => roomAt(plan, { x, y }).name),
    ).toEqual(['Reception Room', 'Bedroom 1', 'Bathroom', 'Kitchen']));

  test('gains the floor that new walls close in, and loses it with them', () => {
    const wall = (x1, y1, x2, y2) => ({ x1, y1, x2, y2, material: 'brick' });
    const { maxX } = boxOfSegments(plan.walls);
    const extended = withGuessesFollowing(
      plan,
      addWalls(plan, [wall(maxX, 4, 19, 4), wall(19, 4, 19, 9), wall(19, 9, maxX, 9)]),
    );
    expect(floorOf(extended)).toHaveLength(1);
    expect(totalArea(floorOf(extended)) - totalArea(floorOf(plan))).toBeCloseTo(5 * (19 - maxX), 0);
    expect(isFloorArea(roomAt(extended, { x: 16, y: 6 }))).toBe(false);
    const undone = withGuessesFollowing(extended, { ...extended, walls: plan.walls });
    expect(totalArea(floorOf(undone))).toBeCloseTo(totalArea(floorOf(plan)), 0);
    expect(roomAt(undone, { x: 16, y: 6 })).toBeUndefined();
  });
});

test.each([
  ['1 floor area', (sheet) => sheet.write(7, 11.5, 'Gross internal area 66.5 sq m / 716 sq ft')],
  [
    '1 dimension line',
    ({ line, write }) => {
      line(0.02, 1.7, 11.5, 13.3, 11.5);
      for (const x of [2, 13]) line(0.02, x, 11.2, x, 11.8);
      write(7.5, 11.35, '11.00');
    },
  ],
  [
    '1 scale bar',
    ({ line, write }) => {
      line(0.06, 2, 12, 7, 12);
      write(7.15, 11.8, '5 m');
    },
  ],
])('the scale is read from %s', async (source, draw) => {
  const { plan, checks } = await read(sheetWith({ sizes: false }, draw));
  expectScale(plan);
  expect(checks[0]).toContain(`from ${source}`);
});

test('a floor that a named room lies outside is not called covered until that is settled', async () => {
  const sheet = sheetWith({}, ({ write }) => write(16, 6, 'Study'));
  const { plan, checks } = await read(sheet, { people: 3, router: { x: 8, y: 6 }, country: 'GB' });
  expect(checks).toContainEqual(expect.stringContaining('"Study" is named on the picture, but outside'));
  const solved = await solve(readPlan(new TextEncoder().encode(writePlan(plan))));
  const answer = answerOf(solved, await assess(solved));
  expect(answer.covered).toBe('Not known');
  expect(answer.findings[0].text).toContain('"Study" lies outside it');
  const walls = [
    [13, 4, 17.5, 4],
    [17.5, 4, 17.5, 8],
    [17.5, 8, 13, 8],
  ].map(([x1, y1, x2, y2]) => ({ x1, y1, x2, y2, material: 'brick' }));
  expect(floorDoubtsOf(withGuessesFollowing(plan, addWalls(plan, walls)))).toEqual([]);
  const outside = { id: 'far', x: 1, y: 1, battery: { gateway: true } };
  expect(floorDoubtsOf({ ...plan, points: [outside] }).map(({ why }) => why)).toEqual(['room', 'router']);
});

test('one AP is not called enough while the floor is in doubt', async () => {
  const kindsFor = async (sheet) => {
    const { plan } = await read(sheet, { people: 2, router: { x: 8, y: 6 }, country: 'US' });
    const solved = await solve({ ...plan, walls: [] });
    expect(solved.allocation.aps).toHaveLength(1);
    return (await assess(solved)).findings.map(({ kind }) => kind);
  };
  expect(await kindsFor(sheetWith({}, () => {}))).toContain('router-alone');
  expect(await kindsFor(sheetWith({}, ({ write }) => write(16, 6, 'Study')))).not.toContain('router-alone');
});

test("a home's garage is left out, and the answer says so", async () => {
  const sheet = sheetWith({}, ({ line, write }) => {
    line(0.24, 13, 3, 17, 3, 17, 8, 13, 8);
    write(15, 5.5, 'Garage');
  });
  const solved = await solve((await read(sheet, { people: 3, router: { x: 8, y: 6 } })).plan);
  expect(answerOf(solved, await assess(solved)).leftOut).toBe('Not counted, as needing no signal: Garage.');
});

test('floors side by side are stacked as their captions say', async () => {
  const sheet = newSheet(28, 13);
  sheet.flat(1.5, 3);
  sheet.write(7, 11.5, 'First Floor');
  sheet.flat(15.5, 2.5);
  sheet.write(21, 11.5, 'Ground Floor');
  const { plan } = await read(sheet, { split: 'side' });
  expect(plan.floors.map(({ name }) => name)).toEqual(['Ground Floor', 'First Floor']);
  const [below, above] = floorViews(plan).map(({ walls }) => boxOfSegments(walls));
  expect(below.minX).toBeCloseTo(15.5, 0);
  for (const side of Object.keys(below)) expect(Math.abs(above[side] - below[side])).toBeLessThan(0.15);
  expect(plan.floors[1].underlay.crop.maxX * METRES_PER_PX).toBeLessThan(15);
  expect((await read(sheet)).checks).toContainEqual(expect.stringContaining('2 floors side by side'));
});

test('floors whose order and place were guessed say so in the answer, until they are settled', async () => {
  const sheet = newSheet(24, 13);
  sheet.line(0.24, 1, 1, 12, 1, 12, 12, 1, 12, 1, 1);
  sheet.line(0.24, 15, 1, 23, 1, 23, 9, 15, 9, 15, 1);
  const options = { metresPerPx: METRES_PER_PX, split: 'side', people: 2, router: { x: 5, y: 5 } };
  const { plan } = await read(sheet, options);
  const solved = await solve(readPlan(new TextEncoder().encode(writePlan(plan))));
  const firstOf = async (each) => answerOf(each, await assess(each)).findings[0]?.text ?? '';
  expect(await firstOf(solved)).toMatch(
    /^The order of the floors is a guess.*Where Floor 2 stands over Ground floor/,
  );
  expect(reorderFloor(solved, 'f2', -1).floors.map(({ guessed }) => guessed)).toEqual([['place'], undefined]);
  expect(await firstOf(withSettled(solved, ['order', 'place']))).not.toContain('is a guess');
});

test.each([
  ['UP', 'Stairs'],
  ['', 'Reception Room'],
])('four even lines beside "%s" are in %s', async (sign, name) => {
  const sheet = sheetWith({}, ({ line, write }) => {
    for (let tread = 0; tread < 4; tread++) line(0.02, 2.15, 4.2 + 0.25 * tread, 3.05, 4.2 + 0.25 * tread);
    write(2.7, 5.5, sign);
  });
  expect(roomAt((await read(sheet)).plan, { x: 2.6, y: 4.6 }).name).toBe(name);
});

test('a flight of stairs is a room of its own', async () => {
  const sheet = sheetWith({}, ({ line }) => {
    for (let tread = 0; tread < 9; tread++) line(0.02, 2.15, 3.6 + 0.25 * tread, 3.05, 3.6 + 0.25 * tread);
  });
  expect(roomAt((await read(sheet)).plan, { x: 2.6, y: 4.6 }).name).toBe('Stairs');
});

const fixture = (name, metresPerPx) =>
  importPlan(readFileSync(`src/formats/fixtures/${name}`), { metresPerPx });

test('a picture taken aslant is straightened', async () => {
  const { plan, checks } = await fixture('picture-perspective.png', 0.02);
  const ends = plan.walls.filter((wall) => Math.abs(wall.x1 - wall.x2) < 0.1).sort((a, b) => a.x1 - b.x1);
  expect(lengthOf(ends[0]) / lengthOf(ends.at(-1))).toBeCloseTo(1, 1);
  expect(checks[0]).toContain('straightened');
});

test("a robot vacuum's map has walls", async () => {
  const { walls } = (await fixture('picture-vacuum.png', 0.025)).plan;
  const { minX, minY, maxX, maxY } = boxOfSegments(walls);
  expect([maxX - minX, maxY - minY].map(Math.round)).toEqual([12, 8]);
  expect(totalLength(walls.filter(({ material }) => material !== 'door'))).toBeCloseTo(59, -1);
});
