import type { Allocation } from '../../plan/plan';
import { ChainSeater } from '../association/chain-seater';
import { nearestServer } from '../association/nearest-ap';
import { layoutFrom } from '../state/allocation';
import { CUT_OFF, meshOf } from '../state/mesh';
import { demandOf, NONE, type Problem, siteOf, upTo } from '../state/problem';

/** What would break without an AP, if the others stayed at their ranges and shared its hosts out as best they can. */
export interface Impact {
  /** Ids of points that no other AP reaches. */
  uncovered: string[];
  /** APs that would have to take the hosts for whom there is no room, and their loads then. */
  overloaded: { point: string; load: number }[];
  /** APs left with no route. */
  cutOff: string[];
  /** The greatest hop count among the APs that still have one. */
  hops: number;
}

export function impactOfRemoving(problem: Problem, allocation: Allocation, point: string): Impact {
  const mesh = meshOf(problem, layoutFrom(problem, allocation));
  const site = upTo(problem.siteCount).find((each) => siteOf(problem, each).id === point);
  if (site !== undefined) mesh.setLevel(site, NONE);
  new ChainSeater(mesh).seatAll();
  mesh.route();
  const uncovered: string[] = [];
  for (const demand of mesh.waiting.toArray()) {
    const nearest = nearestServer(mesh, demand);
    if (nearest === NONE) uncovered.push(demandOf(problem, demand).id);
    else mesh.setSeat(demand, nearest);
  }
  const aps = mesh.open.toArray();
  return {
    uncovered,
    overloaded: aps
      .filter((ap) => mesh.load[ap] > problem.hostLimit)
      .map((ap) => ({ point: siteOf(problem, ap).id, load: mesh.load[ap] })),
    cutOff: aps.filter((ap) => mesh.depth[ap] === CUT_OFF).map((ap) => siteOf(problem, ap).id),
    hops: aps.reduce((most, ap) => (mesh.depth[ap] === CUT_OFF ? most : Math.max(most, mesh.depth[ap])), 0),
  };
}
