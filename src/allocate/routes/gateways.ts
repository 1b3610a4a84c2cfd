import { CUT_OFF } from '../state/mesh';
import { NONE, type Problem, upTo } from '../state/problem';
import { fewestHops, type ReachableSet, reachableSetMaker } from './reachable-set';

const MOST_GATEWAY_SETS = 300;
/** Table entries to visit for one choice. On a large plan with many candidates, only a sample is weighed. */
const CHOICE_WORK = 40e6;
/** Of the candidates that cover most, this many are also tried for load. */
const SEATED_CHOICES = 4;

const affordableTries = ({ links, covers }: Problem): number =>
  Math.max(8, Math.floor(CHOICE_WORK / (links.to.length + covers.to.length + 1)));

const sampleOf = (sites: number[], count: number): number[] =>
  sites.length <= count
    ? sites
    : upTo(count).map((i) => sites[Math.floor(((i + 0.5) * sites.length) / count)]);

/** Every choice of as many gateways as are allowed, or null when there are too many to try. */
export function fullGatewaySets(problem: Problem): number[][] | null {
  const { candidates, maxGateways } = problem;
  const size = Math.min(maxGateways, candidates.length);
  const count = upTo(Math.min(size, candidates.length - size)).reduce(
    (product, i) => (product * (candidates.length - i)) / (i + 1),
    1,
  );
  if (count > Math.min(affordableTries(problem), size === 1 ? Infinity : MOST_GATEWAY_SETS)) return null;
  if (size === candidates.length) return [candidates];
  const extend = (chosen: number[], from: number): number[][] =>
    chosen.length === size
      ? [chosen]
      : upTo(candidates.length - from - (size - chosen.length - 1)).flatMap((i) =>
          extend([...chosen, candidates[from + i]], from + i + 1),
        );
  return extend([], 0);
}

function leastBy<T>(items: T[], measure: (item: T) => number): T[] {
  const measures = items.map(measure);
  const least = measures.reduce((a, b) => Math.min(a, b), Infinity);
  return items.filter((_, i) => measures[i] === least);
}

const leastShort = (reachableSets: ReachableSet[]): ReachableSet[] =>
  leastBy(reachableSets, (reachable) => reachable.shortfall);

/** A reachable set's shortfall if load were no matter, which is far cheaper to work out. */
function unreached(problem: Problem, gateways: number[]): number {
  const { start, to } = problem.coveredBy;
  const depth = fewestHops(problem, gateways);
  let shortfall = problem.pinned.filter((site) => depth[site] === CUT_OFF).length;
  for (let demand = 0; demand < problem.demandCount; demand++) {
    let i = start[demand];
    while (i < start[demand + 1] && depth[to[i]] === CUT_OFF) i++;
    if (i === start[demand + 1]) shortfall += problem.hosts[demand] + 1;
  }
  return shortfall;
}

class GatewayChooser {
  readonly reachableFrom: (gateways: number[]) => ReachableSet;

  constructor(private readonly problem: Problem) {
    this.reachableFrom = reachableSetMaker(problem);
  }

  /** Single gateways, unless it takes several. */
  choose(): ReachableSet[] {
    const { problem, reachableFrom } = this;
    const { candidates, maxGateways } = problem;
    const tried = sampleOf(candidates, affordableTries(problem));
    const reaching = leastBy(tried, (site) => unreached(problem, [site]));
    const singles = leastShort(
      sampleOf(reaching, Math.ceil(affordableTries(problem) / 8)).map((site) => reachableFrom([site])),
    );
    if (singles[0].shortfall === 0) return singles;
    const goal = reachableFrom(candidates).shortfall;
    if (singles[0].shortfall <= goal) return singles;
    let [best] = singles;
    while (best.shortfall > goal && best.gateways.length < Math.min(maxGateways, candidates.length))
      best = this.withAnother(best);
    for (let i = Math.min(2 * best.gateways.length, 24); i > 0 && best.shortfall > goal; i--) {
      const [first, ...others] = best.gateways;
      [best] = leastShort([
        this.withAnother(reachableFrom(others)),
        { ...best, gateways: [...others, first] },
      ]);
    }
    const everyChoice = (best.shortfall > goal && fullGatewaySets(problem)) || [];
    const hopeful = everyChoice.filter((set) => unreached(problem, set) < best.shortfall);
    return [this.withoutSpares(leastShort([best, ...hopeful.map(reachableFrom)])[0])];
  }

  /** Adds the candidate that helps most, of those near enough to a point that is left out. */
  private withAnother({ gateways, seat, depth }: ReachableSet): ReachableSet {
    const { problem } = this;
    const { start, to } = problem.coveredBy;
    const needed = new Set(problem.pinned.filter((site) => depth[site] === CUT_OFF));
    for (let demand = 0; demand < seat.length; demand++)
      if (seat[demand] === NONE) for (let i = start[demand]; i < start[demand + 1]; i++) needed.add(to[i]);
    const hops = fewestHops(problem, [...needed]);
    const free = problem.candidates.filter((site) => !gateways.includes(site));
    const helpful = free.filter((site) => hops[site] !== CUT_OFF);
    const tried = sampleOf(
      helpful.length > 0 ? helpful : free,
      Math.max(8, Math.floor(affordableTries(problem) / problem.maxGateways)),
    );
    const sets = leastBy(
      tried.map((site) => [...gateways, site]),
      (set) => unreached(problem, set),
    );
    return leastShort(sampleOf(upTo(sets.length), SEATED_CHOICES).map((i) => this.reachableFrom(sets[i])))[0];
  }

  private withoutSpares(reachable: ReachableSet): ReachableSet {
    return reachable.gateways.reduce((best, gateway) => {
      const others = best.gateways.filter((site) => site !== gateway);
      if (others.length === 0 || unreached(this.problem, others) > best.shortfall) return best;
      return leastShort([this.reachableFrom(others), best])[0];
    }, reachable);
  }
}

/**
 * The choices of gateways that serve the most. `preferred` comes first if it is one of them; with `settle`, nothing
 * else is looked at if it serves everyone.
 */
export function bestReachableSets(
  problem: Problem,
  preferred: number[] = [],
  settle = false,
): ReachableSet[] {
  if (problem.candidates.length === 0) return [];
  const chooser = new GatewayChooser(problem);
  const first = preferred.length > 0 ? [chooser.reachableFrom(preferred)] : [];
  return settle && first[0]?.shortfall === 0 ? first : leastShort([...first, ...chooser.choose()]);
}
