import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { dxf, line, outline, record, unitsHeader } from '../../bench/dxf-writer';
import { bringOver } from '../../plan/edits/presets';
import { floorViews } from '../../plan/floors';
import { blankPlan, boundsOf } from '../../plan/plan';
import { levelIn } from '../levels';
import { openSource } from '../source';
import { applyImport, checksOf, importBuilding } from './apply-import';

const read = (name, text, options = {}) => openSource(name, strToU8(text)).convert(options);
const built = (imported) => applyImport(blankPlan(), imported);
const levels = (plan) => plan.floors.map(({ name, elevation }) => [name, elevation]);
const ALL = { floor: 'all' };

test('names say which floor they are', () => {
  const expected = {
    Ground: 0,
    B1: -1,
    '-2': -2,
    'Level -1': -1,
    '2nd floor': 2,
    '1. OG': 1,
    'Étage 3': 3,
    'L2-WALL': 2,
    'A-WALL_EG': 0,
    'Basement 2': -2,
    First: 1,
    '4F': 4,
    'A-WALL-FULL': undefined,
  };
  expect(Object.fromEntries(Object.keys(expected).map((name) => [name, levelIn(name)?.level]))).toEqual(
    expected,
  );
});

const LIST = 'AP Name,Floor,X,Y\nA,First,5,5\nB,B1,1,1\nC,ground,2,2\nD,Ground,3,3\n';

test('a floor column makes floors, in order', () => {
  const imported = read('a.csv', LIST);
  expect(imported.checks).toEqual([]);
  expect(floorViews(built(imported)).map(({ points }) => points.map(({ name }) => name).join())).toEqual([
    'B',
    'C,D',
    'A',
  ]);
  expect(read('a.csv', 'x,y,floor\n1,1,East\n1,1,West').checks[0]).toContain('order');
  expect(built(read('a.csv', 'x,y,level\n1,1,-67\n1,2,-50')).floors).toBeUndefined();
});

test("rows join the plan's floors, and a missing floor is put in its place", () => {
  const plan = built(read('a.csv', 'x,y,floor\n1,1,0\n1,1,1'));
  const next = applyImport(plan, read('b.csv', LIST));
  expect(levels(next)).toEqual([
    ['B1', -3],
    ['Floor 0', 0],
    ['Floor 1', 3],
  ]);
  expect(floorViews(next).map(({ points }) => points.length)).toEqual([1, 3, 2]);
  expect(checksOf(plan, read('b.csv', LIST), {})).toEqual([expect.stringContaining('"B1"')]);
});

const storey = (layer, x, width, inner) =>
  outline(layer, [
    [x, 0],
    [x + width, 0],
    [x + width, 10],
    [x, 10],
  ]) + line(layer, x + inner, 0, x + inner, 10);
const drawing = (entities, blocks = '') => dxf(entities, { header: unitsHeader(6), blocks });

test('a file goes on a new floor or a chosen one, and each floor gets its floor area', () => {
  const one = read('a.dxf', drawing(storey('WALL', 0, 20, 6)), ALL);
  expect(one.checks).toEqual([]);
  const two = importBuilding(importBuilding(blankPlan(), one, 'home'), one, undefined, { asNewFloor: true });
  expect(floorViews(two).map(({ rooms, walls }) => [rooms.length, walls.length])).toEqual([
    [1, 5],
    [1, 5],
  ]);
  expect(two.floors[1]).toMatchObject({ elevation: 3, material: 'timber floor' });
  const { id } = two.floors[1];
  expect(applyImport(two, read('a.csv', 'x,y\n1,1'), { floor: id }).points[0].floor).toBe(id);
});

test('floors on layers are split, and never merged in silence', () => {
  const text = drawing(storey('L2-WALL', 0, 20, 14) + storey('L1-WALL', 0, 20, 6));
  expect(read('a.dxf', text).checks).toEqual([
    { text: expect.stringContaining('2 floors on separate layers'), control: 'floor' },
  ]);
  const plan = bringOver(built(read('a.dxf', text, ALL)));
  expect(levels(plan)).toEqual([
    ['L1', 0],
    ['L2', 3],
  ]);
  expect(floorViews(plan).map(({ rooms, walls }) => [rooms.length, walls.length])).toEqual([
    [1, 5],
    [1, 5],
  ]);
  expect(read('a.dxf', text, { floor: { written: '2' } }).walls.filter(({ x1 }) => x1 === 14)).toHaveLength(
    1,
  );
});

test('floors side by side are laid on each other by their walls', () => {
  const text = drawing(storey('WALL', 0, 20, 8) + storey('WALL', 31.37, 12, 5));
  const [, upper] = floorViews(built(read('a.dxf', text, ALL)));
  expect(boundsOf(upper)).toEqual({ minX: 8, maxX: 20, minY: 0, maxY: 10 });
  expect(levels(built(read('a.dxf', text, { ...ALL, parts: [1, 0] })))[0][0]).toBe('Floor 2');
});

test('floors at different heights keep them, but the top of a wire model is no floor', () => {
  const block = record('BLOCK', [2, 'F']) + storey('WALL', 0, 20, 6) + record('ENDBLK');
  const at = (z) => record('INSERT', [2, 'F'], [30, z]);
  const { floors } = built(read('a.dxf', drawing(at(0) + at(3.4) + at(6.2), block), ALL));
  expect(floors.map(({ elevation }) => elevation)).toEqual([0, 3.4, 6.2]);
  const upright = record('LINE', [8, 'WALL'], [30, 0], [31, 2.7]);
  expect(read('a.dxf', drawing(at(0) + at(2.7) + upright, block), ALL).floors).toBeUndefined();
});

test('an Ekahau building keeps its order, heights, slabs and alignment', () => {
  const on = (floorPlanId, x, y) => ({ floorPlanId, coord: { x, y } });
  const lists = {
    floorPlans: [
      { id: 'u', name: 'Sales', metersPerUnit: 0.1 },
      { id: 'd', name: 'Lobby', metersPerUnit: 0.05 },
    ],
    accessPoints: [{ id: 'a', location: on('u', 50, 110) }],
    buildingFloors: [
      ['u', 1],
      ['d', 0],
    ].map(([floorPlanId, floorNumber]) => ({
      floorPlanId,
      floorNumber,
      buildingId: 'b',
      floorTypeId: 't',
      height: 2.8,
      thickness: 0.5,
    })),
    floorTypes: [
      { id: 't', name: 'Office', propagationProperties: [{ band: 'FIVE', attenuationFactor: 30 }] },
    ],
    referencePoints: [
      { projections: [on('d', 0, 0), on('u', 50, 10)] },
      { projections: [on('d', 200, 0), on('u', 50, 110)] },
    ],
  };
  const convert = (parts) =>
    openSource(
      'a.esx',
      zipSync(
        Object.fromEntries(
          Object.entries(parts).map(([name, list]) => [
            `${name}.json`,
            strToU8(JSON.stringify({ [name]: list })),
          ]),
        ),
      ),
    ).convert(ALL);
  const plan = built(convert(lists));
  expect(convert(lists).checks).toEqual([]);
  expect(levels(plan)).toEqual([
    ['Lobby', 0],
    ['Sales', 3.3],
  ]);
  expect(plan.settings.radio.wallLossDb[plan.floors[1].material]).toBe(15);
  expect(plan.points).toMatchObject([{ x: 10, y: 0, floor: plan.floors[1].id }]);
  expect(convert({ floorPlans: lists.floorPlans }).checks.join()).toMatch(/order.*height.*slab.*align/);
});

test('OpenIntent floors follow their ids and markers, and bring their holes', () => {
  const at = (x, y) => ({ coordinate_xyz: { x, y, unit: 'meters' } });
  const floor = (name, floor_id, x) => ({
    name,
    floor_id,
    dimensions: [{ width: 30, length: 20, height: 4, unit: 'meters' }],
    reference_markers: [{ name: 'Lift', coordinate: at(x, 5) }],
    holes_in_floor: [{ area: { coordinates: [at(x, 5), at(x + 2, 5), at(x + 2, 7), at(x, 5)] } }],
  });
  const plan = built(
    read('a.json', JSON.stringify({ floorplans: [floor('Up', '1st', 9), floor('Down', 'Ground', 2)] }), ALL),
  );
  expect(levels(plan)).toEqual([
    ['Down', 0],
    ['Up', 4],
  ]);
  expect(plan.rooms[1]).toMatchObject({
    void: true,
    polygon: plan.rooms[0].polygon,
    floor: plan.floors[1].id,
  });
});
