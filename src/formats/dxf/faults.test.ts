import { describe, expect, test } from 'vitest';
import { dxf, line, outline, record, roomGrid, unitsHeader } from '../../bench/dxf-writer';
import { boxOfSegments, totalLength } from '../../geometry/segment';
import { controlOf } from '../imported';
import { openSource } from '../source';
import { readDrawing, segmentsOfLayer } from './drawing';
import { guessMaterial, roleOf } from './layer-names';

const read = (text) => readDrawing(Buffer.from(text, 'latin1'));
const convert = (text, options = {}) => openSource('a.dxf', Buffer.from(text)).convert(options);
const inMetres = (entities, blocks = '') => dxf(entities, { header: unitsHeader(6), blocks });
const withSection = (text, name, body) =>
  text.replace(record('EOF'), record('SECTION', [2, name]) + body + record('ENDSEC') + record('EOF'));
const block = (name, body) => record('BLOCK', [2, name]) + body + record('ENDBLK');
const doubts = ({ checks }) => checks.map(controlOf);
const at = (code, x, y, z = 0) => [
  [code, x],
  [code + 10, y],
  [code + 20, z],
];
const corners = (x1, y1, x2, y2) => [
  [x1, y1],
  [x2, y1],
  [x2, y2],
  [x1, y2],
];
const box = (layer, ...sides) => outline(layer, corners(...sides));
/** 20 × 10 m, of two rooms. */
const house = (layer, x = 0) =>
  box(layer, x, 0, x + 20, 10) +
  box(layer, x + 0.2, 0.2, x + 9.9, 9.8) +
  box(layer, x + 10.1, 0.2, x + 19.8, 9.8);
const linesOf = (text) => read(text).layers.flatMap((layer) => segmentsOfLayer(layer));
function expectBounds(lines, bounds) {
  const { minX, minY, maxX, maxY } = boxOfSegments(lines);
  expect([minX, -maxY, maxX, -minY]).toEqual(bounds.map((value) => expect.closeTo(value, 2)));
}

describe('walls as fills', () => {
  const hatch = (...path) =>
    record(
      'HATCH',
      [8, 'Walls'],
      ...at(10, 0, 0),
      [91, 1],
      ...path,
      [97, 0],
      [75, 0],
      [98, 1],
      [10, 99],
      [20, 99],
    );
  const shape = (type, ...points) =>
    record(type, [8, 'Walls'], ...points.flatMap((p, i) => at(10 + i, ...p)));
  const WALLS = [
    [0, 0, 20, 0.2],
    [0, 9.8, 20, 10],
    [0, 0.2, 0.2, 9.8],
    [19.8, 0.2, 20, 9.8],
    [9.9, 0.2, 10.1, 9.8],
  ];
  const sidesOf = (ring) => ring.map((p, i) => [p, ring[(i + 1) % 4]]);

  test.each([
    [
      'polyline paths',
      (ring) => hatch([92, 3], [72, 0], [73, 1], [93, 4], ...ring.flatMap((p) => at(10, ...p).slice(0, 2))),
    ],
    [
      'edge paths',
      (ring) =>
        hatch(
          [92, 1],
          [93, 4],
          ...sidesOf(ring).flatMap(([a, b]) => [[72, 1], ...at(10, ...a), ...at(11, ...b)]),
        ),
    ],
    ['SOLIDs', ([a, b, c, d]) => shape('SOLID', a, b, d, c)],
    ['TRACEs', ([a, b, c, d]) => shape('TRACE', a, b, d, c)],
    ['triangles', ([a, b, c, d]) => shape('SOLID', a, b, c, c) + shape('SOLID', a, d, c, c)],
    [
      'boxes of faces',
      (ring) =>
        sidesOf(ring)
          .map(([a, b]) => shape('3DFACE', a, b, [...b, 3], [...a, 3]))
          .join('') + shape('3DFACE', ...ring.slice(0, 3).map((p) => [...p, 3])),
    ],
    [
      'polyface meshes',
      (ring) =>
        record('POLYLINE', [8, 'Walls'], [70, 64]) +
        [0, 3].flatMap((z) => ring.map((p) => record('VERTEX', ...at(10, ...p, z), [70, 192]))).join('') +
        sidesOf([1, 2, 3, 4])
          .map(([a, b]) => record('VERTEX', [70, 128], [71, a], [72, -b], [73, b + 4], [74, a + 4]))
          .join('') +
        record('SEQEND'),
    ],
  ])('%s', (_, draw) => {
    const { walls, checks } = convert(inMetres(WALLS.map((sides) => draw(corners(...sides))).join('')));
    expect([walls.length, checks]).toEqual([5, []]);
    expect(totalLength(walls)).toBeCloseTo(2 * 19.8 + 3 * 9.8, 1);
  });

  test.each([
    [
      'an arc',
      [
        [72, 2],
        [40, 2],
        [50, 0],
        [51, 90],
        [73, 1],
      ],
      [0, 0, 2, 2],
    ],
    [
      'a clockwise arc',
      [
        [72, 2],
        [40, 2],
        [50, 0],
        [51, 90],
        [73, 0],
      ],
      [0, -2, 2, 0],
    ],
    [
      'a circle',
      [
        [72, 2],
        [40, 2],
        [50, 0],
        [51, 360],
        [73, 1],
      ],
      [-2, -2, 2, 2],
    ],
    [
      'an ellipse',
      [
        [72, 3],
        [11, 2],
        [40, 0.5],
        [50, 0],
        [51, 180],
        [73, 1],
      ],
      [-2, 0, 2, 1],
    ],
  ])('%s in a hatch', (_, edge, bounds) => expectBounds(linesOf(dxf(hatch([92, 1], ...edge))), bounds));
});

test.each([
  [0, [0, -0.4, 5.4, 0]],
  [1, [0, -0.2, 5.2, 0.2]],
  [2, [0, 0, 5, 0.4]],
])('an MLINE justified %d', (justified, [left, bottom, right, top]) => {
  const lines = linesOf(
    dxf(record('MLINE', [40, 0.4], [70, justified], ...at(11, 0, 0), ...at(11, 5, 0), ...at(11, 5, 5))),
  );
  expectBounds(lines, [left, bottom, right, 5]);
  expect(-lines[2].y1).toBeCloseTo(top);
});

test("an MLINE's vertices place its lines", () => {
  const vertex = (x) => [
    ...at(11, x, 0),
    ...at(13, 0, 1),
    ...[0, -0.3].flatMap((offset) => [
      [74, 2],
      [41, offset],
      [41, 0],
      [75, 0],
    ]),
  ];
  expectBounds(linesOf(dxf(record('MLINE', ...vertex(0), ...vertex(5)))), [0, -0.3, 5, 0]);
});

describe('layers', () => {
  test.each([
    'Wall System',
    'Residential Walls',
    'Murs étage 1',
    'Außenwände',
    'ExtWall',
    'BASEMENTWALLS',
    'TRENNWAENDE',
    'A-WALL-FULL',
    'Ściany',
    'Стены',
    '外墙',
    '벽체',
    'Innerväggar',
    'x$0$A-WALL',
  ])('"%s" holds walls', (name) => expect(roleOf(name)).toBe('wall'));

  test.each([
    'E-WALL-SOCKETS',
    'Firewall rack',
    'Einwandern',
    'Wallpaper',
    'Leinwand',
    'S-STEM-WALL',
    'Wall dims',
    'Transparent',
    'walls$0$Sofa',
  ])('"%s" does not', (name) => expect(roleOf(name)).not.toBe('wall'));

  test('materials are by words too', () => {
    expect(roleOf('doorswindows')).toBe('glass');
    expect(['Glaswand', 'Stahlbeton', 'Türen'].map(guessMaterial)).toEqual(['glass', 'concrete', 'door']);
    expect(guessMaterial('Outdoor walls')).toBe(guessMaterial('Walls'));
  });

  test.each([
    ['DOS850', 'W\x8eNDE', 'WÄNDE'],
    ['dos437', 'T\x81r', 'Tür'],
    ['DOS852', '\x97ciany', 'Ściany'],
    ['ANSI_932', '\x95\x5c\x95\xc7', '表壁'],
    ['ANSI_936', '\xc7\xbd', '墙'],
    ['ANSI_936', '\xe5\xa2\x99', '墙'],
    ['BIG5', '\xc0\xf0', '牆'],
    ['ANSI_1252', '\\M+5C7BD\\M+195C7', '墙壁'],
  ])('a name in %s', (page, bytes, name) =>
    expect(
      read(dxf(line(bytes, 0, 0, 1, 0), { header: `9\n$DWGCODEPAGE\n3\n${page}\n` })).layers[0].name,
    ).toBe(name),
  );

  test('most of the building on another layer is taken, with a check', () => {
    const text = inMetres(house('Bestand') + box('Wand neu', 4, 0.2, 4.1, 3.2));
    expect([convert(text).walls.length, doubts(convert(text))]).toEqual([6, ['layers']]);
    expect(doubts(convert(text, { layers: new Map([['Bestand', '']]) }))).toEqual([]);
  });

  test('walls that cannot be read are a doubt', () =>
    expect(doubts(convert(inMetres(house('Walls') + record('3DSOLID', [8, 'Walls']))))).toEqual(['layers']));

  test('floors laid over each other are not merged unless that is asked for', () => {
    const text = inMetres(
      ['L1-WALL', 'L2-WALL']
        .map((name, i) => box(name, 0, 0, 20, 10) + line(name, 6 + 8 * i, 0, 6 + 8 * i, 10))
        .join(''),
    );
    expect([convert(text).walls.length, doubts(convert(text))]).toEqual([5, ['floor']]);
    const merged = convert(text, { split: 'none' });
    expect([merged.walls.length, doubts(merged)]).toEqual([6, []]);
  });
});

describe('inserts', () => {
  test.each([
    ['frozen', [70, 1], 5],
    ['off', [62, -7], 6],
  ])('on a layer that is %s', (_, state, count) => {
    const text = inMetres(
      house('Walls') + record('INSERT', [8, 'Old'], [2, 'b']),
      block('b', line('Walls', 5, 0, 5, 10) + line('0', 15, 0, 15, 10)),
    );
    expect(convert(withSection(text, 'TABLES', record('LAYER', [2, 'Old'], state))).walls).toHaveLength(
      count,
    );
  });

  test.each([
    [1, [102, 0, 105, 0]],
    [0, [100, 0, 110, 0]],
  ])('clipped, with clipping %d', (isOn, bounds) => {
    const shifted = (x) => [1, 0, 0, x, 0, 1, 0, 0, 0, 0, 1, 0].map((value) => [40, value]);
    const objects =
      record('DICTIONARY', [5, 'A'], [3, 'ACAD_FILTER'], [360, 'B']) +
      record('DICTIONARY', [5, 'B'], [3, 'SPATIAL'], [360, 'C']) +
      record(
        'SPATIAL_FILTER',
        [5, 'C'],
        ...at(10, 52, -1),
        ...at(10, 55, 1),
        [71, isOn],
        ...shifted(-50),
        ...shifted(0),
      );
    const text = dxf(record('INSERT', [360, 'A'], [2, 'b'], [10, 100]), {
      blocks: block('b', line('0', 0, 0, 10, 0)),
    });
    expectBounds(linesOf(withSection(text, 'OBJECTS', objects)), bounds);
  });
});

describe('thick walls and doors', () => {
  test('a wall 1 m thick is one wall', () =>
    expect(
      convert(
        inMetres(box('Walls', 0, 0, 20, 10) + box('Walls', 1, 1, 19, 9) + box('Walls', 9.9, 1, 10.1, 9)),
      ).walls,
    ).toHaveLength(5));

  test('a cupboard of single lines is no thick wall', () =>
    expect(convert(inMetres(house('Walls') + box('Walls', 3, 3, 4.2, 5))).walls).toHaveLength(9));

  test('a corridor as wide stays open beside it', () => {
    const partitions = box('Walls', 9, 1, 9.1, 9) + box('Walls', 10.1, 1, 10.2, 9);
    expect(
      convert(inMetres(box('Walls', 0, 0, 20, 10) + box('Walls', 1, 1, 19, 9) + partitions)).walls,
    ).toHaveLength(6);
  });

  const arc = (layer) => record('ARC', [8, layer], [10, 10.1], [20, 4], [40, 0.9], [50, 0], [51, 90]);
  test.each([
    arc('Walls') + line('Walls', 10.1, 4, 11, 4),
    arc('Walls') + box('Walls', 10.1, 3.96, 11, 4),
    record(
      'LWPOLYLINE',
      [8, 'Walls'],
      [10, 10.1],
      [20, 4],
      [10, 11],
      [20, 4],
      [42, Math.SQRT2 - 1],
      [10, 10.1],
      [20, 4.9],
    ),
  ])('door swing %# is no wall', (door) =>
    expect(convert(inMetres(house('Walls') + door)).walls).toHaveLength(5),
  );

  test('an arc with no leaf is a wall', () =>
    expect(convert(inMetres(house('Walls') + arc('Walls'))).walls.length).toBeGreaterThan(5));
});

describe('units', () => {
  const scaled = (body, scale, code) =>
    dxf(record('INSERT', [2, 'b'], [41, scale], [42, scale]), {
      blocks: block('b', body),
      header: unitsHeader(code),
    });

  test.each([
    [14, 0.1],
    [7, 1000],
    [10, 0.9144],
    [13, 1e-6],
    [21, 0.3048006],
  ])('$INSUNITS %d', (code, metres) => {
    const { walls, checks } = convert(scaled(house('Walls'), 1 / metres, code));
    expect([boxOfSegments(walls).maxX, checks]).toEqual([expect.closeTo(19.9, 2), []]);
  });

  test('a wrong header is overruled with a check, which a given unit settles', () => {
    const text = scaled(house('Walls'), 100, 6);
    expect([convert(text).choices.unit, doubts(convert(text))]).toEqual(['cm', ['unit']]);
    expect(doubts(convert(text, { unit: 'cm' }))).toEqual([]);
  });

  test('a header that could be wrong is kept with a check', () => {
    const imported = convert(
      dxf(box('Walls', 0, 0, 4000, 2000) + line('Walls', 2000, 0, 2000, 2000), { header: unitsHeader(4) }),
    );
    expect([imported.choices.unit, doubts(imported)]).toEqual(['mm', ['unit']]);
  });

  test.each([0, 1, 4])('a sheet of several plans in metres, with $INSUNITS %d', (code) => {
    const sheet = [0, 1, 2, 3, 4, 5].map((i) => house('Walls', 100 * i)).join('');
    const { choices, walls } = convert(scaled(sheet, 1, code));
    expect([choices.unit, walls.length]).toEqual(['m', 30]);
  });

  test('doors tell feet from metres', () => {
    const door = (x) => record('ARC', [8, 'Doors'], [10, x], [20, 4], [40, 0.9], [50, 0], [51, 90]);
    expect(convert(scaled(house('Walls') + door(3) + door(13), 1, 2)).choices.unit).toBe('m');
  });

  test('plain files get no check', () => {
    expect(convert(scaled(roomGrid(4, 3), 1, 4)).checks).toEqual([]);
    expect(convert(inMetres(box('Walls', 0, 0, 300, 200) + line('Walls', 150, 0, 150, 200))).checks).toEqual(
      [],
    );
    expect(convert(inMetres(box('Walls', 0, 0, 4, 3))).checks).toEqual([]);
  });
});

test('Japanese layer names keep their meaning when their voicing marks are dropped', () => {
  expect(['ガラス', 'ドア'].map(guessMaterial)).toEqual(['glass', 'door']);
});
