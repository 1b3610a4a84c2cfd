import { SegmentGrid } from '../geometry/segment-grid';
import { toMm } from '../geometry/vec';
import { roomsByStorey, wallsByStorey } from '../plan/floors';
import { type MaterialSegment, type Plan, type Radio, segmentsOf } from '../plan/plan';
import { Clutter } from './clutter';
import { RadioModel } from './model';

export const COINCIDE_MM = 20;

/** Of two identical segments only the later can ever count, and rooms side by side share many. */
function withoutRepeats(segments: MaterialSegment[]): MaterialSegment[] {
  const lastUse = new Map<string, MaterialSegment>();
  for (const s of segments) {
    const forward = s.x1 < s.x2 || (s.x1 === s.x2 && s.y1 < s.y2);
    const key = forward ? `${s.x1} ${s.y1} ${s.x2} ${s.y2}` : `${s.x2} ${s.y2} ${s.x1} ${s.y1}`;
    lastUse.delete(key);
    if (s.x1 !== s.x2 || s.y1 !== s.y2) lastUse.set(key, s);
  }
  return [...lastUse.values()];
}

export const segmentsInMm = (plan: Pick<Plan, 'rooms' | 'walls'>): MaterialSegment[] =>
  segmentsOf(plan).map(({ x1, y1, x2, y2, material }) => ({
    x1: toMm(x1),
    y1: toMm(y1),
    x2: toMm(x2),
    y2: toMm(y2),
    material,
  }));

/** One floor's walls in whole millimetres, in covering order, with their losses and a spatial index. */
export class Walls {
  readonly model: RadioModel;
  readonly segments: MaterialSegment[];
  /** x1, y1, x2, y2 for each wall. */
  readonly ends: Float64Array;
  readonly length: Float64Array;
  readonly loss: Float64Array;
  readonly grid: SegmentGrid;
  /** Racks count only where walls count by material. */
  readonly clutter?: Clutter;

  constructor(plan: Pick<Plan, 'rooms' | 'walls'>, radio: Radio) {
    this.model = new RadioModel(radio);
    this.segments = withoutRepeats(segmentsInMm(plan));
    this.ends = Float64Array.from(this.segments.flatMap((s) => [s.x1, s.y1, s.x2, s.y2]));
    this.length = Float64Array.from(this.segments, (s) => Math.hypot(s.x2 - s.x1, s.y2 - s.y1));
    this.loss = Float64Array.from(this.segments, (s) => this.model.lossOf(s.material));
    this.grid = new SegmentGrid(this.segments, 1);
    if (radio.model === 'multi-wall') this.clutter = Clutter.of(plan.rooms);
  }

  /** Whether the shorter wall's ends both lie within 2 cm of the longer one's line. */
  coincide(earlier: number, later: number): boolean {
    const { ends, length } = this;
    const long = length[earlier] >= length[later] ? earlier : later;
    const short = 4 * (earlier + later - long);
    const x = ends[4 * long];
    const y = ends[4 * long + 1];
    const dx = ends[4 * long + 2] - x;
    const dy = ends[4 * long + 3] - y;
    return (
      Math.abs(dx * (ends[short + 1] - y) - dy * (ends[short] - x)) / length[long] <= COINCIDE_MM &&
      Math.abs(dx * (ends[short + 3] - y) - dy * (ends[short + 2] - x)) / length[long] <= COINCIDE_MM
    );
  }
}

type Building = Pick<Plan, 'rooms' | 'walls' | 'floors' | 'settings'>;

interface Indexed extends Pick<Plan, 'rooms' | 'walls'> {
  radio: Radio;
  index: Walls;
}

let recent: Indexed[] = [];

/** By storey. A floor's index is reused while its walls and rooms stay the same. */
export function wallsByFloor(plan: Building): Walls[] {
  const { radio } = plan.settings;
  const rooms = roomsByStorey(plan, plan.rooms);
  const floors = wallsByStorey(plan, plan.walls).map(
    (walls, storey): Indexed =>
      recent.find(
        (known) => known.walls === walls && known.rooms === rooms[storey] && known.radio === radio,
      ) ?? {
        walls,
        rooms: rooms[storey],
        radio,
        index: new Walls({ walls, rooms: rooms[storey] }, radio),
      },
  );
  // Asking about one floor's view must not throw the other floors away.
  if (floors.some((floor) => !recent.includes(floor))) recent = floors;
  return floors.map(({ index }) => index);
}

export const wallsOf = (plan: Building, storey = 0): Walls => wallsByFloor(plan)[storey];
