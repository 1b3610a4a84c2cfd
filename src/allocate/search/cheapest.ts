import type { Random } from '../../base/random';
import { costStep, fullBounds, quickBounds } from '../bounds/bounds';
import type { Bounds } from '../outcome';
import type { ReachableSet } from '../routes/reachable-set';
import { type Best, COST_TOLERANCE } from '../state/best';
import { type Layout, NONE, type Problem } from '../state/problem';
import type { Effort } from './effort';
import { type Found, type Goal, openGoals, worthOf } from './goals';
import { Polish } from './polish';
import { freshMesh, type Start, startsFrom } from './start';
import { type Temper, temperFor } from './temper';
import { Workbench } from './workbench';

/** Where each stage ends, as a share of the effort. Cost and hops go on late while they still gain. */
const ENDS = {
  valid: 0.3,
  routes: 0.05,
  liveCost: 0.15,
  cost: 0.55,
  hops: 0.65,
  lateHops: 0.85,
  range: 0.95,
};
/** A partial layout only has to show what is wrong. */
const PARTIAL_SHARE = 0.15;
/** How long one goal is pursued before another is tried: at most, and the first time. */
const PATIENCE_PER_AP = 0.25e6;
const FIRST_PATIENCE_PER_AP = 0.1e6;

const RANGE_PATIENCE_PER_AP = 0.3e6;
/** Of the work left for ranges, where they can be lowered without ever breaking a rule. */
const POLISH_SHARE = 0.7;
const RANGE_RESTART_SHARE = 0.3;
const RANGE_STEPS_AHEAD = 6;
/** Above this many APs a fresh start cannot catch up within one goal's patience. */
const MOST_APS_TO_RESTART = 40;
const NO_BOUNDS: Bounds = { aps: 1, installCost: 0, hops: 0, cost: 0 };

/** Looks for the layout of least E that holds the plan's rules. */
export class CheapestSearch {
  readonly bench: Workbench;
  private readonly starts: Start[];
  private readonly step: number;
  private readonly temper: Temper;
  private bounds = NO_BOUNDS;
  private leader!: Found;
  private cheapest!: Found;
  /** The layout that the mesh is in now, if it is one that was found. */
  private loaded: Layout | null = null;

  constructor(
    private readonly problem: Problem,
    private readonly reachableSets: ReachableSet[],
    private readonly random: Random,
    private readonly best: Best,
    private readonly effort: Effort,
    private readonly earlier?: Layout,
  ) {
    this.starts = startsFrom(problem, reachableSets);
    this.temper = temperFor(problem.plan);
    this.step = costStep(problem.installCost) || 1e-6;
    this.bench = new Workbench(problem, this.starts[0].reachable.demands, random, earlier);
    if (this.bench.coverage) this.bench.coverage.chargesForTracing = effort.live === true;
  }

  *run(): Generator<undefined> {
    const { bench, best, problem, effort, earlier } = this;
    const { mesh } = bench;
    const isWhole = (yield* this.begin()) && this.reachableSets[0].shortfall === 0;
    const from = mesh.work;

    const at = (share: number): number => from + share * effort.work * (isWhole ? 1 : PARTIAL_SHARE);
    if (isWhole) this.bounds = best.bounds ?? quickBounds(problem);
    this.leader = this.cheapest = this.found();
    yield;
    if (this.leader.aps <= (effort.keptAps ?? 0)) return;
    if (!effort.live && !earlier && this.temper.guardsRoutes) yield* this.shortenRoutes(at(ENDS.routes));
    yield* this.lowerCost(at(effort.live ? ENDS.liveCost : ENDS.cost));
    if (effort.live) return;
    if (isWhole && !best.bounds) {
      const job = fullBounds(problem, this.cheapest);
      let step = job.next();
      for (; !step.done; step = job.next()) yield;
      this.bounds = best.bounds = step.value;
    }
    const rangesMatter = problem.weights.gamma > 0 && problem.topLevel > 0;
    yield* this.improve(at(rangesMatter ? ENDS.hops : ENDS.lateHops), at(ENDS.lateHops));
    const { isRangeHarmless, installerShare } = this.temper;
    if (rangesMatter && isRangeHarmless)
      yield* this.polishRanges(mesh.work + POLISH_SHARE * (at(ENDS.range) - mesh.work));
    if (rangesMatter) yield* this.lowerRanges(at(ENDS.range));
    if (earlier && isRangeHarmless) yield* this.polishBest((polish) => polish.returnTo(earlier));
    else if (!effort.climbsLater)
      yield* this.pleaseInstaller(Math.min(at(1), mesh.work + at(installerShare) - from));
  }

  private *polishBest(work: (polish: Polish) => Generator<undefined>): Generator<undefined> {
    const { best, bench } = this;
    this.setLimits(this.loadBest(), Infinity);
    this.loaded = null;
    yield* work(new Polish(bench));
    const hops = bench.mesh.route();
    if (bench.isValid && bench.mesh.cost(hops) <= best.cost + COST_TOLERANCE) best.settleOn(bench.mesh, hops);
  }

  private *polishRanges(until: number): Generator<undefined> {
    const { best, bench } = this;
    const isAtBound = (): boolean => {
      if (bench.isValid && bench.mesh.cost(bench.routes.mostHops) < best.cost - COST_TOLERANCE)
        best.offer(bench.mesh, bench.mesh.route());
      return best.cost <= this.bounds.cost + COST_TOLERANCE;
    };
    yield* this.polishBest((polish) => polish.trim());
    if (!isAtBound()) yield* this.polishBest((polish) => polish.anneal(until, isAtBound));
  }

  /** Comes to a layout that holds the rules and returns true, or waives what it could not hold. */
  private *begin(): Generator<undefined, boolean> {
    const { bench, earlier, effort, starts } = this;
    const { mesh, annealer } = bench;
    if (earlier) {
      yield* this.takeUp(earlier);
      const mended = yield* annealer.pursue(
        mesh.installCost,
        mesh.work + effort.work * (effort.live ? 0.7 : 0.02),
      );
      if (mended) return true;
      yield* this.takeUp(earlier);
    } else yield* this.startAt(starts[0]);

    let nearest: { layout: Layout; faults: number } | undefined;
    const note = (): void => {
      if (bench.routes.faults === 0 && annealer.faults < (nearest?.faults ?? Infinity) - 1e-9)
        nearest = { layout: bench.snapshot(), faults: annealer.faults };
    };
    const tries = effort.live ? 1 : Math.min(6, starts.length + 2);
    for (let turn = 0; turn < tries || !nearest; turn++) {
      if (turn > 0) yield* this.startAt(starts[turn % starts.length]);
      note();
      yield* bench.build();
      note();
      annealer.soften(1);
      if (yield* annealer.pursue(Infinity, mesh.work + (effort.work * ENDS.valid) / tries, note)) return true;
      if (nearest || !mesh.selfRouting) continue;
      yield* bench.routes.build();
      bench.reset();
      note();
    }
    bench.load(nearest.layout);
    bench.waive();
    return false;
  }

  private *takeUp(earlier: Layout): Generator<undefined> {
    const { bench, problem } = this;
    const { gateways, shortfall } = this.starts[0].reachable;
    const keepsGateways = earlier.gateways.length > 0 && this.reachableSets[0].gateways === earlier.gateways;
    const level = earlier.level.slice();
    if (!keepsGateways) for (const site of gateways) if (level[site] === NONE) level[site] = problem.topLevel;
    bench.load({ ...earlier, level, gateways: keepsGateways ? earlier.gateways : gateways });
    bench.openPinned();
    if (shortfall === 0 && problem.pinned.some((site) => !bench.mesh.open.has(site)))
      yield* this.startAt(this.starts[0]);
  }

  private *startAt({ reachable }: Start): Generator<undefined> {
    const fresh = yield* freshMesh(this.problem, reachable);
    this.bench.mesh.work += 4 * fresh.work;
    this.bench.load(fresh.snapshot());
    this.loaded = null;
  }

  /** Short routes are found most easily while there are APs to spare, and are then kept as those go. */
  private *shortenRoutes(until: number): Generator<undefined> {
    while (this.problem.weights.beta > 0 && this.leader.hops > this.bounds.hops) {
      const { leader } = this;
      const goal = { mostCost: leader.installCost, mostHops: leader.hops - 1 };
      if (!(yield* this.pursue(goal, until, FIRST_PATIENCE_PER_AP)) || this.leader === leader) return;
    }
  }

  /** Takes APs away while that comes easily and lengthens no route. */
  private *lowerCost(until: number): Generator<undefined> {
    const { maxHops, weights } = this.problem;
    while (
      weights.alpha > 0 &&
      this.leader.installCost > this.bounds.installCost + COST_TOLERANCE &&
      this.leader.aps > (this.effort.keptAps ?? 0)
    ) {
      const { leader } = this;
      const mostHops = weights.beta > 0 && this.temper.guardsRoutes ? Math.max(1, leader.hops) : maxHops;
      this.moveTo(leader.layout);
      const goal = { mostCost: leader.installCost - this.step, mostHops: Math.min(maxHops, mostHops) };
      if (!(yield* this.pursue(goal, until, FIRST_PATIENCE_PER_AP)) || this.leader === leader) return;
    }
  }

  /** Pursues the goals that would beat the leader. One that failed gets its next turn the sooner the nearer it came. */
  private *improve(earliestEnd: number, latestEnd: number): Generator<undefined> {
    const { problem, random } = this;
    let until = earliestEnd;
    const { beta } = problem.weights;
    const records = new Map<string, { failures: number; nearest: number }>();
    const recordOf = ({ mostCost, mostHops }: Goal): { failures: number; nearest: number } => {
      const key = `${Math.floor(mostCost / this.step + 1e-6)} ${mostHops}`;
      const record = records.get(key) ?? { failures: 0, nearest: Infinity };
      records.set(key, record);
      return record;
    };
    const wait = (goal: Goal): number => {
      const { failures, nearest } = recordOf(goal);
      return failures && failures * (1 + nearest) ** 0.7;
    };
    while (this.bench.mesh.work < until) {
      const { leader, cheapest } = this;
      const [goal] = openGoals(problem, leader, cheapest, this.bounds, this.step).sort(
        (a, b) => wait(a) - wait(b),
      );
      if (!goal) return;
      const record = recordOf(goal);
      const starts = this.starts.filter(({ leastHops }) => leastHops <= goal.mostHops);
      const restarts = record.failures > 0 && leader.aps <= MOST_APS_TO_RESTART && starts.length > 0;
      if (restarts && random.below(3) > 0) yield* this.startAt(random.pick(starts));
      else this.moveTo(leader.layout);
      const patience = Math.min(PATIENCE_PER_AP, FIRST_PATIENCE_PER_AP * 2 ** record.failures);
      // A cheaper layout first gets few of its spare hops.
      const mostHops = Math.min(goal.mostHops, leader.hops + (record.failures >> 1));
      if (
        yield* this.pursue(
          { ...goal, mostHops: beta > 0 && this.temper.guardsRoutes ? mostHops : goal.mostHops },
          until,
          patience,
        )
      ) {
        until = Math.min(latestEnd, Math.max(until, 1.6 * this.bench.mesh.work));
        continue;
      }
      record.failures++;
      record.nearest = Math.min(record.nearest, this.bench.annealer.fewestFaults);
      // Easing the goal to the leader's figures turns the failure into another layout to start from.
      const eased = { mostCost: leader.installCost, mostHops: leader.hops };
      yield* this.pursue(eased, until, FIRST_PATIENCE_PER_AP);
    }
  }

  /** Aims a few steps of range under the best E, and takes every better layout that it passes on the way. */
  private *lowerRanges(until: number): Generator<undefined> {
    const { best, bench, problem, random } = this;
    const { mesh, annealer, costCeiling } = bench;
    const { alpha, beta, gamma } = problem.weights;
    const leastRangeTerm = gamma * problem.ranges[0];
    const offer = (): void => {
      if (annealer.faults === costCeiling.faults) best.offer(mesh, mesh.route());
    };
    for (let turn = 0; mesh.work < until && best.cost > this.bounds.cost + COST_TOLERANCE; turn++) {
      const hops = this.loadBest();
      // Where ranges weigh as much as hops, shorter ones may pay for another hop.
      const spareHops = Math.min(
        2,
        Math.floor((gamma * (mesh.rangeSum / mesh.open.size) - leastRangeTerm) / beta) || 0,
      );
      const mostHops = Math.min(problem.maxHops, hops + random.below(spareHops + 1));
      const toBeat = best.cost - beta * mostHops;
      const mostCost = alpha > 0 ? (toBeat - leastRangeTerm) / alpha : Infinity;
      const ceiling =
        toBeat - 1e-8 - random.fraction() * RANGE_STEPS_AHEAD * costCeiling.rangeStep(mesh.open.size);
      const starts = this.starts.filter(({ leastHops }) => leastHops <= mostHops);
      if (
        turn > 0 &&
        mesh.open.size <= MOST_APS_TO_RESTART &&
        starts.length > 0 &&
        random.fraction() < RANGE_RESTART_SHARE
      )
        yield* this.startAt(random.pick(starts));
      yield* this.pursue({ mostHops, mostCost }, until, RANGE_PATIENCE_PER_AP, ceiling, offer);
    }
  }

  private *pleaseInstaller(until: number): Generator<undefined> {
    const { best, bench, problem } = this;
    const { alpha, beta, gamma } = problem.weights;
    const hops = this.loadBest();
    const ceiling = best.cost + COST_TOLERANCE / 2 - beta * hops;
    this.setLimits(beta > 0 ? hops : problem.maxHops, ceiling);
    const budget = alpha > 0 ? (ceiling - gamma * problem.ranges[0]) / alpha : best.installCost;
    yield* bench.pleaseInstaller(budget, until, () => {
      // One of them may have turned out cheaper, and then the rest must match that.
      const nowHops = bench.mesh.route();
      if (bench.mesh.cost(nowHops) <= best.cost + COST_TOLERANCE) best.settleOn(bench.mesh, nowHops);
    });
  }

  /** Returns its hops. */
  private loadBest(): number {
    if (this.best.layout) this.moveTo(this.best.layout);
    return this.bench.mesh.route();
  }

  private moveTo(layout: Layout): void {
    if (this.loaded === layout) return;
    this.bench.load(layout);
    this.bench.annealer.soften(1);
    this.loaded = layout;
  }

  private setLimits(mostHops: number, ceiling: number): void {
    const { routes, costCeiling } = this.bench;
    this.bench.annealer.proposals.atFullRange = false;
    routes.mostHops = mostHops;
    costCeiling.ceiling = ceiling;
    routes.reset();
    costCeiling.reset();
  }

  private *pursue(
    goal: Goal,
    until: number,
    patiencePerAp: number,
    ceiling = Infinity,
    onKept?: () => void,
  ): Generator<undefined, boolean> {
    const { mesh, annealer } = this.bench;
    if (mesh.work >= until) return false;
    this.loaded = null;
    this.setLimits(goal.mostHops, ceiling);
    if (this.temper.isRangeHarmless && ceiling === Infinity) {
      this.bench.turnAllUp();
      annealer.proposals.atFullRange = true;
      annealer.soften(1);
    }
    const patience = this.bench.patience(patiencePerAp) * (0.5 + this.random.fraction());
    if (!(yield* annealer.pursue(goal.mostCost, Math.min(until, mesh.work + patience), onKept))) return false;
    const found = this.found();
    const { weights } = this.problem;
    if (worthOf(weights, found) < worthOf(weights, this.leader) + COST_TOLERANCE) this.leader = found;
    if ((found.installCost - this.cheapest.installCost || found.hops - this.cheapest.hops) < 0)
      this.cheapest = found;
    return true;
  }

  private found(): Found {
    const { best } = this;
    const { mesh } = this.bench;
    const hops = mesh.route();
    const before = best.layout;
    best.offer(mesh, hops);
    const layout = best.layout && best.layout !== before ? best.layout : mesh.snapshot();
    this.loaded = layout;
    return { layout, aps: mesh.open.size, installCost: mesh.installCost, hops };
  }
}
