import type { Mesh } from '../state/mesh';
import { NONE } from '../state/problem';

/** APs that have a route, but would lose it to one failure. */
export interface Weakness {
  /** The AP whose failure does it, or a gateway if it is the failure of the one link to that. */
  at: number;
  /** The APs behind it are `order[from]` up to `order[to]`. */
  from: number;
  to: number;
}

/** Finds the cut vertices and bridges of the mesh, with all its gateways taken as one root (Hopcroft and Tarjan). */
export class WeakPoints {
  readonly found: Weakness[] = [];
  /** The APs in the order of the walk. */
  readonly order: Int32Array;
  /** By AP: its place in `order`, and the earliest place that its subtree links to; a gateway's is -1. */
  private readonly place: Int32Array;
  private readonly low: Int32Array;
  private readonly nextLink: Int32Array;
  private readonly path: Int32Array;

  constructor(private readonly mesh: Mesh) {
    [this.order, this.place, this.low, this.nextLink, this.path] = [0, 0, 0, 0, 0].map(
      () => new Int32Array(mesh.problem.siteCount),
    );
  }

  find(): Weakness[] {
    const { mesh, place, low, nextLink, path, order, found } = this;
    const { open, gateways } = mesh;
    const { start, end, to } = mesh.neighbours;
    const unseen = place.length;
    found.length = 0;
    for (let i = 0; i < open.size; i++) {
      const ap = open.items[i];
      place[ap] = gateways.has(ap) ? NONE : unseen;
      nextLink[ap] = start[ap];
      mesh.work += 2 * (end[ap] - start[ap]) + 4;
    }
    let seen = 0;
    for (let g = 0; g < gateways.size; g++) {
      path[0] = gateways.items[g];
      for (let top = 0; top >= 0; ) {
        const ap = path[top];
        if (nextLink[ap] < end[ap]) {
          const other = to[nextLink[ap]++];
          if (place[other] !== unseen) low[ap] = Math.min(low[ap], place[other]);
          else {
            place[other] = low[other] = seen;
            order[seen++] = other;
            path[++top] = other;
          }
        } else if (--top >= 0) {
          const parent = path[top];
          const isWeak = top === 0 ? end[ap] - start[ap] < 2 : low[ap] >= place[parent];
          if (isWeak) found.push({ at: parent, from: place[ap], to: seen });
          low[parent] = Math.min(low[parent], low[ap]);
        }
      }
    }
    return found;
  }
}
