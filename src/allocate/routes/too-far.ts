import type { Random } from '../../base/random';
import { CUT_OFF, type Mesh } from '../state/mesh';

const MOST_STEPS_BACK = 64;

/** Routes the mesh, and adds up the hops over the limit. An AP with no route counts as `cutOffHops`. */
export function hopsOverLimit(mesh: Mesh, mostHops: number, cutOffHops: number): number {
  if (mesh.route() <= mostHops) return 0;
  let excess = 0;
  for (let i = 0; i < mesh.open.size; i++) {
    const depth = mesh.depth[mesh.open.items[i]];
    if (depth > mostHops) excess += depth === CUT_OFF ? cutOffHops : depth - mostHops;
  }
  mesh.work += mesh.open.size;
  return excess;
}

/** Copies each AP's depth as last routed into `depth`, and adds those beyond the limit to `tooFar`. */
export function noteDepths(mesh: Mesh, mostHops: number, depth: Int32Array, tooFar: number[]): void {
  for (let i = 0; i < mesh.open.size; i++) {
    const ap = mesh.open.items[i];
    depth[ap] = mesh.depth[ap];
    if (mesh.depth[ap] > mostHops) tooFar.push(ap);
  }
  mesh.work += mesh.open.size;
}

/** An AP a random number of random steps from `from` towards a gateway. */
export function somewhereOnRoute(mesh: Mesh, depth: Int32Array, from: number, random: Random): number {
  const { start, end, to } = mesh.neighbours;
  let ap = from;
  for (let steps = random.below(Math.min(depth[from], MOST_STEPS_BACK) + 1); steps > 0; steps--) {
    let next = ap;
    for (let i = start[ap], seen = 0; i < end[ap]; i++)
      if ((depth[to[i]] < depth[ap] || depth[ap] === CUT_OFF) && random.below(++seen) === 0) next = to[i];
    ap = next;
  }
  return ap;
}
