import { strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { withExplicitLosses } from '../../plan/catalogues/materials';
import { check, planWith, tinyPlan, wallsFrom } from '../../plan/testing/plans';
import { readPlanFile } from './plan-file';
import { writePlanJson } from './plan-json';
import { embedPlan } from './plan-png';

const ONE_PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);
const read = (parts) => readPlanFile(strToU8(JSON.stringify({ format: 'meshplan', version: 1, ...parts })));

test('a plan comes back the same from JSON and from PNG', () =>
  check(60, tinyPlan, (made) => {
    const plan = withExplicitLosses({ ...made, name: '学校 "<b>" \\ é' });
    expect(readPlanFile(strToU8(writePlanJson(plan)))).toEqual(plan);
    expect(readPlanFile(embedPlan(ONE_PIXEL, plan))).toEqual(plan);
  }));

test('unknown fields are kept at every depth', () => {
  const parts = {
    vendor: { list: [1, null, { a: [] }] },
    settings: { mood: 'calm', radio: { model: 'wall-count', note: 1 } },
    points: [{ id: 'p', x: 0, y: 0, tag: 't', battery: { fuse: 16 } }],
  };
  expect(JSON.parse(writePlanJson(read(parts)))).toMatchObject(parts);
});

test('a written multi-wall plan lists every loss it uses', () => {
  const plan = planWith({
    settings: { radio: { model: 'multi-wall' } },
    walls: wallsFrom([0, 0, 1, 0, 'brick']),
  });
  expect(JSON.parse(writePlanJson(plan)).settings.radio).toEqual({
    model: 'multi-wall',
    exponent: 3,
    wallLossDb: { brick: 10 },
  });
});

test.each([
  ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16 with no mark', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['Windows-1252', (text) => Buffer.from(text.replace('€', '\x80'), 'latin1')],
])('reads %s', (_, encode) =>
  expect(readPlanFile(encode(writePlanJson(planWith({ name: 'Café €' })))).name).toBe('Café €'),
);

test.each([
  [{ version: 4 }, /version 4, from a newer Meshplan/],
  [{ format: 'other' }, /not a Meshplan plan/],
  [{ points: [{ id: 'p', x: 1 }] }, /points\[0\]\.y is missing/],
  [{ points: [{ id: 'p', x: 1, y: 1, hosts: -1 }] }, /points\[0\]\.hosts is -1, but must be at least 0/],
  [
    {
      points: [
        { id: 'p', x: 1, y: 1 },
        { id: 'p', x: 2, y: 2 },
      ],
    },
    /points\[1\]\.id is "p"/,
  ],
  [{ settings: { ranges: [] } }, /settings\.ranges/],
  [{ rooms: [{ id: 'r', polygon: [[0, 0]] }] }, /rooms\[0\]\.polygon is a list of 1/],
  [
    { settings: { radio: { model: 'multi-wall' } }, walls: wallsFrom([0, 0, 1, 1, 'constructor']) },
    /no loss .* "constructor"/,
  ],
])('refuses %j', (parts, message) => expect(() => read(parts)).toThrow(message));

test('one stray byte does not spoil the rest of a UTF-8 file', () => {
  const bytes = strToU8(writePlanJson(planWith({ name: 'Größe ~' })));
  expect(readPlanFile(bytes.with(bytes.indexOf(0x7e), 0xe9)).name).toBe('Größe é');
});

test('names what is wrong with a PNG', () => {
  const png = embedPlan(ONE_PIXEL, planWith({}));
  expect(() => readPlanFile(ONE_PIXEL)).toThrow(/carries no plan/);
  expect(() => readPlanFile(png.subarray(0, 80))).toThrow(/cut short/);
  expect(() => readPlanFile(png.with(70, png[70] ^ 1))).toThrow(/damaged/);
});
