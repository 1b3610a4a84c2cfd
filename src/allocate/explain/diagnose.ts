import { targetsOf } from '../../radio/reach';
import type { Fault, SearchFaultKind } from '../fault';
import { fewestHops } from '../routes/reachable-set';
import { CUT_OFF, type Mesh } from '../state/mesh';
import { demandOf, type Layout, NONE, type Problem, siteOf, upTo } from '../state/problem';
import { ruleFaults } from './rule-faults';

/**
 * Follows a waiting demand to its sites, their demands, their sites and so on. If that closed group holds more
 * hosts than its sites can carry, no allocation exists. Where all points are one size this test is complete.
 */
function provenShortOfRoom(problem: Problem, layout: Layout, waiting: number[], depth: Int32Array): boolean {
  const { coveredBy, covers, hosts, hostLimit } = problem;
  const demands = new Set(waiting);
  const sites = new Set<number>();
  let total = 0;
  let smallest = Infinity;
  for (const demand of demands) {
    total += hosts[demand];
    smallest = Math.min(smallest, hosts[demand]);
    for (const site of targetsOf(coveredBy, demand)) {
      if (sites.has(site) || depth[site] === CUT_OFF) continue;
      sites.add(site);
      for (const other of targetsOf(covers, site))
        if (layout.seat[other] === site && hosts[other] > 0) demands.add(other);
    }
  }
  return total > sites.size * hostLimit || demands.size > sites.size * Math.floor(hostLimit / smallest);
}

/** Says why each point that the layout leaves out is left out. */
export function diagnose(problem: Problem, mesh: Mesh): Fault[] {
  const layout = mesh.snapshot();
  const { coveredBy, hosts, hostLimit, candidates } = problem;
  const fromChosen = fewestHops(problem, layout.gateways);
  const fromAny = fewestHops(problem, candidates);
  const withoutLimit = fewestHops(problem, candidates, Infinity);
  const routeFault = (sites: ArrayLike<number>): SearchFaultKind | null => {
    const reachedIn = (depth: Int32Array): boolean =>
      Array.from(sites).some((site) => depth[site] !== CUT_OFF);
    if (sites.length === 0) return 'out-of-reach';
    if (!reachedIn(withoutLimit)) return 'cut-off';
    if (!reachedIn(fromAny)) return 'too-many-hops';
    return reachedIn(fromChosen) ? null : 'too-few-gateways';
  };

  const atFault = new Map<SearchFaultKind, Set<string>>();
  const blame = (kind: SearchFaultKind, id: string): void => {
    atFault.set(kind, (atFault.get(kind) ?? new Set<string>()).add(id));
  };
  if (!candidates.some((site) => siteOf(problem, site).battery?.gateway))
    atFault.set('no-gateway', new Set());
  for (const site of problem.pinned)
    if (layout.level[site] === NONE) blame(routeFault([site]) ?? 'not-found', siteOf(problem, site).id);
  const crowded: number[] = [];
  for (const demand of upTo(problem.demandCount)) {
    if (layout.seat[demand] !== NONE || problem.plan.settings.apCount !== undefined) continue;
    const kind = hosts[demand] > hostLimit ? 'over-limit' : routeFault(targetsOf(coveredBy, demand));
    if (kind) blame(kind, demandOf(problem, demand).id);
    else crowded.push(demand);
  }
  if (crowded.length > 0) {
    const shortWith = (depth: Int32Array): boolean => provenShortOfRoom(problem, layout, crowded, depth);
    const kind = shortWith(fromAny)
      ? 'no-capacity'
      : shortWith(fromChosen)
        ? 'too-few-gateways'
        : 'not-found';
    for (const demand of crowded) blame(kind, demandOf(problem, demand).id);
  }
  const faults = [...atFault].map(([kind, ids]) => ({ kind, points: [...ids] }));
  return [...faults, ...ruleFaults(mesh)];
}
