import { bruteDistance } from '../../radio/testing/brute-force';

/** The lowest E of any valid allocation, by trying every range on every battery point; Infinity if there is none. */
export function optimumOf(plan) {
  const { hostLimit, ranges, weights, maxHops = Infinity, maxGateways = 1 } = plan.settings;
  const sites = plan.points.filter((p) => p.battery);
  const demands = plan.points.filter((p) => p.hosts !== undefined);
  const between = (targets) => sites.map((site) => targets.map((p) => bruteDistance(plan, site, p) - 1e-6));
  const [toSite, toDemand] = [between(sites), between(demands)];

  const canSeat = (range, next = 0, load = range.map(() => 0)) =>
    next === demands.length ||
    range.some((r, s) => {
      const after = load[s] + demands[next].hosts;
      return (
        r > 0 && toDemand[s][next] <= r && after <= hostLimit && canSeat(range, next + 1, load.with(s, after))
      );
    });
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
    if (!(base < best)) continue;
    const rootSets = subsets(open.filter((s) => sites[s].battery.gateway)).filter(
      (set) => set.length > 0 && set.length <= maxGateways,
    );
    const hops = Math.min(...rootSets.map((roots) => hopsFrom(range, open, roots)));
    if (hops < Infinity && hops <= maxHops && base + weights.beta * hops < best && canSeat(range))
      best = base + weights.beta * hops;
  }
  return best;
}
