import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { newPlan } from '../../plan/edits/presets';
import { blankPlan, boundsOf } from '../../plan/plan';
import { check, example, floorPlan, place } from '../../plan/testing/plans';
import { effectiveWalls } from '../../radio/effective-walls';
import { nearAWall } from '../../radio/testing/brute-force';
import { tracerOf } from '../../radio/tracer';
import { applyImport } from '../merging/apply-import';
import { pictureFacts } from '../pictures/picture';
import { openSource } from '../source';
import { writeOpenIntent } from './openintent-write';

const png = readFileSync('docs/screenshot.png');
const at = (id, floorPlanId, x, y, name) => ({ id, name, location: { floorPlanId, coord: { x, y } } });
const lists = {
  floorPlans: [
    { id: 'f0', name: 'Cellar', width: 10, height: 10 },
    { id: 'f1', name: 'Ground', width: 640, height: 360, metersPerUnit: 0.05, imageId: 'i' },
  ],
  wallPoints: [at('a', 'f1', 0, 0), at('b', 'f1', 100, 0), at('c', 'f1', 100, 40)],
  wallSegments: [
    { wallTypeId: 't', point1Id: 'a', point2Id: 'b' },
    { wallTypeId: 't', wallPoints: ['b', 'c'] },
    { wallTypeId: 't', wallPoints: ['b', 'gone'] },
  ],
  wallTypes: [
    {
      id: 't',
      name: 'Stone',
      thickness: 0.2,
      propagationProperties: [
        { band: 'TWO', attenuationFactor: 30 },
        { band: 'FIVE', attenuationFactor: 55 },
      ],
    },
  ],
  accessPoints: [at('p', 'f1', 20, 20, 'Lobby'), at('q', 'f0', 1, 1), { id: 'heard only' }],
};
const esx = (parts) =>
  zipSync({
    'image-i': png,
    ...Object.fromEntries(
      Object.entries(parts).map(([name, list]) => [
        `${name}.json`,
        strToU8(JSON.stringify({ [name]: list })),
      ]),
    ),
  });

test('an Ekahau floor brings its picture, scale, walls, losses and APs', () => {
  const imported = openSource('a.esx', esx(lists)).convert({});
  const plan = applyImport(blankPlan(), imported);
  expect(plan).toMatchObject({
    walls: [{ x1: 0, x2: 5, material: 'Stone' }, { y2: 2 }],
    points: [{ name: 'Lobby', x: 1, y: 1 }],
    settings: { radio: { model: 'multi-wall', wallLossDb: { Stone: 11 } } },
    layouts: [{ aps: [{ point: 'p1' }] }],
  });
  expect(plan.underlay.widthPx * plan.underlay.metresPerPx).toBeCloseTo(32);
  expect(imported.skipped).toEqual([
    '1 × wall with an end missing',
    '1 × AP on another floor',
    '1 × AP with no position',
  ]);
});

test('a project needs no walls, but a floor needs a scale', () => {
  const source = openSource('a.esx', esx({ floorPlans: lists.floorPlans }));
  expect(source.convert({ floor: 1 }).walls).toEqual([]);
  expect(() => source.convert({ floor: 0 })).toThrow(/"Cellar" has no scale/);
});

test('OpenIntent comes back, under the same preset, with the same signal between any two places', () => {
  const plan = example('office');
  const ap = { place: { x: 3, y: 2 }, name: 'A', range: 15, connection: 'cable', linkRadios: [] };
  const zip = writeOpenIntent(plan, [ap], { pngs: [png], box: boundsOf(plan), pxPerMetre: 40 });
  const back = applyImport(newPlan(), openSource('a.zip', zip).convert({}));
  expect(back.points).toMatchObject([{ name: 'A', x: 3, y: 2, battery: { gateway: true } }]);
  const distances = (each) =>
    plan.points.map((p) => tracerOf(each).distance({ x: 3.013, y: 2.007 }, p).toFixed(4));
  expect(distances(back)).toEqual(distances(plan));
});

test('effective walls, simply added up, lose what the model says', () =>
  check(300, floorPlan, place, place, (plan, from, to) => {
    const onGrid = (wall) =>
      [wall.x1, wall.y1, wall.x2, wall.y2].every((value) => Number.isInteger(value * 2));
    const tidy = { ...plan, rooms: [], walls: plan.walls.filter(onGrid) };
    const [a, b] = [
      { x: from.x + 0.213, y: from.y + 0.171 },
      { x: to.x + 0.129, y: to.y + 0.307 },
    ];
    if (nearAWall(tidy, a, 0.01) || nearAWall(tidy, b, 0.01)) return;
    const apart = effectiveWalls(tidy).flatMap((wall) =>
      tracerOf({ ...tidy, walls: [wall] }).materialsBetween(a, b),
    );
    expect(apart.sort()).toEqual(tracerOf(tidy).materialsBetween(a, b).sort());
  }));

test('damaged and oversized files are refused by cause', () => {
  const whole = esx(lists);
  expect(() => openSource('a.esx', whole.subarray(0, 500))).toThrow(/cut short/);
  expect(() => openSource('a.zip', zipSync({ 'a.txt': strToU8('a') }))).toThrow(/neither an Ekahau/);
  expect(() => openSource('a.esx', esx({ floorPlans: [{ id: 7 }] }))).toThrow(/floorPlans\[0\]\.id/);
  const bomb = Buffer.from(zipSync({ 'floorPlans.json': Buffer.concat(new Array(12).fill(png)) }));
  bomb.writeUInt32LE(6e8, bomb.lastIndexOf('PK\x01\x02') + 24);
  expect(() => openSource('a.esx', bomb)).toThrow(/unpacks to more than/);
  expect(() => pictureFacts(png.subarray(0, 5000))).toThrow(/cut short/);
  const huge = Buffer.from(png);
  huge.writeUInt32BE(900_000, 16);
  expect(() => pictureFacts(huge)).toThrow(/900000 × 720 pixels/);
});
