import { decode, encode } from 'fast-png';
import { strToU8, zipSync } from 'fflate';
import { encode as encodeJpeg } from 'jpeg-js';
import { expect, test } from 'vitest';
import { setCountry, withLegalPowers } from '../../plan/edits/kits';
import { newPlan } from '../../plan/edits/presets';
import { blankPlan } from '../../plan/plan';
import { powerForRange } from '../../plan/signal';
import { planToPixel } from '../../plan/underlay';
import { checksOf, importBuilding } from '../merging/apply-import';
import { fromDataUrl } from '../pictures/picture';
import { shrinkPng } from '../pictures/shrink-png';
import { openSource } from '../source';

const png = encode({ width: 400, height: 200, channels: 1, data: new Uint8Array(80_000) });
const json = (value) => strToU8(JSON.stringify(value));
const at = (id, x, more) => ({ id, name: id, location: { floorPlanId: 'f', coord: { x, y: 20 } }, ...more });

function esx({ floor, files = { 'image-i': png }, ...lists }, options = {}) {
  const floorPlans = [{ id: 'f', width: 400, height: 200, metersPerUnit: 0.05, imageId: 'i', ...floor }];
  const parts = Object.entries({ floorPlans, ...lists }).map(([name, list]) => [
    `${name}.json`,
    json({ [name]: list }),
  ]);
  return openSource('a.esx', zipSync({ ...files, ...Object.fromEntries(parts) })).convert(options);
}
const radio = (accessPointId, mhz, transmitPower, more) => ({
  accessPointId,
  channelByCenterFrequencyDefinedNarrowChannels: [mhz],
  transmitPower,
  ...more,
});
const powersIn = ({ layouts, settings }) =>
  layouts[0].aps.map(({ range }) => powerForRange(settings.radio, range));

test('only live APs of one’s own exist, each at its power in the band', () => {
  const imported = esx({
    accessPoints: [
      at('on', 1),
      at('off', 2),
      at('low band', 3),
      at('theirs', 4, { mine: false }),
      at('gone', 5, { status: 'DELETED' }),
      at('later', 6, { status: 'PLANNED' }),
    ],
    simulatedRadios: [
      radio('on', 2412, 8),
      radio('on', 5180, 11),
      radio('off', 5180, 11, { enabled: false }),
      radio('off', 2402, 0, { radioTechnology: 'BLUETOOTH' }),
      radio('low band', 2412, 8),
      radio('low band', 5180, 11, { enabled: false }),
    ],
  });
  expect(imported.existing).toMatchObject([{ name: 'on', powerDbm: 11 }]);
  expect(imported.points.map(({ name }) => name)).toEqual(['low band', 'later']);
  expect(imported.checks).toEqual([expect.stringMatching(/Switched off at 5 GHz/)]);
  for (const preset of [undefined, 'home', 'office'])
    for (const country of [undefined, 'DE', 'JP', 'US']) {
      const plan = importBuilding(setCountry(blankPlan(), country), imported, preset);
      expect(powersIn(country ? withLegalPowers(plan) : plan)).toEqual([11]);
    }
});

test('a power above the country’s limit is said, and lowers no other', () => {
  const imported = esx({
    accessPoints: [at('a', 1), at('b', 2)],
    simulatedRadios: [radio('a', 5180, 11), radio('b', 5180, 33)],
  });
  const plan = newPlan(undefined, 'A', 'office', 'DE');
  expect(powersIn(withLegalPowers(importBuilding(plan, imported)))).toEqual([11, 23]);
  expect(checksOf(plan, imported, {})).toEqual([expect.stringMatching(/1 AP above 23 dBm/)]);
});

test('a wall type may give its whole loss', () => {
  const { wallLossDb } = esx({
    wallTypes: [{ id: 't', name: 'Brick', thickness: 0.3, totalAttenuation: 10 }],
    wallPoints: [at('a', 0), at('b', 100)],
    wallSegments: [{ wallTypeId: 't', wallPoints: ['a', 'b'] }],
  });
  expect(wallLossDb).toEqual({ Brick: 10 });
});

test('a picture is found under any name, and cropped', () => {
  for (const name of ['image-i.png', 'images/Image-I.PNG', 'i.png'])
    expect(esx({ files: { [name]: png } }).underlay).toMatchObject({
      widthPx: 400,
      heightPx: 200,
      metresPerPx: 0.05,
    });
  expect(esx({ floor: { bitmapImageId: 'missing' } }).underlay).toBeDefined();
  const floor = { cropMinX: 10, cropMinY: 10, cropMaxX: 200, cropMaxY: 190 };
  expect(esx({ floor }).underlay.crop).toEqual({ minX: 10, minY: 10, maxX: 200, maxY: 190 });
});

test.each([
  ['RIGHT', 9, 3],
  ['DOWN', 17, 9],
  ['LEFT', 1, 17],
])('a floor turned %s keeps its APs on their pixels', (rotateUpDirection, x, y) => {
  const { existing, underlay } = esx({
    floor: { rotateUpDirection, cropMinX: 10 },
    accessPoints: [at('a', 60)],
  });
  expect(existing).toMatchObject([{ x, y }]);
  expect(planToPixel(underlay, existing[0])).toEqual({ x: expect.closeTo(60), y: expect.closeTo(20) });
  expect(underlay.crop).toEqual({ minX: 10, minY: 0, maxX: 400, maxY: 200 });
});

test('an EXIF turn stays only if the floor has the turned shape', () => {
  const plain = encodeJpeg({ width: 40, height: 20, data: new Uint8Array(3200) }).data;
  const exif = Buffer.from('ffe100224578696600004d4d002a00000008000101120003000000010006000000000000', 'hex');
  const files = { 'image-i': Buffer.concat([plain.subarray(0, 2), exif, plain.subarray(2)]) };
  const sizeOf = (floor) => fromDataUrl(esx({ files, floor }).underlay.dataUrl).length;
  expect(sizeOf({})).toBe(plain.length);
  expect(sizeOf({ width: 200, height: 400 })).toBe(plain.length + exif.length);
});

test('no picture sinks a project', () => {
  const huge = Buffer.from(png);
  huge.writeUInt32BE(9_000_000, 16);
  const svg = strToU8('<svg xmlns="http://www.w3.org/2000/svg"/>');
  for (const [picture, why] of [
    [huge, /too large/],
    [png.subarray(0, 60), /cut short/],
    [svg, /only the editor/],
  ])
    expect(esx({ files: { 'image-i': picture }, accessPoints: [at('a', 1)] })).toMatchObject({
      existing: [{ name: 'a' }],
      skipped: [expect.stringMatching(why)],
    });
  expect(esx({ files: { 'image-i': svg } }, { canDraw: true }).underlay.dataUrl).toMatch(/^data:image\/svg/);
});

test('a PNG is scaled down by averaging', () => {
  const data = Uint8Array.of(0, 200, 50, 100, 100, 70);
  expect([...decode(shrinkPng(encode({ width: 3, height: 2, channels: 1, data }), 6, 2)).data]).toEqual([
    100, 60,
  ]);
});

const dimensions = [
  { width: 2000, length: 1000, unit: 'pixels' },
  { width: 100, length: 50, unit: 'meters' },
  { width: 328.08, length: 164.04, unit: 'feet' },
];
const openIntent = (floor, accesspoints) =>
  openSource('a.json', json({ floorplans: [{ name: 'F', dimensions, ...floor }], accesspoints })).convert({});

test.each([
  ['pixels in a corner', [40, 40, 280, 140], 14, 1],
  ['pixels', [40, 40, 1900, 900], 95, 0],
  ['metres', [1, 1, 99, 49], 99, 0],
  ['feet', [0, 0, 320, 160], 97.536, 0],
])('OpenIntent walls in %s', (_, [x1, y1, x2, y2], metres, doubts) => {
  const { walls, checks } = openIntent({
    wall_segments: [{ start_point: { x: x1, y: y1 }, end_point: { x: x2, y: y2 } }],
  });
  expect(walls[0].x2).toBeCloseTo(metres);
  expect(checks).toHaveLength(doubts);
});

test('OpenIntent 1.x APs are read, but not those that are off', () => {
  const place = { x: 5, y: 5, unit: 'meters' };
  const { existing, skipped } = openIntent({}, [
    { name: 'A', coordinate_xyz: place },
    { name: 'B', coordinates_xyz: [place] },
    { name: 'C', coordinate_xyz: place, dot11_radios: [{ radio_function: 'DISABLED' }] },
  ]);
  expect(existing).toMatchObject([{ name: 'A', x: 5, y: 45 }, { name: 'B' }]);
  expect(skipped).toEqual(['1 × AP whose radios are off']);
});
