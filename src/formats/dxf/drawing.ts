import { type Matrix, times, transformed } from '../../geometry/matrix';
import { type Corner, type Polygon, polygonContains, signedArea } from '../../geometry/polygon';
import { endsOf, type Segment, segmentBetween } from '../../geometry/segment';
import type { Vec } from '../../geometry/vec';
import { InputError } from '../../plan/input-error';
import type { MaterialSegment } from '../../plan/plan';
import { withCommas } from '../../plan/words';
import { MAX_BLOCK_NESTING, MAX_DRAWN_ELEMENTS } from '../bytes/limits';
import { clipOf, partsWithin } from './clips';
import { withoutEscapes } from './code-pages';
import { CURVES, heavyPolyline, pointOf } from './curves';
import { type DrawingUnit, unitOfCode } from './drawing-units';
import {
  type Corner3,
  faceCorners,
  footOf,
  hatchOutlines,
  meshFaces,
  multiLineFaces,
  solidCorners,
} from './fills';
import { remembered, shaftNamed } from './layer-names';
import { LineList } from './line-list';
import { lowestIn, ownPlane } from './own-plane';
import { type DxfRecord, readSections } from './records';
import type { PlacedText } from './texts';

export interface Layer {
  name: string;
  /** Switched off or frozen in the drawing. */
  hidden: boolean;
  /** x1, y1, x2, y2 for each line, in drawing units, y down. */
  lines: Float64Array;
  /** The z of each line. */
  heights: Float64Array;
  entities: number;
  /** Entities that gave no line, by what they are. */
  unread: Map<string, number>;
  /** How many of those have a shape that could not be read. */
  solids: number;
}

/** An insert of a block that is named like stairs or a lift. */
export interface ShaftSymbol {
  name: string;
  /** The ends of its lines. */
  points: Vec[];
  layer: string;
  z: number;
}

export interface Drawing {
  layers: Layer[];
  texts: PlacedText[];
  symbols: ShaftSymbol[];
  /** The names, in capitals, of the layers that are switched off or frozen, even if nothing is drawn on them. */
  hiddenLayers: Set<string>;
  /** Heights at which upright lines end and none starts. */
  wallTops: number[];
  headerUnit?: DrawingUnit;
}

const POLYLINE_3D = 8;
const POLYGON_MESH = 16;
const POLYFACE_MESH = 64;
const OPAQUE = /^(3DSOLID|REGION|BODY|MESH|mesh|ACAD_PROXY_ENTITY|AEC_|TCH_)/;
const PARTS_OF_OTHERS = new Set(['SECTION', 'BLOCK', 'ENDBLK', 'VERTEX', 'SEQEND', 'ATTRIB', 'ATTDEF']);
const INVISIBLE_ATTRIBUTE = 1;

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

type Emit = (from: Vec, to: Vec) => void;

/** A layer that is still being read. */
interface OpenLayer extends Omit<Layer, 'lines' | 'heights'> {
  drawn: LineList;
}

const onto =
  ({ drawn }: OpenLayer, z: number): Emit =>
  (from, to) =>
    drawn.add(from, to, z);

/** Where the entities of a block go. */
interface Placing {
  matrix: Matrix;
  lift: Lift;
  /** The insert's layer, which entities on layer 0 take. Under a frozen one all do, as none of them is shown. */
  inherited: string;
  isFrozen: boolean;
  /** The blocks that it is within, and their clip boundaries on the sheet. */
  path: string[];
  clips: Polygon[];
}

/** An edge of a flat face. */
interface Edge {
  line: Segment;
  z: number;
  faces: number;
  isOf3dFace: boolean;
}

/** Expands blocks, curves and fills into the lines of each layer. */
class Flattener {
  readonly layers = new Map<string, OpenLayer>();
  readonly frozen = new Set<OpenLayer>();
  readonly uprights = { feet: new Set<number>(), tops: new Set<number>() };
  readonly texts: PlacedText[] = [];
  readonly symbols: ShaftSymbol[] = [];
  /** The one whose block is being expanded. */
  private symbol?: ShaftSymbol;
  private readonly edges = new Map<OpenLayer, Map<string, Edge>>();
  private readonly withUprightFaces = new Set<OpenLayer>();
  private readonly shaftOfBlock = remembered((name) => shaftNamed(withoutEscapes(name)));
  private elements = 0;

  constructor(
    private readonly blocks: Map<string, DxfRecord[]>,
    /** By handle. */
    private readonly objects: Map<string, DxfRecord>,
  ) {}

  layer(rawName: string): OpenLayer {
    const name = rawName.includes('\\') ? withoutEscapes(rawName) : rawName;
    const key = name.toUpperCase();
    const layer = this.layers.get(key) ?? {
      name,
      hidden: false,
      drawn: new LineList(),
      entities: 0,
      unread: new Map(),
      solids: 0,
    };
    this.layers.set(key, layer);
    return layer;
  }

  add(records: DxfRecord[], placing: Placing): void {
    const { matrix, lift, inherited, isFrozen, clips } = placing;
    const lifted = (z: number): number => lift.base + lift.scale * z;
    records.forEach((record, at) => {
      const { type } = record;
      if (PARTS_OF_OTHERS.has(type)) return;
      this.count(1);
      const own = record.text(8) ?? '0';
      const layer = this.layer(own === '0' || isFrozen ? inherited : own);
      const draw = (runs: Vec[][], inOwnPlane: boolean, z = record.number(30, record.number(38))): void => {
        const placed = inOwnPlane ? times(matrix, ownPlane(record, z)) : matrix;
        this.trace(
          layer,
          runs,
          placed,
          clips,
          onto(layer, lifted(inOwnPlane ? lowestIn(record, z, runs) : z)),
        );
      };
      const curve = CURVES.get(type);
      if (type === 'LINE') this.noteUpright(record, lifted);
      if (record.number(67) === 1) this.skip(layer, 'entity on a print layout');
      else if (record.number(60) === 1) this.skip(layer, 'invisible entity');
      else if (curve) draw([curve.trace(record)], curve.inOwnPlane);
      else if (type === 'INSERT') {
        this.insert(record, layer, placing);
        for (let next = at + 1; records[next]?.type === 'ATTRIB'; next++)
          this.noteAttribute(records[next], record, layer, placing);
      } else if (type === 'HATCH') draw(hatchOutlines(record), true);
      else if (type === 'MLINE') {
        const offsets = this.objects.get(record.text(340) ?? '')?.numbers(49);
        draw(multiLineFaces(record, offsets?.length ? offsets : undefined), false);
      } else if (type === 'SOLID' || type === 'TRACE') {
        const inPlane = { ...placing, matrix: times(matrix, ownPlane(record)) };
        this.flatFace(
          layer,
          solidCorners(record),
          inPlane,
          lifted(record.number(30) * facing(record)),
          false,
        );
      } else if (type === '3DFACE') this.face(layer, faceCorners(record), placing);
      else if (type === 'POLYLINE' && (record.number(70) & POLYGON_MESH) === 0) {
        let end = at + 1;
        while (records[end]?.type === 'VERTEX') end++;
        const vertices = records.slice(at + 1, end);
        if (record.number(70) & POLYFACE_MESH)
          for (const corners of meshFaces(vertices)) this.face(layer, corners, placing);
        else if (record.number(70) & POLYLINE_3D)
          draw([heavyPolyline(record, vertices)], false, vertices[0]?.number(30) ?? 0);
        else draw([heavyPolyline(record, vertices)], true);
      } else {
        const what = type === 'POLYLINE' ? 'mesh' : type;
        if (type === 'TEXT' || type === 'MTEXT')
          this.noteText(record, layer.name, placing, placing.path.at(-1));
        if (OPAQUE.test(what)) layer.solids++;
        this.skip(layer, `${what}, which is no line or curve`);
      }
    });
  }

  /** An edge that two flat faces share is inside a fill. Beside upright faces, flat ones are floors and wall tops. */
  outlineFlatFaces(): void {
    for (const [layer, edges] of this.edges)
      for (const { line, z, faces, isOf3dFace } of edges.values())
        if (faces !== 0 && !(isOf3dFace && this.withUprightFaces.has(layer))) onto(layer, z)(...endsOf(line));
    for (const layer of this.edges.keys()) if (layer.drawn.count === 0) layer.entities = 0;
  }

  private face(layer: OpenLayer, corners: Corner3[], placing: Placing): void {
    const { matrix, lift, clips } = placing;
    const z = Math.min(...corners.map((corner) => lift.base + lift.scale * corner.z));
    const foot = footOf(corners);
    if (foot) {
      this.withUprightFaces.add(layer);
      this.trace(layer, [foot], matrix, clips, onto(layer, z));
    } else this.flatFace(layer, corners, placing, z, true);
  }

  private flatFace(layer: OpenLayer, corners: Vec[], placing: Placing, z: number, isOf3dFace: boolean): void {
    const edges = this.edges.get(layer) ?? new Map<string, Edge>();
    this.edges.set(layer, edges);
    // With every face turning the same way, neighbours pass a shared edge in opposite ways and copies in the same.
    const area = signedArea(transformed(corners, placing.matrix).map(({ x, y }): Corner => [x, y]));
    const ring = [...corners, ...corners.slice(0, 1)];
    this.trace(layer, [area < 0 ? ring.reverse() : ring], placing.matrix, placing.clips, (a, b) => {
      const [from, to] = [`${a.x} ${a.y}`, `${b.x} ${b.y}`];
      const key = from < to ? `${from} ${to} ${z}` : `${to} ${from} ${z}`;
      const edge = edges.get(key) ?? { line: segmentBetween(a, b), z, faces: 0, isOf3dFace };
      edge.faces += from < to ? 1 : -1;
      edges.set(key, edge);
    });
  }

  private noteText(record: DxfRecord, layer: string, { matrix, lift, clips }: Placing, block?: string): void {
    if (clips.length > 0) {
      const [at] = transformed([pointOf(record, 10)], matrix);
      if (!clips.every((clip) => polygonContains(clip, at))) return;
    }
    this.texts.push({ record, matrix, layer, z: lift.base + lift.scale * record.number(30), block });
  }

  /** An attribute follows its insert, and is placed beside it and not within its block. */
  private noteAttribute(record: DxfRecord, insert: DxfRecord, layer: OpenLayer, placing: Placing): void {
    if (record.number(70) & INVISIBLE_ATTRIBUTE || this.texts.length >= MAX_DRAWN_ELEMENTS) return;
    const own = record.text(8) ?? '0';
    const inherits = own === '0' || placing.isFrozen || this.frozen.has(layer);
    this.noteText(record, inherits ? layer.name : withoutEscapes(own), placing, insert.text(2));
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

  private insert(record: DxfRecord, layer: OpenLayer, placing: Placing): void {
    const { matrix, lift, path, clips } = placing;
    const name = record.text(2) ?? '';
    const block = this.blocks.get(name.toUpperCase());
    if (path.includes(name)) throw new InputError(`The block "${name}" contains itself.`);
    if (path.length >= MAX_BLOCK_NESTING)
      throw new InputError(`Blocks are nested more than ${MAX_BLOCK_NESTING} deep, at "${name}".`);
    if (!block || (block.length <= 2 && block[0].number(70) & 4)) {
      layer.solids++;
      this.skip(layer, `insert of "${name}", which is not in this file`);
      return;
    }
    const angle = (record.number(50) * Math.PI) / 180;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const placed = times(times(matrix, ownPlane(record, record.number(30))), [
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
    const clip = clipOf(record, this.objects);
    const outer = this.symbol;
    const shaft = outer ? undefined : this.shaftOfBlock(name);
    for (let copy = 0; copy < columns * rows; copy++) {
      if (shaft) {
        this.symbol = { name: shaft, points: [], layer: layer.name, z: inner.base };
        this.symbols.push(this.symbol);
      }
      const x = (copy % columns) * record.number(44) - block[0].number(10) * scaleX;
      const y = Math.floor(copy / columns) * record.number(45) - block[0].number(20) * scaleY;
      const own = times(placed, [scaleX, 0, 0, scaleY, x, y]);
      this.add(block, {
        matrix: own,
        lift: inner,
        inherited: layer.name,
        isFrozen: placing.isFrozen || this.frozen.has(layer),
        path: [...path, name],
        clips: clip ? [...clips, transformed(clip, own).map(({ x, y }): Corner => [x, y])] : clips,
      });
    }
    this.symbol = outer;
  }

  /** Emits one entity's lines on the sheet. It is counted as read, or as skipped. */
  private trace(layer: OpenLayer, runs: Vec[][], matrix: Matrix, clips: Polygon[], emit: Emit): void {
    const placed = runs.map((run) => transformed(run, matrix));
    if (!placed.every((run) => run.every(({ x, y }) => Math.abs(x) < 1e15 && Math.abs(y) < 1e15))) {
      this.skip(layer, 'entity with a coordinate that is no number');
      return;
    }
    if (this.symbol) for (const point of placed.flat()) this.symbol.points.push(point);
    let drawn = 0;
    let shown = 0;
    for (const run of placed)
      for (let i = 1; i < run.length; i++) {
        if (run[i - 1].x === run[i].x && run[i - 1].y === run[i].y) continue;
        drawn++;
        if (clips.length === 0) {
          emit(run[i - 1], run[i]);
          shown++;
          continue;
        }
        let parts = [segmentBetween(run[i - 1], run[i])];
        for (const clip of clips) parts = parts.flatMap((part) => partsWithin(part, clip));
        for (const part of parts) emit(...endsOf(part));
        shown += parts.length;
      }
    this.count(Math.max(0, drawn - 1));
    if (shown > 0) layer.entities++;
    else this.skip(layer, drawn > 0 ? "entity outside its block's clip boundary" : 'entity of no length');
  }

  private skip({ unread }: OpenLayer, what: string): void {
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
  const objects = new Map((sections.get('OBJECTS') ?? []).map((each) => [each.text(5) ?? '?', each]));
  const flattener = new Flattener(blocksOf(sections.get('BLOCKS') ?? []), objects);
  for (const record of sections.get('TABLES') ?? []) {
    if (record.type !== 'LAYER') continue;
    const layer = flattener.layer(record.text(2) ?? '0');
    if (record.number(70) & 1) flattener.frozen.add(layer);
    layer.hidden = record.number(62) < 0 || flattener.frozen.has(layer);
  }
  flattener.add(sections.get('ENTITIES') ?? [], {
    matrix: [1, 0, 0, -1, 0, 0],
    lift: { base: 0, scale: 1 },
    inherited: '0',
    isFrozen: false,
    path: [],
    clips: [],
  });
  flattener.outlineFlatFaces();
  const header = sections.get('HEADER')?.[0].values ?? [];
  const unitsAt = header.indexOf('$INSUNITS');
  const layers = [...flattener.layers.values()]
    .filter(({ entities, unread }) => entities + unread.size > 0)
    .map(({ drawn, ...layer }): Layer => ({ ...layer, lines: drawn.lines, heights: drawn.heights }));
  if (layers.every(({ entities }) => entities === 0))
    throw new InputError('The DXF has no lines or curves in its model space.');
  const { feet, tops } = flattener.uprights;
  return {
    layers,
    texts: flattener.texts,
    symbols: flattener.symbols,
    hiddenLayers: new Set([...flattener.layers].flatMap(([key, { hidden }]) => (hidden ? key : []))),
    wallTops: [...tops].filter((z) => !feet.has(z)),
    headerUnit: unitsAt < 0 ? undefined : unitOfCode(Number(header[unitsAt + 1])),
  };
}

export const segmentOfLayer = ({ lines }: Layer, i: number, material = ''): MaterialSegment => ({
  x1: lines[4 * i],
  y1: lines[4 * i + 1],
  x2: lines[4 * i + 2],
  y2: lines[4 * i + 3],
  material,
});

export const segmentsOfLayer = (layer: Layer, material = ''): MaterialSegment[] =>
  Array.from({ length: layer.heights.length }, (_, i) => segmentOfLayer(layer, i, material));
