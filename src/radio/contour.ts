import { distanceToSegment } from '../geometry/segment';
import { toMm, type Vec } from '../geometry/vec';
import { contourByRays } from './ray-contour';
import type { Walls } from './walls';

/** Metres of coverage drawn beyond the plan; further out it would only clutter the picture. */
export const OVERLAY_MARGIN = 1.5;

/** How far a drawn arc may lie inside the true one. */
const ARC_TOLERANCE_MM = 10;

/** A wall as seen from the AP, over the angles `from` to `to`. */
interface Sighting {
  wall: number;
  from: number;
  to: number;
  nearestMm: number;
  /** The wall's line lies `offsetMm` away along the unit normal. */
  offsetMm: number;
  normalX: number;
  normalY: number;
}

/** What ends the reach in some direction: a wall, or an arc of this radius in mm. */
type Edge = Sighting | number;

interface Piece {
  from: number;
  to: number;
  edge: Edge;
}

const radiusOf = (edge: Edge, cos: number, sin: number): number =>
  typeof edge === 'number' ? edge : edge.offsetMm / (edge.normalX * cos + edge.normalY * sin);

const arcStep = (radiusMm: number): number => Math.min(0.3, Math.sqrt((8 * ARC_TOLERANCE_MM) / radiusMm));

/** Each wall is split at its nearest point, so that its distance only rises or only falls within a wedge. */
function sightingsFrom(walls: Walls, origin: Vec, rangeMm: number): Sighting[] {
  const { x, y } = origin;
  const sightings: Sighting[] = [];
  for (const wall of walls.grid.near({
    minX: x - rangeMm,
    minY: y - rangeMm,
    maxX: x + rangeMm,
    maxY: y + rangeMm,
  })) {
    const segment = walls.segments[wall];
    const nearestMm = distanceToSegment(segment, origin);
    const cross = (segment.x1 - x) * (segment.y2 - y) - (segment.y1 - y) * (segment.x2 - x);
    if (cross === 0 || nearestMm > rangeMm) continue;
    const scale = Math.sign(cross) / walls.length[wall];
    const normalX = (segment.y2 - segment.y1) * scale;
    const normalY = (segment.x1 - segment.x2) * scale;
    const foot = Math.atan2(normalY, normalX);
    const add = (from: number, to: number): void => {
      const cuts = from < foot && foot < to ? [from, foot, to] : [from, to];
      for (let i = 1; i < cuts.length; i++)
        sightings.push({
          wall,
          from: cuts[i - 1],
          to: cuts[i],
          nearestMm,
          offsetMm: cross * scale,
          normalX,
          normalY,
        });
    };
    const first = Math.atan2(segment.y1 - y, segment.x1 - x);
    const second = Math.atan2(segment.y2 - y, segment.x2 - x);
    const from = cross > 0 ? first : second;
    const to = cross > 0 ? second : first;
    if (from - to > 1e-9) {
      add(from, Math.PI);
      add(-Math.PI, to);
    } else add(from, to);
  }
  return sightings.sort((a, b) => a.from - b.from);
}

/** Sweeps round the AP. Between two wall ends the same walls are in the way, so the edge is a few lines and arcs. */
class Sweep {
  readonly pieces: Piece[] = [];
  /** The walls across the present wedge, nearest first. */
  private active: Sighting[] = [];
  private readonly hits: Sighting[] = [];
  private readonly hitMm: number[] = [];

  constructor(
    private readonly walls: Walls,
    private readonly rangeMm: number,
  ) {}

  run(sightings: Sighting[]): void {
    const step = arcStep(this.rangeMm);
    let next = 0;
    for (let from = -Math.PI; from < Math.PI; ) {
      for (; next < sightings.length && sightings[next].from <= from; next++) this.enter(sightings[next]);
      this.active = this.active.filter((sighting) => sighting.to > from);
      let to = Math.min(Math.PI, from + step, sightings[next]?.from ?? Math.PI);
      for (const sighting of this.active) to = Math.min(to, sighting.to);
      this.divide(from, this.edgeAt(from), to, this.edgeAt(to));
      from = to;
    }
  }

  private enter(sighting: Sighting): void {
    let at = this.active.length;
    for (; at > 0 && this.active[at - 1].nearestMm > sighting.nearestMm; at--)
      this.active[at] = this.active[at - 1];
    this.active[at] = sighting;
  }

  private divide(from: number, first: Edge, to: number, last: Edge): void {
    const middle = (from + to) / 2;
    const edge = this.edgeAt(middle);
    if ((edge === first && edge === last) || (to - from) * this.rangeMm < 0.5) {
      const previous = this.pieces.at(-1);
      if (previous?.edge === edge) previous.to = to;
      else this.pieces.push({ from, to, edge });
    } else {
      this.divide(from, first, middle, edge);
      this.divide(middle, edge, to, last);
    }
  }

  private isHidden(wall: number): boolean {
    for (const other of this.active)
      if (other.wall > wall && this.walls.coincide(wall, other.wall)) return true;
    return false;
  }

  private edgeAt(angle: number): Edge {
    const { hits, hitMm, walls } = this;
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    let edge: Edge = this.rangeMm;
    let reachMm = this.rangeMm;
    let count = 0;
    for (const sighting of this.active) {
      if (sighting.nearestMm >= reachMm) break;
      const mm = radiusOf(sighting, cos, sin);
      if (mm >= reachMm || walls.loss[sighting.wall] === 0 || this.isHidden(sighting.wall)) continue;
      let at = count++;
      for (; at > 0 && hitMm[at - 1] > mm; at--) {
        hits[at] = hits[at - 1];
        hitMm[at] = hitMm[at - 1];
      }
      hits[at] = sighting;
      hitMm[at] = mm;
      reachMm = this.rangeMm;
      for (let i = 0, loss = 0; i < count && hitMm[i] < reachMm; i++) {
        loss += walls.loss[hits[i].wall];
        const beyondMm = this.rangeMm / walls.model.stretch(loss);
        edge = beyondMm > hitMm[i] ? beyondMm : hits[i];
        reachMm = Math.max(beyondMm, hitMm[i]);
      }
    }
    return edge;
  }
}

/** The outline of all that an AP at `centre` reaches: x, y pairs in metres. */
export function contourOf(walls: Walls, centre: Vec, range: number): Float64Array {
  const origin = { x: toMm(centre.x), y: toMm(centre.y) };
  if (walls.clutter?.isNear(origin, range * 1000)) return contourByRays(walls, centre, range);
  const sweep = new Sweep(walls, range * 1000);
  sweep.run(sightingsFrom(walls, origin, range * 1000));
  const outline: number[] = [];
  for (const { from, to, edge } of sweep.pieces) {
    const steps = typeof edge === 'number' ? Math.ceil((to - from) / arcStep(edge)) : 1;
    for (let i = 0; i <= steps; i++) {
      const angle = from + ((to - from) * i) / steps;
      const radius = Math.min(range * 1000, Math.abs(radiusOf(edge, Math.cos(angle), Math.sin(angle))));
      const x = (origin.x + radius * Math.cos(angle)) / 1000;
      const y = (origin.y + radius * Math.sin(angle)) / 1000;
      const repeats =
        Math.abs(x - outline[outline.length - 2]) + Math.abs(y - outline[outline.length - 1]) < 1e-4;
      if (!repeats) outline.push(x, y);
    }
  }
  return Float64Array.from(outline);
}
