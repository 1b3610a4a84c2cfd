import { type Polygon, polygonContains } from '../geometry/polygon';
import { lerp, toMm, type Vec } from '../geometry/vec';
import { OPEN, slabOf } from '../plan/catalogues/materials';
import { type Place, RADIO_HEIGHT, roomsByStorey, storeyOf } from '../plan/floors';
import { type Plan, sameLevels } from '../plan/plan';
import { RadioModel, REACH_TOLERANCE } from './model';
import { LEFT, RIGHT, WallWalk } from './wall-walk';
import { type Walls, wallsByFloor } from './walls';

interface Storey {
  walk: WallWalk;
  elevationMm: number;
  /** The slab under it, and the holes in that. */
  slab: string;
  slabLoss: number;
  voids: Polygon[];
}

/** A wall that counts on a line. */
export interface Crossing {
  material: string;
  at: Vec;
  storey: number;
}

/** What is in the way between two places. */
export interface Obstacles {
  /** The material of each one crossed. */
  walls: string[];
  slabs: string[];
  /** Absent where there are no racks in the way. */
  racksDb?: number;
}

const RADIO_HEIGHT_MM = toMm(RADIO_HEIGHT);

const walks = new WeakMap<Walls, WallWalk>();

/** Measures transformed distances through a building's walls and slabs. */
export class Tracer {
  private readonly model: RadioModel;
  private readonly storeys: Storey[];
  /** Of the last line between floors, the slabs crossed; and the side of a line that has the lesser loss. */
  private readonly slabs: string[] = [];
  private side = LEFT;
  /** Of the last line: the decibels that it lost in racks. */
  private racksDb = 0;

  constructor(readonly plan: Pick<Plan, 'rooms' | 'walls' | 'floors' | 'settings'>) {
    this.model = new RadioModel(plan.settings.radio);
    const rooms = roomsByStorey(plan, plan.rooms);
    this.storeys = wallsByFloor(plan).map((walls, storey) => {
      const floor = plan.floors?.[storey];
      const walk = walks.get(walls) ?? new WallWalk(walls);
      walks.set(walls, walk);
      const slab = floor ? slabOf(floor) : OPEN;
      const voids = rooms[storey].filter((room) => room.void).map(({ polygon }) => polygon);
      return {
        walk,
        elevationMm: toMm(floor?.elevation ?? 0),
        slab,
        slabLoss: this.model.lossOf(slab),
        voids,
      };
    });
  }

  /** The transformed distance in metres, or Infinity when it is out of `range`. */
  distance(a: Place, b: Place, range = Infinity): number {
    const { plan } = this;
    return this.distanceFromMm(
      toMm(a.x),
      toMm(a.y),
      toMm(b.x),
      toMm(b.y),
      range,
      storeyOf(plan, a),
      storeyOf(plan, b),
    );
  }

  distanceFromMm(
    ax: number,
    ay: number,
    bx: number,
    by: number,
    range: number,
    aStorey = 0,
    bStorey = aStorey,
  ): number {
    const limit = range + REACH_TOLERANCE;
    if (aStorey < bStorey) return this.distanceUpwards(ax, ay, bx, by, limit, aStorey, bStorey);
    if (aStorey > bStorey) return this.distanceUpwards(bx, by, ax, ay, limit, bStorey, aStorey);
    const lengthMm = Math.sqrt((bx - ax) * (bx - ax) + (by - ay) * (by - ay));
    const metres = lengthMm / 1000;
    if (metres > limit) return Infinity;
    const { model } = this;
    const { walk } = this.storeys[aStorey];
    const { clutter } = walk.walls;
    this.racksDb = 0;
    if (clutter && lengthMm > 0) {
      const most = model.dbForStretch(limit / metres) / metres + 1e-6;
      const perMetre = clutter.lossPerMetre(ax, ay, bx, by, most);
      if (perMetre > most) return Infinity;
      this.racksDb = perMetre * metres;
    }
    if (!walk.walk(ax, ay, bx, by, lengthMm, model.lossForStretch(limit / metres) + 1e-6)) return Infinity;
    if (lengthMm === 0) return 0;
    const transformed =
      metres * model.stretch(Math.min(walk.loss(LEFT, Infinity), walk.loss(RIGHT, Infinity)), this.racksDb);
    return transformed <= limit ? transformed : Infinity;
  }

  /** Metres of height between two storeys. */
  rise(aStorey: number, bStorey: number): number {
    return Math.abs(this.storeys[aStorey].elevationMm - this.storeys[bStorey].elevationMm) / 1000;
  }

  /** The materials of the walls that count between two places, and then of the slabs. */
  materialsBetween(a: Place, b: Place): string[] {
    const { walls, slabs } = this.obstaclesBetween(a, b);
    return [...walls, ...slabs];
  }

  obstaclesBetween(a: Place, b: Place): Obstacles {
    const { walls, ...rest } = this.crossingsBetween(a, b);
    return { walls: walls.map(({ material }) => material), ...rest };
  }

  /** As `obstaclesBetween`, with where each wall is met. */
  crossingsBetween(a: Place, b: Place): Omit<Obstacles, 'walls'> & { walls: Crossing[] } {
    const [from, to] = storeyOf(this.plan, a) <= storeyOf(this.plan, b) ? [a, b] : [b, a];
    const [low, high] = [from, to].map((place) => storeyOf(this.plan, place));
    const { walk } = this.storeys[low];
    this.distance(a, b);
    if (low === high) this.side = walk.loss(LEFT, Infinity) <= walk.loss(RIGHT, Infinity) ? LEFT : RIGHT;
    const walls = this.storeys
      .slice(low, high + 1)
      .flatMap((storey, i) =>
        storey.walk
          .crossings(this.side)
          .map(({ material, share }) => ({ material, at: lerp(from, to, share), storey: low + i })),
      );
    const { racksDb } = this;
    return { walls, slabs: low === high ? [] : [...this.slabs], ...(racksDb > 0 && { racksDb }) };
  }

  /** The slabs come first, since they alone put most such lines out of range. */
  private distanceUpwards(
    ax: number,
    ay: number,
    bx: number,
    by: number,
    limit: number,
    low: number,
    high: number,
  ): number {
    const { storeys, model, slabs } = this;
    const lengthMm = Math.sqrt((bx - ax) * (bx - ax) + (by - ay) * (by - ay));
    const start = storeys[low].elevationMm + RADIO_HEIGHT_MM;
    const rise = storeys[high].elevationMm - storeys[low].elevationMm;
    const metres = Math.sqrt(lengthMm * lengthMm + rise * rise) / 1000;
    if (metres > limit) return Infinity;
    let slabLoss = 0;
    slabs.length = 0;
    for (let k = low + 1; k <= high; k++) {
      const { elevationMm, slab, voids } = storeys[k];
      const along = (from: number, to: number): number =>
        from / 1000 + ((to / 1000 - from / 1000) * (elevationMm - start)) / rise;
      if (
        slab === OPEN ||
        voids.some((hole) => polygonContains(hole, { x: along(ax, bx), y: along(ay, by) }))
      )
        continue;
      slabLoss += storeys[k].slabLoss;
      slabs.push(slab);
    }
    let left = 0;
    let right = 0;
    this.racksDb = 0;
    for (let k = low; k <= high; k++) {
      if (metres * model.stretch(Math.min(left, right), slabLoss) > limit) return Infinity;
      const { walk, elevationMm } = storeys[k];
      walk.walk(ax, ay, bx, by, lengthMm, Infinity);
      const from = k === low ? 0 : elevationMm - start;
      const to = k === high ? rise : storeys[k + 1].elevationMm - start;
      walk.keepBetween(from, to, rise);
      const perMetre = walk.walls.clutter?.lossPerMetre(
        ax,
        ay,
        bx,
        by,
        Infinity,
        from / rise,
        Math.min(1, to / rise),
      );
      this.racksDb += metres * (perMetre ?? 0);
      left += walk.loss(LEFT, Infinity);
      right += walk.loss(RIGHT, Infinity);
    }
    this.side = left <= right ? LEFT : RIGHT;
    const transformed = metres * model.stretch(Math.min(left, right), slabLoss + this.racksDb);
    return transformed <= limit ? transformed : Infinity;
  }
}

/** Two, because the editor asks about both the building and the floor on show. */
let recent: Tracer[] = [];

export function tracerOf({ rooms, walls, floors, settings }: Plan): Tracer {
  const known = recent.find(
    ({ plan }) =>
      plan.rooms === rooms &&
      plan.walls === walls &&
      plan.settings.radio === settings.radio &&
      sameLevels(plan.floors, floors),
  );
  if (known) return known;
  recent = [new Tracer({ rooms, walls, floors, settings }), ...recent.slice(0, 1)];
  return recent[0];
}
