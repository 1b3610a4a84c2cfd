import fc from 'fast-check';
import { strToU8 } from 'fflate';
import { describe, expect, test } from 'vitest';
import { dxf, line, outline, record, roomGrid, unitsHeader } from '../../bench/dxf-writer';
import { areaOf } from '../../geometry/polygon';
import { boxOfSegments, lengthOf, totalLength } from '../../geometry/segment';
import { findRooms } from '../../plan/edits/find-rooms';
import { blankPlan } from '../../plan/plan';
import { check, planWith, roomAt, wallsFrom } from '../../plan/testing/plans';
import { tracerOf } from '../../radio/tracer';
import { applyImport } from '../merging/apply-import';
import { openSource } from '../source';
import { readDrawing, segmentsOfLayer } from './drawing';
import { singleWalls } from './single-walls';

const convert = (text, options = {}) => openSource('a.dxf', strToU8(text)).convert(options);
const block = (name, body, x = 0, y = 0) =>
  record('BLOCK', [2, name], [10, x], [20, y]) + body + record('ENDBLK');
const insert = (name, ...groups) => record('INSERT', [2, name], ...groups);
const wallsBetween = (plan, [x1, y1], [x2, y2]) =>
  tracerOf(plan).materialsBetween({ x: x1, y: y1 }, { x: x2, y: y2 }).length;

describe('entities', () => {
  const linesOf = (entities, blocks) =>
    readDrawing(strToU8(dxf(entities, { blocks }))).layers.flatMap((layer) => segmentsOfLayer(layer));
  const vertex = (x, y, bulge = 0) => [
    [10, x],
    [20, y],
    [42, bulge],
  ];
  const mirrored = [230, -1];
  const quarter = [
    [71, 2],
    ...[0, 0, 0, 1, 1, 1].map((knot) => [40, knot]),
    [41, 1],
    [41, Math.SQRT1_2],
    [41, 1],
    [10, 1],
    [20, 0],
    [10, 1],
    [20, 1],
    [10, 0],
    [20, 1],
  ];

  // Boxes are left, bottom, right and top as CAD has them, with y up.
  test.each([
    ['a bulge', record('LWPOLYLINE', ...vertex(0, 0, 1), ...vertex(2, 0)), [0, -1, 2, 0], Math.PI],
    [
      'a heavy polyline',
      record('POLYLINE', [70, 1]) +
        record('VERTEX', ...vertex(0, 0, -1)) +
        record('VERTEX', ...vertex(2, 0)) +
        record('SEQEND'),
      [0, 0, 2, 1],
      Math.PI + 2,
    ],
    ['an arc through zero', record('ARC', [40, 1], [50, 270], [51, 90]), [0, -1, 1, 1], Math.PI],
    [
      'a mirrored arc',
      record('ARC', [10, 3], [40, 1], [50, 0], [51, 90], mirrored),
      [-4, 0, -3, 1],
      Math.PI / 2,
    ],
    ['a mirrored circle', record('CIRCLE', [10, 3], [40, 1], mirrored), [-4, -1, -2, 1], 2 * Math.PI],
    ['half an ellipse', record('ELLIPSE', [11, 2], [40, 0.5], [41, 0], [42, Math.PI]), [-2, 0, 2, 1], 4.844],
    ['a rational spline', record('SPLINE', ...quarter), [0, 0, 1, 1], Math.PI / 2],
    [
      'a spline of fit points',
      record('SPLINE', [11, 0], [21, 0], [11, 1], [21, 1], [11, 2], [21, 2]),
      [0, 0, 2, 2],
      Math.sqrt(8),
    ],
    ['nested, turned and mirrored blocks', insert('outer', [10, 10], [41, -1]), [9, 0, 9, 4], 4],
    ['an array of blocks', insert('inner', [70, 3], [44, 5]), [0, 0, 12, 0], 6],
  ])('%s', (_, entities, [left, bottom, right, top], length) => {
    const lines = linesOf(
      entities,
      block('inner', line('0', 5, 5, 7, 5), 5, 5) +
        block('outer', insert('inner', [10, 1], [41, 2], [50, 90])),
    );
    const { minX, minY, maxX, maxY } = boxOfSegments(lines);
    expect([minX, -maxY, maxX, -minY]).toEqual(
      [left, bottom, right, top].map((value) => expect.closeTo(value, 2)),
    );
    expect(totalLength(lines)).toBeCloseTo(length, 1);
  });

  test("layer 0 in a block takes the insert's layer, and other layers stay", () => {
    const { layers } = readDrawing(
      strToU8(
        dxf(insert('b', [8, 'Walls']), {
          blocks: block('b', line('0', 0, 0, 1, 0) + line('Own', 0, 0, 0, 1)),
        }),
      ),
    );
    expect(layers.map(({ name }) => name)).toEqual(['Walls', 'Own']);
  });

  test.each([
    ['ANSI_1251', '\xd1\xf2\xe5\xed\xfb', 'Стены'],
    ['ANSI_932', '\x95\xc7', '壁'],
    ['', 'W\xe4nde', 'Wände'],
    ['ANSI_1252', '\\U+5899', '墙'],
  ])('a layer name in code page "%s"', (page, bytes, name) =>
    expect(
      readDrawing(
        Buffer.from(dxf(line(bytes, 0, 0, 1, 0), { header: `9\n$DWGCODEPAGE\n3\n${page}\n` }), 'latin1'),
      ).layers[0].name,
    ).toBe(name),
  );
});

describe('single walls', () => {
  const rotated = (text, degrees) =>
    dxf(insert('plan', [50, degrees]), { blocks: block('plan', text), header: unitsHeader(4) });

  test('double lines give one wall each, open doors, and closed corners, at any angle', () =>
    check(25, fc.integer({ min: 0, max: 359 }), (degrees) => {
      const imported = convert(rotated(roomGrid(3, 2), degrees));
      const plan = applyImport(blankPlan(), imported);
      const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
      const at = (x, y) => [
        x * cos - y * sin - imported.box.minX / 1000,
        -(x * sin + y * cos) - imported.box.minY / 1000,
      ];
      expect(wallsBetween(plan, at(2, 3), at(7, 3))).toBe(1);
      expect(wallsBetween(plan, at(2, 1.5), at(7, 1.5))).toBe(0);
      expect(wallsBetween(plan, at(2, -1), at(2, 9))).toBe(3);
      expect(wallsBetween(plan, at(1, 1), at(-1, -1.01))).toBe(1);
      expect(totalLength(plan.walls)).toBeCloseTo(3 * 15 + 4 * 8 - 4 * 0.9, 1);
      expect(findRooms(plan).rooms.map(({ polygon }) => Math.round(areaOf(polygon)))).toEqual([
        20, 20, 20, 20, 20, 20,
      ]);
    }));

  test('masonry, cavity and facing on several layers are one wall, of the heaviest material', () => {
    const leaf = (layer, from, to) =>
      outline(layer, [
        [0, from],
        [9, from],
        [9, to],
        [0, to],
      ]);
    const { walls } = convert(dxf(leaf('Brick wall', 0, 0.3) + leaf('Wall facing', 0.42, 0.53)), {
      unit: 'm',
    });
    expect(walls).toEqual([{ x1: 0, y1: 0.265, x2: 9, y2: 0.265, material: 'brick' }]);
  });

  test('a round wall drawn as two circles is one closed wall', () => {
    const plan = applyImport(
      blankPlan(),
      convert(dxf([5, 5.3].map((radius) => record('CIRCLE', [8, 'Wall'], [40, radius])).join('')), {
        unit: 'm',
      }),
    );
    for (let degrees = 0; degrees < 360; degrees++)
      expect(
        wallsBetween(
          plan,
          [5.3, 5.3],
          [5.3 + 9 * Math.cos(degrees * 0.01745), 5.3 + 9 * Math.sin(degrees * 0.01745)],
        ),
      ).toBe(1);
  });

  test('single lines stay as they are, across a narrow corridor too', () => {
    const lines = wallsFrom([0, 0, 9, 0], [0, 0.9, 9, 0.9], [9, 0, 9, 0.9], [4, 0.9, 4, 1.2]);
    expect(singleWalls(lines, 0.55).map(lengthOf).sort()).toEqual(
      [0.3, 0.9, 9, 9].map((value) => expect.closeTo(value, 3)),
    );
  });
});

describe('guesses', () => {
  const inUnit = (scale, code) =>
    dxf(insert('plan', [41, scale], [42, scale]), {
      blocks: block('plan', roomGrid(4, 3)),
      header: code ? unitsHeader(code) : '',
    });

  test.each([
    ['in', 1 / 25.4, 4],
    ['mm', 1, 1],
    ['m', 0.001, 4],
    ['cm', 0.1, 0],
    ['ft', 1 / 304.8, 2],
  ])('a drawing in %s is read as such, whatever its header', (unit, scale, code) =>
    expect(convert(inUnit(scale, code)).choices.unit).toBe(unit),
  );

  test('a unit that was asked for is used, with a warning if it is unlikely', () =>
    expect(convert(inUnit(1, 4), { unit: 'm' })).toMatchObject({ choices: { unit: 'm' }, betterUnit: 'mm' }));

  test('a detail beside the plan is left out and counted, unless everything is asked for', () => {
    const text = dxf(roomGrid(4, 3) + line('A-WALL', 30_000, 0, 30_000, 5000));
    expect(convert(text).box.maxX).toBe(20_100);
    expect(convert(text).skipped.join()).toMatch(
      /12 × TEXT.*12 × entity on 1 layer not chosen,1 × line in a detail/,
    );
    expect(convert(text, { crop: null }).box.maxX).toBe(30_000);
  });
});

test('found rooms add no wall and hide none', () => {
  const plan = planWith({
    rooms: [roomAt('drawn', 0, 0, 4, 4)],
    walls: wallsFrom([4, 0, 9, 0], [9, 0, 9, 1], [9, 2, 9, 4], [9, 4, 4, 4]),
  });
  const roomed = findRooms(plan);
  expect(roomed.rooms).toMatchObject([{ material: 'open' }, { id: 'drawn' }]);
  expect([wallsBetween(roomed, [2, 2], [6, 2]), wallsBetween(roomed, [8, 1.5], [10, 1.5])]).toEqual([1, 0]);
  expect(findRooms(roomed)).toBe(roomed);
});

const chain = (depth, copies) =>
  Array.from({ length: depth }, (_, i) => block(`b${i}`, insert(`b${i + 1}`).repeat(copies))).join('');

test.each([
  ['AC1027\0\0\0', /DWG.*Save As/],
  ['just some text', /not a DXF/],
  [dxf(roomGrid(2, 2)).slice(0, 700), /cut short/],
  [dxf(insert('a'), { blocks: block('a', insert('a')) }), /"a" contains itself/],
  [dxf(insert('b0'), { blocks: chain(40, 1) }), /nested more than 32/],
  [
    dxf(insert('b', [70, 30_000], [71, 30_000]), { blocks: block('b', line('0', 0, 0, 1, 0)) }),
    /limit of 3,000,000/,
  ],
  [dxf(record('TEXT')), /no lines/],
])('refusal %#', (text, message) => expect(() => convert(text)).toThrow(message));
