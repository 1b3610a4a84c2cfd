import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { importPlan, readPlan } from '../library';
import { realLossDb } from '../plan/catalogues/wall-losses';
import { spotsWithinLimit } from '../plan/spots';
import { Zip } from './bytes/zip';
import { guessMaterial, roleOf } from './dxf/layer-names';
import { levelIn } from './levels';
import { recognise } from './recognise';

const bytesOf = (name) => readFileSync(`src/formats/fixtures/${name}`);
const read = (name, options = {}) => importPlan(bytesOf(name), { name, ...options });
const floorsOf = ({ plan }) => plan.floors.map(({ name }) => name);

/** An OpenIntent fixture with something changed. */
function changed(name, change, options = {}) {
  const json = JSON.parse(bytesOf(name).toString());
  change(json);
  return importPlan(strToU8(JSON.stringify(json)), { name, ...options });
}

test('an id is no floor number, and a mezzanine is above its floor', async () => {
  const upwards = ['Ground floor', 'First floor', 'Second floor'];
  expect(floorsOf(await read('oi-floor-id-uuid.json', { floor: 'all' }))).toEqual(upwards);
  const renumber = ({ floorplans }) =>
    floorplans.map((floor, i) => Object.assign(floor, { floor_id: `${9 - i}` }));
  expect(floorsOf(await changed('oi-floor-id-uuid.json', renumber, { floor: 'all' }))).toEqual(upwards);
  expect(floorsOf(await read('mezzanine.csv'))).toEqual([
    'Ground',
    'Level 1',
    'Level 2',
    'Level 2 Mezzanine',
  ]);
  const names = [
    '3e0c71ab-0000-4000-8000-000000000000',
    '5f2e9c1d7b3a',
    'Mezzanine',
    'Mezz L1',
    'L2_Pen_No__7',
  ];
  expect(names.map((name) => levelIn(name)?.level)).toEqual([undefined, undefined, 0.5, 1.5, 2]);
});

test('a material that is known only by name costs what that does', async () => {
  const { plan } = await read('oi-named-walls.json', { preset: 'home' });
  for (const name of ['Brick', 'Concrete'])
    expect(realLossDb(plan, name)).toBe(realLossDb(plan, name.toLowerCase()));
  expect(['Curtain Wall', 'A-WALL-CURT', 'Mur rideau', 'Curtain'].map(guessMaterial)).toEqual([
    'glass',
    'glass',
    'glass',
    'drywall',
  ]);
});

test('power with gain, and EIRP, give the same range', async () => {
  const [{ aps }] = (await read('oi-eirp.json')).plan.layouts;
  expect(aps.map(({ range }) => range)).toEqual([aps[0].range, aps[0].range, aps[0].range]);
});

test('a wall that is too low or too high is left out, and counted', async () => {
  const { plan, notes } = await read('oi-low-wall.json');
  expect(plan.walls).toHaveLength(4);
  expect(notes.join()).toMatch(/1 × wall too low[\s\S]*1 × wall too high/);
  const raise = ({ wall_materials: [, kerb] }) => Object.assign(kerb, { top_height: 1.5 });
  expect((await changed('oi-low-wall.json', raise)).plan.walls).toHaveLength(5);
});

test('an excluded area or a hole needs no signal, and one that cannot be read is counted', async () => {
  const areaOf = ({ plan }) => spotsWithinLimit(plan).count;
  const office = { preset: 'office' };
  expect(areaOf(await read('oi-exclusion.json', office))).toBe(100);
  expect(areaOf(await read('oi-exclusion.json', { ...office, people: 5, router: { x: 2, y: 2 } }))).toBe(100);
  const asHole = ({ floorplans: [floor] }) =>
    Object.assign(floor, { holes_in_floor: floor.coverage_areas, coverage_areas: [{ area: 7 }] });
  const holed = await changed('oi-exclusion.json', asHole, office);
  expect(areaOf(holed)).toBe(100);
  expect(holed.notes.join()).toContain('1 × area that cannot be read');
});

test('attenuation areas become rooms that weaken the signal by the metre', async () => {
  const { rooms } = (await read('esx-racks.esx')).plan;
  expect(rooms).toMatchObject(Array(3).fill({ material: 'open', dbPerMetre: 18, unused: true }));
});

test.each([undefined, 'all'])('an AP on no floor is named, with floor %s', async (floor) => {
  expect((await read('oi-ap-lost.json', { floor })).checks).toContain(
    '1 AP is on no floor of the file, and left out.',
  );
});

test('a survey gives readings, each where the surveyor then was', async () => {
  const { plan } = await read('oi-survey.json');
  expect(plan.signalReadings).toEqual([{ ap: plan.points[0].id, x: 8, y: 5, dbm: -55, band: '5' }]);
  const walked = await changed(
    'oi-survey.json',
    ({
      floorplans: [
        {
          survey_paths: [path],
        },
      ],
    }) => {
      path.path_points.push({
        time_offset_us: 100,
        coordinate: { coordinate_xyz: { x: 18, y: 5, unit: 'meters' } },
      });
      path.scan_events[0].started_offset_us = 50;
      path.scan_events[0].wifi_observations.push({
        bssid: '0a:00:00:12:34:56',
        rssi_dbm: -80,
        frequency_mhz: 2412,
      });
    },
  );
  expect(walked.plan.signalReadings).toMatchObject([{ x: 13, y: 5 }]);
  expect(walked.notes.join()).toContain('1 × survey reading of an AP that is not in the file');
});

test.each([
  ['dxf-bearing-layer.dxf', 9],
  ['dxf-pen-layers.dxf', 7],
  ['dxf-not-walls.dxf', 4],
  ['dxf-upright-polyline.dxf', 6],
  ['zipped-dxf.zip', 4],
])('%s is one floor of %i walls, with no doubt', async (name, count) => {
  const { plan, checks } = await read(name);
  expect([plan.walls.length, plan.floors, checks]).toEqual([count, undefined, []]);
});

test('an upright polyline stands where its plane does', async () => {
  const { walls } = (await read('dxf-upright-polyline.dxf')).plan;
  expect(walls.filter(({ x1, x2 }) => Math.abs(x1 - 6.15) + Math.abs(x2 - 6.15) < 0.4)).toHaveLength(1);
  expect(walls.filter(({ y1, y2 }) => Math.abs(y1 - 4.15) + Math.abs(y2 - 4.15) < 0.4)).toHaveLength(1);
  expect(['A-WALL-FULL-D', 'A-WALL-E', 'A-WALL-N'].map(roleOf)).toEqual(['other', 'wall', 'wall']);
});

test('points that miss the building are doubted, with the unit that would fit', async () => {
  const { checks } = await read('points-feet.csv', { into: readPlan(bytesOf('flat.json')) });
  expect(checks).toEqual(['Of 4 points, 3 lie outside the building. Read as feet, all would fit.']);
});

test.each([
  ['tiny.ifc', /IFC.*DXF/],
  ['tiny.sh3d', /Sweet Home 3D.*SVG/],
  ['tiny-roomplan.json', /RoomPlan.*DXF/],
  ['tiny.heic', /HEIC.*JPEG/],
])('%s is refused by its name, with what would do', async (name, message) => {
  await expect(read(name)).rejects.toThrow(message);
  if (name !== 'tiny.sh3d') expect(() => recognise({ name, bytes: bytesOf(name) })).toThrow(message);
});

test("a zip's files are looked up with their folder", async () => {
  const zipOf = (...paths) => zipSync(Object.fromEntries(paths.map((path) => [path, strToU8(path)])));
  const zip = new Zip(zipOf('top/f1/plan.png', 'top/f2/plan.png', 'top/images/Roof.JPG'));
  const found = (path) => zip.picture(path) && new TextDecoder().decode(zip.picture(path));
  expect(['file://f2/plan.png', 'f1\\plan.png', 'f3/plan.png', 'maps/roof.png'].map(found)).toEqual([
    'top/f2/plan.png',
    'top/f1/plan.png',
    undefined,
    'top/images/Roof.JPG',
  ]);
  await expect(importPlan(zipOf('a.dxf', 'b.dxf', 'logo.png'))).rejects.toThrow('"a.dxf" and "b.dxf"');
});
