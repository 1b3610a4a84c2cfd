import { expect, test } from 'vitest';
import { dxf, roomGrid, unitsHeader } from '../bench/dxf-writer';
import { example, gateway, host, socket, tenMetres } from '../plan/testing/plans';
import * as library from '.';

const { assess, explain, furnish, importPlan, NoAllocationError, readPlan, report, solve, writePlan } =
  library;

const row = () => tenMetres([gateway('g', 0, 0), socket('s', 9, 0), host('h', 17, 0, 2)]);
const drawing = dxf(roomGrid(2, 2), { header: unitsHeader(4) });

test('these exports are promised', () =>
  expect(Object.keys(library).sort().join(' ')).toBe(
    'InputError NoAllocationError OptionError assess checkFileSize checkOptions compare explain fitSurvey furnish importPlan improve options readPlan report schedule simulate solve speed survey writeCsv writeJson writePlan',
  ));

test('a plan is read from bytes, a buffer or text, and anything else is refused', () => {
  const bytes = new TextEncoder().encode(writePlan(row()));
  for (const file of [bytes, bytes.buffer, writePlan(row())]) expect(readPlan(file)).toEqual(row());
  expect(() => readPlan({ points: [] })).toThrow("file's contents");
});

test('a plan is left as it was, and may be changed in place between calls', async () => {
  const plan = row();
  expect((await solve(plan)).allocation.aps).toHaveLength(2);
  expect(plan).toEqual(row());
  plan.points[2].x = 3;
  expect((await solve(plan)).allocation.aps).toHaveLength(1);
  plan.points[2].x = 'three';
  await expect(solve(plan)).rejects.toThrow('points[2].x');
});

test('a wrong option is named', async () => {
  await expect(solve(row(), { seed: 0.5 })).rejects.toThrow('seed must be a whole number, not 0.5.');
  await expect(assess(row(), { layout: { aps: [{ point: 'h', range: 10 }] } })).rejects.toThrow(
    'battery point',
  );
  await expect(assess(row())).rejects.toThrow('no allocation');
});

test('a search stops when it is told to', async () => {
  const controller = new AbortController();
  const onProgress = () => controller.abort(new Error('Enough.'));
  await expect(solve(example('office'), { signal: controller.signal, onProgress })).rejects.toThrow(
    'Enough.',
  );
});

test('a search that fails gives its partial layout, which is assessed with its reasons', async () => {
  const plan = { ...row(), points: [...row().points, host('far', 0, 99)] };
  const error = await solve(plan).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(NoAllocationError);
  expect(await assess(plan, { layout: error.layout })).toMatchObject({
    isValid: false,
    people: { total: 3, served: 2 },
    unserved: ['far'],
    findings: [{ level: 'fault', kind: 'out-of-reach', points: ['far'] }],
  });
});

test('an allocation that its plan has outgrown is judged by where its APs stand, and said to be', async () => {
  const solved = await solve(row());
  solved.points[1].x = 15;
  const assessment = await assess(solved);
  expect(assessment).toMatchObject({
    isValid: false,
    people: { served: 0 },
    aps: [{}, { connection: 'none' }],
  });
  expect(explain(solved, assessment).findings.map(({ kind }) => kind)).toEqual(['no-route', 'relinked']);
});

test('an assessment is plain data', async () => {
  const assessment = await assess(example('house'));
  expect(JSON.parse(JSON.stringify(assessment))).toEqual(assessment);
});

test('an import with people and a router can be solved, and tells where the router landed', async () => {
  const { plan, notes, checks } = await importPlan(drawing, {
    preset: 'home',
    country: 'gb',
    people: 5,
    outerWalls: 'brick',
    innerWalls: 'timber',
    router: { x: 2, y: 2 },
  });
  expect(checks).toEqual([]);
  expect(notes.at(-1)).toMatch(/^The router is at 2,2: The corner room at top left/);
  expect(await assess(await solve(plan))).toMatchObject({ isValid: true, people: { served: 5 } });
});

test('furnishing says what it had to guess, and what is missing', async () => {
  const { plan } = await importPlan(drawing);
  const checksOf = async (options) => (await furnish(plan, options)).checks.join('\n');
  expect(await checksOf({ people: 4 })).toMatch(/No network cable.*\n.*only counts walls/);
  expect(await checksOf({ router: { x: -30, y: 2 } })).toMatch(
    /outside the building.*\n.*head count is a guess/,
  );
  await expect(furnish(plan, { router: { x: 1, y: 1, floor: 'Attic' } })).rejects.toThrow('no such floor');
});

test('a report needs no browser, even for a picture and another script', async () => {
  const { encode } = await import('fast-png');
  const png = encode({ width: 2, height: 2, data: new Uint8Array(16).fill(200) });
  const underlay = {
    dataUrl: `data:image/png;base64,${Buffer.from(png).toString('base64')}`,
    widthPx: 2,
    heightPx: 2,
    metresPerPx: 9,
  };
  const pdf = Buffer.from(await report({ ...(await solve(row())), name: 'Школа', underlay })).toString(
    'latin1',
  );
  expect(pdf).toMatch(/^%PDF.*DCTDecode/s);
});

test('a slip in a call is named', async () => {
  const solved = await solve(row());
  await expect(solve(row(), { timelimit: 5 })).rejects.toThrow('There is no option "timelimit".');
  await expect(solve(row(), null)).rejects.toMatchObject({ name: 'OptionError' });
  await expect(solve(Promise.resolve(row()))).rejects.toThrow('Await it');
  await expect(solve({ plan: row(), notes: [] })).rejects.toThrow('"plan" field');
  expect(() => explain(solved, assess(solved))).toThrow('await assess(plan)');
  expect(() => library.schedule(solved)).toThrow('await assess(plan)');
  expect(() => readPlan('plans/home.json')).toThrow("looks like a file's name");
});
