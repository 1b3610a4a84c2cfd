import { asPart, type Job } from '../../base/job';
import type { Random } from '../../base/random';
import { entryOf } from '../../radio/reach';
import { ChainSeater } from '../association/chain-seater';
import { associateByMovesAndSwaps, seatNearest } from '../association/nearest-ap';
import type { ReachableSet } from '../routes/reachable-set';
import { type Best, COST_TOLERANCE } from '../state/best';
import type { Mesh } from '../state/mesh';
import { NONE, type Problem } from '../state/problem';
import { firstStage, joinableSites } from './greedy';

export const PAPER_ITERATIONS = 10_000;

/** Bounds the search for room, so that an iteration on a large plan stays local. */
const MOST_MOVERS = 100;

/** A quick test that most APs fail: each of its points has another AP. */
export function othersCoverFor(mesh: Mesh, ap: number): boolean {
  const { start, end } = mesh.servers;
  for (let demand = mesh.firstSeated[ap]; demand !== NONE; demand = mesh.nextSeated[demand])
    if (end[demand] - start[demand] < 2) return false;
  return true;
}

/** III-B1: add a random linked site, reassociate, and remove every AP that can then go. */
function tryNewSite(mesh: Mesh, seater: ChainSeater, random: Random): void {
  const { topLevel, isPinned, maxHops } = mesh.problem;
  const joinable = joinableSites(mesh);
  const added = joinable.length > 0 ? random.pick(joinable) : NONE;
  if (added !== NONE) mesh.setLevel(added, topLevel);
  associateByMovesAndSwaps(mesh);
  let cost = mesh.cost(mesh.route());
  for (const ap of random.shuffle(mesh.open.toArray())) {
    if (ap === added || mesh.gateways.has(ap) || isPinned[ap] || !othersCoverFor(mesh, ap)) continue;
    mesh.beginTrial();
    mesh.setLevel(ap, NONE);
    const hops = seatNearest(mesh) || seater.seatAll(MOST_MOVERS) ? mesh.route() : Infinity;
    if (hops <= maxHops && mesh.cost(hops) < cost - COST_TOLERANCE) {
      cost = mesh.cost(hops);
      mesh.keepTrial();
    } else mesh.undoTrial();
  }
}

/** III-B2: the least range that keeps the AP's own hosts, and adds no hop to any route. */
export function lowerPower(mesh: Mesh, ap: number): void {
  const { coveredBy } = mesh.problem;
  const levelFor = (demand: number): number => coveredBy.level[entryOf(coveredBy, demand, ap)];
  const forHosts = mesh.seatedAt(ap).reduce((most, demand) => Math.max(most, levelFor(demand)), 0);
  const present = mesh.level[ap];
  if (forHosts === present) return;
  const hopSum = (): number => {
    mesh.route();
    return mesh.open.toArray().reduce((sum, site) => sum + mesh.depth[site], 0);
  };
  const before = hopSum();
  for (let level = forHosts; level <= present; level++) {
    mesh.setLevel(ap, level);
    if (hopSum() === before) return;
  }
}

function* improve(mesh: Mesh, iterations: number, random: Random, best: Best): Job {
  const seater = new ChainSeater(mesh);
  for (let i = 0; i < iterations; i++) {
    if (random.below(2) === 0) tryNewSite(mesh, seater, random);
    else lowerPower(mesh, mesh.open.items[random.below(mesh.open.size)]);
    best.offer(mesh, mesh.route());
    yield i / iterations;
  }
}

/** The paper's section III, once for each choice of gateway. With no iterations it is the first stage alone. */
export function* paperAlgorithm(
  problem: Problem,
  reachableSets: ReachableSet[],
  iterations: number,
  random: Random,
  best: Best,
): Job {
  for (const [i, reachable] of reachableSets.entries()) {
    const from = i / reachableSets.length;
    const mesh = yield* asPart(firstStage(problem, reachable), from, from);
    best.offer(mesh, mesh.route());
    yield* asPart(improve(mesh, iterations, random, best), from, (i + 1) / reachableSets.length);
  }
}
