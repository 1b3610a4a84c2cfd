import type { Highs } from 'highs';
import { Random } from '../../base/random';
import { targetsOf } from '../../radio/reach';
import { ChainSeater } from '../association/chain-seater';
import { costStep, leastHopsFrom } from '../bounds/bounds';
import type { Bounds } from '../outcome';
import { fullGatewaySets } from '../routes/gateways';
import { fewestHops } from '../routes/reachable-set';
import type { Best } from '../state/best';
import { CUT_OFF, Mesh, meshOf } from '../state/mesh';
import { type Problem, upTo } from '../state/problem';
import { Milp, sumOf } from './milp';

const CUT_ROUNDS = 12;

/** A floor under the cost of hitting every cut and, if it was proven least, the sites that do so. */
interface Hit {
  cost: number;
  chosen?: Uint8Array;
}

/**
 * Proves floors under installation cost and hops with a program that has only one binary a site. HiGHS picks the
 * cheapest sites that hit every known cut. If they make no mesh, they are padded out with all the sites that still
 * make none, and one of the rest is needed: a new cut. Load enters only as the least number of APs.
 */
export class CutProver {
  private readonly cuts: number[][];
  private readonly gatewaySets: number[][];
  private readonly demands: number[];
  private readonly random = new Random(1);

  constructor(
    private readonly highs: Highs,
    private readonly problem: Problem,
    private readonly best: Best,
    private readonly bounds: Bounds,
  ) {
    this.demands = upTo(problem.demandCount);
    this.gatewaySets = fullGatewaySets(problem) ?? [problem.candidates];
    const coverers = this.demands.map((demand) => Array.from(targetsOf(problem.coveredBy, demand)));
    this.cuts = [problem.candidates, ...problem.pinned.map((site) => [site]), ...coverers];
  }

  /** A floor under α × installation cost + β × hops, for layouts of up to `mostHops`. It may improve `best`. */
  floor(mostHops: number, deadline: number): number {
    const { problem, bounds } = this;
    const { alpha, beta } = problem.weights;
    let leastCost = bounds.installCost;
    let floor = Infinity;
    let hit: Hit | undefined;
    // A cut that holds for some hop limit holds for every lower one.
    for (let hops = mostHops; hops >= bounds.hops; hops--) {
      const isSettled = (): boolean => alpha * leastCost + beta * hops >= this.worthOfBest() - 1e-7;
      while (!isSettled() && performance.now() < deadline) {
        hit ??= this.cheapestHit(deadline);
        const { cost, chosen } = hit;
        leastCost = Math.max(leastCost, cost);
        if (!chosen || isSettled()) break;
        if (this.gatewaysFor(chosen, hops)) {
          this.offer(chosen, hops);
          break;
        }
        this.addCuts(chosen, hops, deadline);
        hit = undefined;
      }
      floor = Math.min(floor, alpha * leastCost + beta * hops);
    }
    return floor;
  }

  private worthOfBest(): number {
    const { problem, best } = this;
    if (!best.layout) return Infinity;
    return (
      problem.weights.alpha * best.installCost + problem.weights.beta * meshOf(problem, best.layout).route()
    );
  }

  private cheapestHit(deadline: number): Hit {
    const { installCost, siteCount } = this.problem;
    const milp = new Milp();
    const open = upTo(siteCount).map((site) => milp.variable(installCost[site], 1, true));
    milp.row(this.bounds.aps, sumOf(open), Infinity);
    for (const cut of this.cuts) milp.row(1, sumOf(cut), Infinity);
    const { status, values, bound } = milp.solve(this.highs, (deadline - performance.now()) / 1000, {});
    const step = costStep(installCost);
    const cost = step > 0 && bound < Infinity ? Math.ceil(bound / step - 1e-5) * step : bound - 1e-7;
    return {
      cost,
      chosen:
        status === 'optimal' && values ? Uint8Array.from(values, (value) => Math.round(value)) : undefined,
    };
  }

  /** Gateways from which the chosen sites cover everything within the hop limit. */
  private gatewaysFor(chosen: Uint8Array, hops: number): number[] | undefined {
    return this.gatewaySets
      .map((set) => set.filter((site) => chosen[site]))
      .find(
        (set) =>
          set.length > 0 &&
          leastHopsFrom(this.problem, this.depthsIn(chosen, set, hops), this.demands, 1) <= hops,
      );
  }

  private depthsIn(chosen: Uint8Array, gateways: number[], hops: number): Int32Array {
    return fewestHops(this.problem, gateways, hops, (site) => chosen[site] === 1).map((depth, site) =>
      chosen[site] ? depth : CUT_OFF,
    );
  }

  /** Each round takes a site from every new cut and goes on, so that the cuts spread over the plan. */
  private addCuts(first: Uint8Array, hops: number, deadline: number): void {
    const { random } = this;
    for (let round = 0; round < CUT_ROUNDS && performance.now() < deadline; round++) {
      const chosen = first.slice();
      do {
        const padded = chosen.slice();
        const cut = random.shuffle(upTo(chosen.length).filter((site) => !chosen[site])).filter((site) => {
          padded[site] = 1;
          if (this.gatewaysFor(padded, hops)) padded[site] = 0;
          return padded[site] === 0;
        });
        const key = cut.sort((a, b) => a - b).join();
        if (!this.cuts.some((other) => other.length === cut.length && other.join() === key))
          this.cuts.push(cut);
        if (cut.length === 0) return;
        chosen[random.pick(cut)] = 1;
      } while (!this.gatewaysFor(chosen, hops) && performance.now() < deadline);
    }
  }

  private offer(chosen: Uint8Array, hops: number): void {
    const { problem } = this;
    const gateways = this.gatewaysFor(chosen, hops) ?? [];
    const mesh = new Mesh(problem, this.demands);
    this.depthsIn(chosen, gateways, hops).forEach((depth, site) => {
      if (depth <= hops) mesh.setLevel(site, problem.topLevel);
    });
    for (const site of gateways) mesh.setGateway(site, true);
    if (gateways.length <= problem.maxGateways && new ChainSeater(mesh).seatAll())
      this.best.offer(mesh, mesh.route());
  }
}
