import type { Random } from '../../base/random';
import { costStep, fullBounds, quickBounds } from '../bounds/bounds';
import type { Bounds } from '../outcome';
import type { ReachableSet } from '../routes/reachable-set';
import { type Found, type Goal, openGoals, worthOf } from '../search/goals';
import type { Effort } from '../search/search';
import { freshMesh, type Start, startsFrom } from '../search/start';
import { type Best, COST_TOLERANCE } from '../state/best';
import { type Layout, NONE, type Problem } from '../state/problem';
import { Workbench } from './workbench';

/** Where each stage ends, as a share of the effort. */
const ENDS = { valid: 0.3, cost: 0.4, hops: 0.65, range: 0.92 };
/** A partial layout only has to show what is wrong. */
const PARTIAL_SHARE = 0.15;
/** How long one goal is pursued before another is tried. */
const PATIENCE_PER_AP = 0.6e6;
/** Above this many APs a fresh start cannot catch up within one goal's patience. */
const MOST_APS_TO_RESTART = 40;
const NO_BOUNDS: Bounds = { aps: 1, installCost: 0, hops: 0, cost: 0 };

/** Looks for the layout of least E that holds the plan's rules. */
export class CheapestSearch {
  readonly bench: Workbench;
  private readonly starts: Start[];
  private readonly step: number;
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
    this.step = costStep(problem.installCost) || 1e-6;
    this.bench = new Workbench(problem, this.starts[0].reachable.demands, random, earlier);
    if (this.bench.coverage) this.bench.coverage.chargesForTracing = effort.live === true;
  }

  *run(): Generator<undefined> {
    const { bench, best, problem, effort } = this;
    const { mesh } = bench;
    const isWhole = (yield* this.begin()) && this.reachableSets[0].shortfall === 0;
    const from = mesh.work;
    const at = (share: number): number => from + share * effort.work * (isWhole ? 1 : PARTIAL_SHARE);
    if (isWhole) this.bounds = best.bounds ?? quickBounds(problem);
    this.leader = this.cheapest = this.found();
    yield;
    yield* this.lowerCost(at(ENDS.cost));
    if (effort.live) return;
    if (isWhole && !best.bounds) {
      const job = fullBounds(problem, this.cheapest);
      let step = job.next();
      for (; !step.done; step = job.next()) yield;
      this.bounds = best.bounds = step.value;
    }
    const rangesMatter = problem.weights.gamma > 0 && problem.topLevel > 0;
    yield* this.improve(at(rangesMatter ? ENDS.hops : 0.8));
    if (rangesMatter) yield* this.lowerRanges(at(ENDS.range));
    yield* this.pleaseInstaller(Math.min(at(1), mesh.work + at(0.3) - from));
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

  /** Cheaper and cheaper, whatever the hops. */
  private *lowerCost(until: number): Generator<undefined> {
    const { maxHops, weights } = this.problem;
    while (weights.alpha > 0 && this.cheapest.installCost > this.bounds.installCost + COST_TOLERANCE) {
      this.moveTo(this.cheapest.layout);
      const goal = { mostCost: this.cheapest.installCost - this.step, mostHops: maxHops };
      if (!(yield* this.pursue(goal, until))) return;
    }
  }

  /** Takes the open goals in turn, and after each failure starts from somewhere else. */
  private *improve(until: number): Generator<undefined> {
    const { problem, random } = this;
    for (let turn = 0, failures = 0; this.bench.mesh.work < until; ) {
      const { leader, cheapest } = this;
      const goals = openGoals(problem, leader, cheapest, this.bounds, this.step);
      if (goals.length === 0) return;
      const goal = goals[turn % goals.length];
      const starts = this.starts.filter(({ leastHops }) => leastHops <= goal.mostHops);
      if (failures === 0 || leader.aps > MOST_APS_TO_RESTART || starts.length === 0 || random.below(3) === 0)
        this.moveTo(goal.mostCost < leader.installCost ? cheapest.layout : leader.layout);
      else yield* this.startAt(random.pick(starts));
      if (yield* this.pursue(goal, until)) failures = 0;
      else {
        turn++;
        failures++;
      }
    }
  }

  /** Any lower E at the best layout's hops, or now and then at one more, which shorter ranges may pay for. */
  private *lowerRanges(until: number): Generator<undefined> {
    const { best, bench, problem, random } = this;
    const { alpha, beta, gamma } = problem.weights;
    for (let failures = 0; bench.mesh.work < until && best.cost > this.bounds.cost + COST_TOLERANCE; ) {
      const hops = this.loadBest();
      const spare = (more: number): number =>
        best.cost - 1e-8 - beta * (hops + more) - gamma * problem.ranges[0] - alpha * this.bounds.installCost;
      const choices = [0, 1, 2].filter((more) => spare(more) >= 0 && hops + more <= problem.maxHops);
      if (choices.length === 0) break;
      const mostHops = hops + (failures > 0 ? random.pick(choices) : 0);
      const ceiling = best.cost - 1e-8 - beta * mostHops;
      const goal = {
        mostHops,
        mostCost: alpha > 0 ? (ceiling - gamma * problem.ranges[0]) / alpha : Infinity,
      };
      const starts = this.starts.filter(({ leastHops }) => leastHops <= mostHops);
      if (
        failures > 1 &&
        bench.mesh.open.size <= MOST_APS_TO_RESTART &&
        starts.length > 0 &&
        random.below(2) === 0
      )
        yield* this.startAt(random.pick(starts));
      failures = (yield* this.pursue(goal, until, ceiling)) ? 0 : failures + 1;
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
    routes.mostHops = mostHops;
    costCeiling.ceiling = ceiling;
    routes.reset();
    costCeiling.reset();
  }

  private *pursue(goal: Goal, until: number, ceiling = Infinity): Generator<undefined, boolean> {
    const { mesh, annealer } = this.bench;
    if (mesh.work >= until) return false;
    this.loaded = null;
    this.setLimits(goal.mostHops, ceiling);
    const patience = PATIENCE_PER_AP * mesh.open.size * (0.25 + this.random.fraction());
    if (!(yield* annealer.pursue(goal.mostCost, Math.min(until, mesh.work + patience)))) return false;
    const found = this.found();
    const { weights } = this.problem;
    if (worthOf(weights, found) < worthOf(weights, this.leader) - COST_TOLERANCE) this.leader = found;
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
