import { leastHopsFrom } from '../bounds/bounds';
import { coverHosts } from '../paper/greedy';
import type { ReachableSet } from '../routes/reachable-set';
import { seatEveryone, startMesh } from '../routes/relays';
import type { Mesh } from '../state/mesh';
import type { Problem } from '../state/problem';

export interface Start {
  reachable: ReachableSet;
  /** No layout from these gateways has fewer. */
  leastHops: number;
}

/** The most central gateways first. Sets that serve other points than the first does are dropped. */
export function startsFrom(problem: Problem, reachableSets: ReachableSet[]): Start[] {
  const starts = reachableSets
    .map((reachable) => ({
      reachable,
      leastHops: leastHopsFrom(problem, reachable.depth, reachable.demands, 1),
    }))
    .sort((a, b) => a.leastHops - b.leastHops);
  const { demands } = starts[0].reachable;
  return starts.filter(
    ({ reachable }) =>
      reachable.demands.length === demands.length &&
      reachable.demands.every((demand, i) => demand === demands[i]),
  );
}

export function* freshMesh(problem: Problem, reachable: ReachableSet): Generator<undefined, Mesh> {
  const mesh = startMesh(problem, reachable);
  yield* coverHosts(mesh, reachable);
  seatEveryone(mesh, reachable);
  return mesh;
}
