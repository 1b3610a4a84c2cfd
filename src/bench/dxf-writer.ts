type Group = [code: number, value: string | number];

/** One DXF record. */
export const record = (type: string, ...groups: Group[]): string =>
  [[0, type], ...groups].map(([code, value]) => `${code}\n${value}\n`).join('');

export const line = (layer: string, x1: number, y1: number, x2: number, y2: number): string =>
  record('LINE', [8, layer], [10, x1], [20, y1], [30, 0], [11, x2], [21, y2], [31, 0]);

export const outline = (layer: string, corners: number[][]): string =>
  record(
    'LWPOLYLINE',
    [8, layer],
    [70, 1],
    ...corners.flatMap(([x, y]): Group[] => [
      [10, x],
      [20, y],
    ]),
  );

const section = (name: string, body: string): string =>
  record('SECTION', [2, name]) + body + record('ENDSEC');

export const dxf = (entities: string, { header = '', blocks = '' } = {}): string =>
  section('HEADER', header) + section('BLOCKS', blocks) + section('ENTITIES', entities) + record('EOF');

export const unitsHeader = (code: number): string => `9\n$INSUNITS\n70\n${code}\n`;

/** A grid of 5 × 4 m rooms in millimetres, with 200 mm walls drawn as two faces and a door in each room. */
export function roomGrid(columns: number, rows: number): string {
  const parts = [
    outline('A-WALL', [
      [-100, -100],
      [columns * 5000 + 100, -100],
      [columns * 5000 + 100, rows * 4000 + 100],
      [-100, rows * 4000 + 100],
    ]),
  ];
  for (let i = 0; i < columns * rows; i++) {
    const [x, y] = [(i % columns) * 5000, Math.floor(i / columns) * 4000];
    const wall = (x1: number, y1: number, x2: number, y2: number): unknown =>
      parts.push(line('A-WALL', x + x1, y + y1, x + x2, y + y2));
    for (const [face, hasDoor] of [
      [100, x > 0],
      [4900, x < (columns - 1) * 5000],
    ] as const) {
      wall(face, 100, face, hasDoor ? 1000 : 3900);
      if (hasDoor) wall(face, 1900, face, 3900);
    }
    if (x > 0) for (const jamb of [1000, 1900]) wall(-100, jamb, 100, jamb);
    for (const face of [100, 3900]) wall(100, face, 4900, face);
    parts.push(
      record('CIRCLE', [8, 'FURNITURE'], [10, x + 2500], [20, y + 2000], [40, 500]),
      record('TEXT', [8, 'A-WALL'], [1, `Room ${i}`]),
    );
  }
  return parts.join('');
}
