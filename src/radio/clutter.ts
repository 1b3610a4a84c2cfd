import type { Box } from '../geometry/box';
import { boxAround, boxAt, boxesOverlap, centreOf, heightOf, widthOf } from '../geometry/box';
import type { Corner } from '../geometry/polygon';
import { boxOfPolygon } from '../geometry/polygon';
import type { Vec } from '../geometry/vec';
import { toMm } from '../geometry/vec';
import type { Room } from '../plan/plan';
import { holdsRacks } from '../plan/plan';

/** Rooms in one leaf of the tree. */
const LEAF_SIZE = 1;

interface Stack {
  /** x, y pairs in mm, the first again at the end. */
  outline: Float64Array;
  box: Box;
  dbPerMetre: number;
}

/** One floor's rooms that have `dbPerMetre`, in a tree of boxes. It allocates nothing per query. */
export class Clutter {
  /** In depth-first order: each node's box, and the node that follows all under it. A leaf has stacks. */
  private readonly boxes: Float64Array;
  private readonly after: number[] = [];
  private readonly stacks: Stack[][] = [];
  private readonly cuts: Float64Array;

  /** Undefined for a floor that has none. */
  static of(rooms: readonly Room[]): Clutter | undefined {
    const racks = rooms.filter(holdsRacks);
    return racks.length > 0 ? new Clutter(racks) : undefined;
  }

  private constructor(racks: Room[]) {
    const stacks = racks.map(({ polygon, dbPerMetre = 0 }): Stack => {
      const inMm = polygon.map(([x, y]): Corner => [toMm(x), toMm(y)]);
      return { outline: Float64Array.from([...inMm, inMm[0]].flat()), box: boxOfPolygon(inMm), dbPerMetre };
    });
    const boxes: number[] = [];
    this.grow(stacks, boxes);
    this.boxes = Float64Array.from(boxes);
    this.cuts = new Float64Array(racks.reduce((most, { polygon }) => Math.max(most, polygon.length), 0));
  }

  isNear({ x, y }: Vec, mm: number): boolean {
    const [minX, minY, maxX, maxY] = this.boxes;
    return boxesOverlap(boxAt({ x, y }, mm), { minX, minY, maxX, maxY });
  }

  /**
   * The loss for each metre of the whole line, of its part between the shares `from` and `to`. It may stop at anything
   * over `most`.
   */
  lossPerMetre(ax: number, ay: number, bx: number, by: number, most = Infinity, from = 0, to = 1): number {
    const { boxes, after, stacks } = this;
    const dx = bx - ax;
    const dy = by - ay;
    const minX = dx > 0 ? ax : bx;
    const maxX = dx > 0 ? bx : ax;
    const minY = dy > 0 ? ay : by;
    const maxY = dy > 0 ? by : ay;
    let loss = 0;
    for (let node = 0; node < after.length; ) {
      const at = 4 * node;
      if (boxes[at] > maxX || boxes[at + 2] < minX || boxes[at + 1] > maxY || boxes[at + 3] < minY) {
        node = after[node];
        continue;
      }
      const own = stacks[node++];
      for (let i = 0; i < own.length; i++)
        loss += own[i].dbPerMetre * this.shareIn(own[i].outline, ax, ay, dx, dy, from, to);
      if (loss > most) break;
    }
    return loss;
  }

  private shareIn(
    outline: Float64Array,
    ax: number,
    ay: number,
    dx: number,
    dy: number,
    from: number,
    to: number,
  ): number {
    const { cuts } = this;
    // A line straight up is told inside or out by a ray along x.
    const isUpright = dx === 0 && dy === 0;
    const ux = isUpright ? 1 : dx;
    // A line along an edge counts as a hair further in x, and then in y, as a point on an edge does.
    const tie = dy === 0 ? -ux : dy;
    let count = 0;
    let x1 = outline[0] - ax;
    let y1 = outline[1] - ay;
    let p = ux * y1 - dy * x1;
    for (let i = 2; i < outline.length; i += 2) {
      const x2 = outline[i] - ax;
      const y2 = outline[i + 1] - ay;
      const q = ux * y2 - dy * x2;
      if ((p || tie) > 0 !== (q || tie) > 0) {
        const share = (x1 * y2 - y1 * x2) / (q - p);
        const cut = isUpright ? (share > 0 ? to : from) : Math.max(from, Math.min(to, share));
        let slot = count++;
        for (; slot > 0 && cuts[slot - 1] > cut; slot--) cuts[slot] = cuts[slot - 1];
        cuts[slot] = cut;
      }
      x1 = x2;
      y1 = y2;
      p = q;
    }
    let inside = 0;
    for (let i = 1; i < count; i += 2) inside += cuts[i] - cuts[i - 1];
    return inside;
  }

  private grow(stacks: Stack[], boxes: number[]): void {
    const node = this.after.push(0) - 1;
    const corners = stacks.flatMap(({ box }) => [
      { x: box.minX, y: box.minY },
      { x: box.maxX, y: box.maxY },
    ]);
    const { minX, minY, maxX, maxY } = boxAround(corners) ?? stacks[0].box;
    boxes.push(minX, minY, maxX, maxY);
    this.stacks.push(stacks.length <= LEAF_SIZE ? stacks : []);
    if (stacks.length > LEAF_SIZE) {
      const spread = boxAround(stacks.map(({ box }) => centreOf(box))) ?? stacks[0].box;
      const axis = widthOf(spread) > heightOf(spread) ? 'x' : 'y';
      const sorted = stacks.toSorted((a, b) => centreOf(a.box)[axis] - centreOf(b.box)[axis]);
      this.grow(sorted.slice(0, stacks.length >> 1), boxes);
      this.grow(sorted.slice(stacks.length >> 1), boxes);
    }
    this.after[node] = this.after.length;
  }
}
