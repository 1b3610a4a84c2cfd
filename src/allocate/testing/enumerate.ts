import { spotAt, spotsOf } from '../../plan/spots';
import { bruteDistance } from '../../radio/testing/brute-force';

/**
 * The lowest E of any valid allocation, by trying every range on every battery point; Infinity if there is none.
 * With `apCount` it is the fewest hosts left unserved.
 */
export function optimumOf(plan) {
  const { association, coverage, surviveFault, apCount } = plan.settings;
  const { hostLimit, ranges, weights, maxHops = Infinity, maxGateways = 1 } = plan.settings;
  const sites = plan.points.filter((p) => p.battery);
  const demands = plan.points.filter((p) => p.hosts !== undefined);
  const between = (targets) => sites.map((site) => targets.map((p) => bruteDistance(plan, site, p) - 1e-6));
  const [toSite, toDemand] = [between(sites), between(demands)];

  const spots = coverage === undefined ? { count: 0 } : spotsOf(plan);
  const toSpot = between(Array.from({ length: spots.count }, (_, spot) => spotAt(spots, spot)));

  const serversOf = (range, roots, d) => {
    const reaching = range.flatMap((r, s) => (r > 0 && toDemand[s][d] <= r ? [s] : []));
    if (surviveFault && reaching.length === 1 && !roots.includes(reaching[0])) return [];
    const share = (s) => (toDemand[s][d] + 1e-6) / range[s];
    return reaching.filter(
      (s) => association !== 'loudest' || reaching.every((t) => share(t) > share(s) - 1e-9),
    );
  };
  /** The fewest hosts left out, which without `apCount` is none or Infinity. */
  const leastLost = (servers, next = 0, load = sites.map(() => 0)) => {
    if (next === demands.length) return 0;
    const { hosts } = demands[next];
    let least = Infinity;
    for (const s of servers[next])
      if (least > 0 && load[s] + hosts <= hostLimit)
        least = Math.min(least, leastLost(servers, next + 1, load.with(s, load[s] + hosts)));
    return apCount && least > hosts ? Math.min(least, hosts + leastLost(servers, next + 1, load)) : least;
  };
  const coversFloor = (range) =>
    spots.count === 0 ||
    toSpot[0].filter((_, spot) => range.some((r, s) => r > 0 && toSpot[s][spot] <= r)).length >=
      spots.count * (coverage - 1e-9);
  const survives = (range, open, roots) =>
    open.every(
      (s) =>
        roots.includes(s) ||
        (open.filter((t) => t !== s && toSite[s][t] <= Math.min(range[s], range[t])).length > 1 &&
          hopsFrom(
            range,
            open.filter((t) => t !== s),
            roots,
          ) < Infinity),
    );
  const hopsFrom = (range, open, roots) => {
    let reached = roots;
    for (let hops = 0; hops < open.length; hops++) {
      if (reached.length === open.length) return hops;
      const known = reached;
      reached = open.filter((s) =>
        known.some((t) => s === t || toSite[s][t] <= Math.min(range[s], range[t])),
      );
    }
    return Infinity;
  };
  const subsets = (items) => items.reduce((sets, item) => sets.flatMap((set) => [set, [...set, item]]), [[]]);

  let best = Infinity;
  const choices = sites.reduce(
    (all, site) =>
      all.flatMap((range) => [...(site.battery.pinned ? [] : [0]), ...ranges].map((r) => [...range, r])),
    [[]],
  );
  for (const range of choices) {
    const open = range.flatMap((r, s) => (r > 0 ? [s] : []));
    const sum = (value) => open.reduce((total, s) => total + value(s), 0);
    const base =
      weights.alpha * sum((s) => sites[s].battery.cost) +
      (weights.gamma * sum((s) => range[s])) / open.length;
    if (apCount ? open.length !== apCount : !(base < best) || !coversFloor(range)) continue;
    const rootSets = subsets(open.filter((s) => sites[s].battery.gateway)).filter(
      (set) => set.length > 0 && set.length <= maxGateways,
    );
    for (const roots of rootSets) {
      const hops = hopsFrom(range, open, roots);
      const cost = apCount ? 0 : base + weights.beta * hops;
      if (hops === Infinity || hops > maxHops || cost >= best) continue;
      if (surviveFault && !survives(range, open, roots)) continue;
      best = Math.min(best, cost + leastLost(demands.map((_, d) => serversOf(range, roots, d))));
    }
  }
  return best;
}
