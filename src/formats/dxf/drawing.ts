import type { Vec } from '../../geometry/vec';
import { InputError } from '../../plan/input-error';
import type { MaterialSegment } from '../../plan/plan';
import type { LengthUnit } from '../../plan/units';
import { withCommas } from '../../plan/words';
import { MAX_BLOCK_NESTING, MAX_DRAWN_ELEMENTS } from '../limits';
import { CURVES, heavyPolyline } from './curves';
import { type DxfRecord, readSections, withoutEscapes } from './records';

export interface Layer {
  name: string;
  /** Switched off or frozen in the drawing. */
  hidden: boolean;
  /** x1, y1, x2, y2 for each line, in drawing units, y down. */
  lines: number[];
  /** The z of each line. */
  heights: number[];
  entities: number;
  /** Entities that gave no line, by what they are. */
  unread: Map<string, number>;
}

export interface Drawing {
  layers: Layer[];
  /** Heights at which upright lines end and none starts. */
  wallTops: number[];
  headerUnit?: LengthUnit;
}

/** x' = a x + c y + e and y' = b x + d y + f. */
type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number];

const times = ([a, b, c, d, e, f]: Matrix, [g, h, i, j, k, l]: Matrix): Matrix => [
  a * g + c * h,
  b * g + d * h,
  a * i + c * j,
  b * i + d * j,
  a * k + c * l + e,
  b * k + d * l + f,
];

/** The DXF's arbitrary axis algorithm, seen from above. An extrusion of (0, 0, −1) comes out as a mirror. */
function ownPlane(record: DxfRecord): Matrix {
  const [x, y, z] = [record.number(210), record.number(220), record.number(230, 1)];
  const size = Math.hypot(x, y, z) || 1;
  const axis = Math.abs(x) < size / 64 && Math.abs(y) < size / 64 ? [z, 0, -x] : [-y, x, 0];
  const [ax, ay, az] = axis.map((part) => part / (Math.hypot(...axis) || 1));
  return [ax, ay, (y * az - z * ay) / size, (z * ax - x * az) / size, 0, 0];
}

const HEADER_UNITS: Record<number, LengthUnit> = { 1: 'in', 2: 'ft', 4: 'mm', 5: 'cm', 6: 'm' };
const POLYLINE_3D = 8;
const POLYLINE_MESH = 16 | 64;
const PARTS_OF_OTHERS = new Set(['SECTION', 'BLOCK', 'ENDBLK', 'VERTEX', 'SEQEND', 'ATTRIB', 'ATTDEF']);

function blocksOf(records: DxfRecord[]): Map<string, DxfRecord[]> {
  const blocks = new Map<string, DxfRecord[]>();
  let open: DxfRecord[] = [];
  for (const record of records) {
    if (record.type === 'BLOCK') {
      open = [];
      blocks.set((record.text(2) ?? '').toUpperCase(), open);
    }
    open.push(record);
  }
  return blocks;
}

/** z' = base + scale × z. */
interface Lift {
  base: number;
  scale: number;
}

const facing = (record: DxfRecord): number => (record.number(230, 1) < 0 ? -1 : 1);

/** Expands blocks and curves into the lines of each layer. */
class Flattener {
  readonly layers = new Map<string, Layer>();
  readonly uprights = { feet: new Set<number>(), tops: new Set<number>() };
  private elements = 0;

  constructor(private readonly blocks: Map<string, DxfRecord[]>) {}

  layer(rawName: string): Layer {
    const key = rawName.toUpperCase();
    const layer = this.layers.get(key) ?? {
      name: withoutEscapes(rawName),
      hidden: false,
      lines: [],
      heights: [],
      entities: 0,
      unread: new Map(),
    };
    this.layers.set(key, layer);
    return layer;
  }

  /** In a block, what is on layer 0 takes the layer of the insert. */
  add(records: DxfRecord[], matrix: Matrix, inherited: string, path: string[], lift: Lift): void {
    records.forEach((record, at) => {
      if (PARTS_OF_OTHERS.has(record.type)) return;
      this.count(1);
      const own = record.text(8) ?? '0';
      const layerName = own === '0' ? inherited : own;
      const curve = CURVES.get(record.type);
      const lifted = (z: number): number => lift.base + lift.scale * z;
      if (record.type === 'LINE') this.noteUpright(record, lifted);
      if (record.number(67) === 1) this.skip(layerName, 'entity on a print layout');
      else if (record.number(60) === 1) this.skip(layerName, 'invisible entity');
      else if (record.type === 'INSERT') this.insert(record, matrix, layerName, path, lift);
      else if (curve)
        this.draw(
          layerName,
          curve.trace(record),
          curve.inOwnPlane ? times(matrix, ownPlane(record)) : matrix,
          lifted(record.number(30, record.number(38)) * (curve.inOwnPlane ? facing(record) : 1)),
        );
      else if (record.type === 'POLYLINE' && (record.number(70) & POLYLINE_MESH) === 0) {
        let end = at + 1;
        while (records[end]?.type === 'VERTEX') end++;
        const points = heavyPolyline(record, records.slice(at + 1, end));
        this.draw(
          layerName,
          points,
          record.number(70) & POLYLINE_3D ? matrix : times(matrix, ownPlane(record)),
          lifted(
            record.number(70) & POLYLINE_3D
              ? (records[at + 1]?.number(30) ?? 0)
              : record.number(30, record.number(38)) * facing(record),
          ),
        );
      } else
        this.skip(
          layerName,
          `${record.type === 'POLYLINE' ? 'mesh' : record.type}, which is no line or curve`,
        );
    });
  }

  private noteUpright(line: DxfRecord, lifted: (z: number) => number): void {
    if (
      line.number(30) === line.number(31) ||
      line.number(10) !== line.number(11) ||
      line.number(20) !== line.number(21)
    )
      return;
    const ends = [lifted(line.number(30)), lifted(line.number(31))];
    this.uprights.feet.add(Math.min(...ends));
    this.uprights.tops.add(Math.max(...ends));
  }

  private insert(record: DxfRecord, matrix: Matrix, layerName: string, path: string[], lift: Lift): void {
    const name = record.text(2) ?? '';
    const block = this.blocks.get(name.toUpperCase());
    if (path.includes(name)) throw new InputError(`The block "${name}" contains itself.`);
    if (path.length >= MAX_BLOCK_NESTING)
      throw new InputError(`Blocks are nested more than ${MAX_BLOCK_NESTING} deep, at "${name}".`);
    if (!block || (block.length <= 2 && block[0].number(70) & 4)) {
      this.skip(layerName, `insert of "${name}", which is not in this file`);
      return;
    }
    const angle = (record.number(50) * Math.PI) / 180;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const placed = times(times(matrix, ownPlane(record)), [
      cos,
      sin,
      -sin,
      cos,
      record.number(10),
      record.number(20),
    ]);
    const [scaleX, scaleY] = [record.number(41, 1), record.number(42, 1)];
    const [columns, rows] = [70, 71].map((code) => Math.max(1, record.number(code, 1)));
    this.count(columns * rows);
    const upward = lift.scale * facing(record);
    const scale = upward * record.number(43, 1);
    const inner = { base: lift.base + upward * record.number(30) - scale * block[0].number(30), scale };
    for (let copy = 0; copy < columns * rows; copy++) {
      const x = (copy % columns) * record.number(44) - block[0].number(10) * scaleX;
      const y = Math.floor(copy / columns) * record.number(45) - block[0].number(20) * scaleY;
      this.add(block, times(placed, [scaleX, 0, 0, scaleY, x, y]), layerName, [...path, name], inner);
    }
  }

  private draw(layerName: string, points: Vec[], [a, b, c, d, e, f]: Matrix, z: number): void {
    const placed = points.map(({ x, y }) => ({ x: a * x + c * y + e, y: b * x + d * y + f }));
    if (!placed.every(({ x, y }) => Math.abs(x) < 1e15 && Math.abs(y) < 1e15)) {
      this.skip(layerName, 'entity with a coordinate that is no number');
      return;
    }
    const layer = this.layer(layerName);
    const before = layer.lines.length;
    this.count(Math.max(0, placed.length - 2));
    for (let i = 1; i < placed.length; i++) {
      const from = placed[i - 1];
      const to = placed[i];
      if (from.x === to.x && from.y === to.y) continue;
      layer.lines.push(from.x, from.y, to.x, to.y);
      layer.heights.push(z);
    }
    if (layer.lines.length > before) layer.entities++;
    else this.skip(layerName, 'entity of no length');
  }

  private skip(layerName: string, what: string): void {
    const { unread } = this.layer(layerName);
    unread.set(what, (unread.get(what) ?? 0) + 1);
  }

  private count(elements: number): void {
    this.elements += elements;
    if (!(this.elements <= MAX_DRAWN_ELEMENTS))
      throw new InputError(
        `With its blocks and curves expanded, the drawing has more than the limit of ${withCommas(MAX_DRAWN_ELEMENTS)} elements.`,
      );
  }
}

export function readDrawing(bytes: Uint8Array, encoding?: string): Drawing {
  const sections = readSections(bytes, encoding);
  const flattener = new Flattener(blocksOf(sections.get('BLOCKS') ?? []));
  for (const record of sections.get('TABLES') ?? [])
    if (record.type === 'LAYER')
      flattener.layer(record.text(2) ?? '0').hidden = record.number(62) < 0 || (record.number(70) & 1) !== 0;
  flattener.add(sections.get('ENTITIES') ?? [], [1, 0, 0, -1, 0, 0], '0', [], { base: 0, scale: 1 });
  const header = sections.get('HEADER')?.[0].values ?? [];
  const unitsAt = header.indexOf('$INSUNITS');
  const layers = [...flattener.layers.values()].filter(({ entities, unread }) => entities + unread.size > 0);
  if (layers.every(({ entities }) => entities === 0))
    throw new InputError('The DXF has no lines or curves in its model space.');
  const { feet, tops } = flattener.uprights;
  return {
    layers,
    wallTops: [...tops].filter((z) => !feet.has(z)),
    headerUnit: unitsAt < 0 ? undefined : HEADER_UNITS[Number(header[unitsAt + 1])],
  };
}

export const segmentsOfLayer = ({ lines }: Layer, material = ''): MaterialSegment[] =>
  Array.from({ length: lines.length / 4 }, (_, i) => ({
    x1: lines[4 * i],
    y1: lines[4 * i + 1],
    x2: lines[4 * i + 2],
    y2: lines[4 * i + 3],
    material,
  }));
