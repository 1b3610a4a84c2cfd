import { Random } from '../../base/random';
import { type Problem, upTo } from '../state/problem';
import { type Allowance, CoveringLp } from './covering-lp';
import { FloorNeeds, hostNeeds, type Need } from './needs';
import { Separators } from './separators';

const WHOLE = 1e-4;
/** A cut is kept if the shares miss it by this much. */
const LEAST_MISS = 0.05;
const ROOT_ROUNDS = 30;
const FLOOR_TRIES = 4;

/** What the proofs for all choices of gateways have in common. */
export interface Groundwork {
  problem: Problem;
  allowance: Allowance;
  separators: Separators;
  floor: FloorNeeds;
  /** Sets of sites that must hold an AP with a route. */
  targets: { sites: number[]; needsBackup: boolean }[];
  needs: Need[];
}

export function groundworkOf(problem: Problem, leastAps: number, allowance: Allowance): Groundwork {
  const { smallest, crowded } = hostNeeds(problem);
  const needsBackup = problem.plan.settings.surviveFault === true;
  return {
    problem,
    allowance,
    separators: new Separators(problem, allowance),
    floor: new FloorNeeds(problem, allowance),
    targets: [
      ...smallest.map((sites) => ({ sites, needsBackup })),
      ...problem.pinned.map((site) => ({ sites: [site], needsBackup: false })),
    ],
    needs: [...crowded, { sites: upTo(problem.siteCount), aps: leastAps }],
  };
}

/** Proves floors under the installation cost of layouts whose gateways are among the given ones. */
export class BranchAndCut {
  private readonly lp: CoveringLp;
  private readonly random = new Random(1);
  private readonly known = new Set<string>();
  /** Rows that hold only up to a hop limit. */
  private readonly limited: { row: number; hops: number }[] = [];
  /** By site and value: how much fixing it has raised the bound, for each unit of share, and in how many tries. */
  private readonly gains: Float64Array;
  private readonly tries: Int32Array;
  private hops = 0;

  constructor(
    private readonly ground: Groundwork,
    private readonly gateways: number[],
  ) {
    this.lp = new CoveringLp(ground.problem.installCost, ground.allowance);
    this.gains = new Float64Array(2 * ground.problem.siteCount);
    this.tries = new Int32Array(2 * ground.problem.siteCount);
    this.lp.add(gateways, 1);
    for (const { sites, aps } of ground.needs) this.lp.add(sites, aps);
    for (const { sites, needsBackup } of ground.targets)
      this.lp.add(needsBackup ? this.withGatewaysTwice(sites) : sites, needsBackup ? 2 : 1);
  }

  /** A floor for layouts within `hops`. It is over `budget` unless the proof failed or the allowance ran out. */
  floorAbove(budget: number, hops: number): number {
    this.hops = hops;
    for (const cut of this.limited) this.lp.need[cut.row] = hops <= cut.hops ? 1 : 0;
    return this.explore(budget, 0);
  }

  private explore(budget: number, depth: number, onBound?: (bound: number) => void): number {
    const { lp } = this;
    const { allowance, problem } = this.ground;
    if (performance.now() > allowance.deadline) allowance.work = 0;
    let bound = lp.solve(budget);
    for (let round = 0; bound <= budget && allowance.work > 0; round++) {
      if (round >= (depth === 0 ? ROOT_ROUNDS : 1) && this.branchSite() >= 0) break;
      if (!this.addCuts()) break;
      bound = lp.solve(budget);
    }
    onBound?.(bound);
    const site = this.branchSite();
    if (bound > budget || site < 0 || allowance.work <= 0) return bound;

    const share = lp.x[site];
    let floor = Infinity;
    const fixed = [site];
    for (let other = 0; other < problem.siteCount; other++) {
      const ifFlipped = bound + Math.abs(lp.reduced[other]);
      if (other === site || ifFlipped <= budget || !lp.isFree(other)) continue;
      const value = lp.reduced[other] > 0 ? 0 : 1;
      lp.confine(other, value, value);
      fixed.push(other);
      floor = Math.min(floor, ifFlipped);
    }
    for (const value of [1, 0]) {
      lp.confine(site, value, value);
      const learn = (raised: number): void => {
        this.gains[2 * site + value] +=
          Math.max(0, Math.min(raised, budget + WHOLE) - bound) / Math.abs(value - share);
        this.tries[2 * site + value]++;
      };
      floor = Math.min(floor, this.explore(budget, depth + 1, learn));
      if (floor > budget) continue;
      floor = bound;
      break;
    }
    for (const other of fixed) lp.confine(other, 0, 1);
    return floor;
  }

  /** A site not yet tried is thought promising. */
  private gain(site: number, value: number): number {
    const hope = this.ground.problem.installCost[site] / 2 + WHOLE;
    return (this.gains[2 * site + value] + hope) / (this.tries[2 * site + value] + 1);
  }

  private branchSite(): number {
    const { x } = this.lp;
    let best = -1;
    let most = 0;
    for (let site = 0; site < x.length; site++) {
      const score = this.gain(site, 0) * x[site] * this.gain(site, 1) * (1 - x[site]);
      if (x[site] < WHOLE || x[site] > 1 - WHOLE || score <= most || !this.lp.isFree(site)) continue;
      most = score;
      best = site;
    }
    return best;
  }

  /** A gateway never fails, so it is as good as two APs. */
  private withGatewaysTwice(sites: number[]): number[] {
    return [...sites, ...sites.filter((site) => this.gateways.includes(site))];
  }

  private byShare(noise: number): number[] {
    const key = this.lp.x.map(
      (share) => share * (1 + noise * this.random.fraction()) + WHOLE * this.random.fraction(),
    );
    this.ground.allowance.work -= 60 * key.length;
    return upTo(key.length).sort((a, b) => key[b] - key[a]);
  }

  /** Adds rows that every layout meets and the present shares do not. Returns whether it found any. */
  private addCuts(): boolean {
    const { gateways, hops, known } = this;
    const { separators, targets, floor, problem } = this.ground;
    const { x } = this.lp;
    const before = known.size;
    const order = this.byShare(0);
    const roomWithBackup = x.map((share, site) => (gateways.includes(site) ? 2 * share : share));
    separators.focusOn(x);
    for (const { sites, needsBackup } of targets) {
      const need = needsBackup ? 2 : 1;
      const tight = separators.bottleneck(
        gateways,
        sites,
        needsBackup ? roomWithBackup : x,
        need - LEAST_MISS,
      );
      if (!tight) continue;
      const tightLast = [...order.filter((site) => !tight.includes(site)), ...tight];
      const cut = separators.blockers(gateways, sites, problem.siteCount, tightLast);
      this.addIfMissed(needsBackup ? this.withGatewaysTwice(cut) : cut, need);
    }
    if (hops < problem.siteCount)
      for (const { sites } of targets)
        this.addIfMissed(separators.blockers(gateways, sites, hops, order), 1, hops);
    for (let i = 0; i < FLOOR_TRIES && problem.plan.settings.coverage !== undefined; i++) {
      const cut = floor.blockers(i === 0 ? order : this.byShare(i));
      if (cut) this.addIfMissed(cut, 1);
    }
    return known.size > before;
  }

  private addIfMissed(sites: number[], need: number, hops = Infinity): void {
    const { lp } = this;
    if (sites.reduce((sum, site) => sum + lp.x[site], 0) > need - LEAST_MISS) return;
    const key = `${need} ${hops} ${sites.sort((a, b) => a - b)}`;
    if (this.known.has(key)) return;
    this.known.add(key);
    const row = lp.add(sites, need);
    if (hops < Infinity) this.limited.push({ row, hops });
  }
}
