import { asPart, type Job } from '../../base/job';
import type { Random } from '../../base/random';
import { ChainSeater } from '../association/chain-seater';
import { costStep, fullBounds, quickBounds } from '../bounds/bounds';
import type { Bounds } from '../outcome';
import { fewestHops, type ReachableSet } from '../routes/reachable-set';
import { type Best, COST_TOLERANCE } from '../state/best';
import type { Mesh } from '../state/mesh';
import { type Layout, NONE, type Problem } from '../state/problem';
import { BudgetSearch } from './budget-search';
import { type Found, type Goal, openGoals, worthOf } from './goals';
import { Moves } from './moves';
import { Polish } from './polish';
import { spread } from './spread';
import { freshMesh, mendedMesh, type Start, startsFrom } from './start';

/** The share of the effort for installation cost and hops; ranges get the rest. */
const BUDGET_SHARE = 0.75;
/** A fresh layout gets this much more, to lessen interference at the same E. */
const SPREAD_SHARE = 0.08;
/** How long one goal is pursued before another is tried. */
const PATIENCE_PER_AP = 0.4e6;
/** Above this many APs a fresh start cannot catch up within one goal's patience. */
const MOST_APS_TO_RESTART = 120;

/** The default effort, in table entries visited. It grows with the plan, up to a cap. */
export function defaultWork({ siteCount, demandCount }: Problem): number {
  const size = siteCount + demandCount;
  return Math.min(1e6 * size, 78e6 + 180e3 * Math.max(0, size - 500), 2.2e9);
}

export interface Effort {
  work: number;
  /** For a drag: no proof, and no AP moves merely to save range. */
  live?: boolean;
  /** So many APs were chosen for their speed, and are not to be saved. */
  keptAps?: number;
  /** The speed stage follows, and chooses among layouts of equal cost. */
  climbsLater?: boolean;
}

/** Sets goals that would beat the best layout in installation cost and hops, and has `BudgetSearch` pursue them. */
class Search {
  readonly polish: Polish;
  readonly moves: Moves;
  bounds: Bounds;
  private readonly budgetSearch: BudgetSearch;
  private readonly step: number;
  private leader: Found;
  private cheapest: Found;

  constructor(
    private readonly mesh: Mesh,
    private readonly starts: Start[],
    private readonly best: Best,
    private readonly random: Random,
  ) {
    const { problem } = mesh;
    const seater = new ChainSeater(mesh);
    const moves = new Moves(mesh, random, fewestHops(problem, problem.candidates));
    this.moves = moves;
    this.budgetSearch = new BudgetSearch(mesh, seater, moves, random);
    this.polish = new Polish(mesh, seater, moves, random);
    this.step = costStep(problem.installCost) || 1e-6;
    // Bounds speak of whole layouts, so they say nothing while some points cannot be served.
    this.bounds =
      best.bounds ?? (this.isWhole() ? quickBounds(problem) : { aps: 1, installCost: 0, hops: 0, cost: 0 });
    this.leader = this.cheapest = this.found();
  }

  isWhole(): boolean {
    return this.starts[0].reachable.shortfall === 0;
  }

  /** Cheaper and cheaper, whatever the hops. */
  *lowerCost(until: number): Generator<undefined> {
    const { maxHops, weights } = this.mesh.problem;
    while (weights.alpha > 0 && this.cheapest.installCost > this.bounds.installCost + COST_TOLERANCE) {
      const goal = { mostCost: this.cheapest.installCost - this.step, mostHops: maxHops };
      if (!(yield* this.pursue(this.cheapest.layout, goal, until))) return;
    }
  }

  *prove(): Generator<undefined> {
    if (!this.isWhole() || this.best.bounds) return;
    const job = fullBounds(this.mesh.problem, this.cheapest);
    let step = job.next();
    for (; !step.done; step = job.next()) yield;
    this.bounds = step.value;
    this.best.bounds = step.value;
  }

  /** Takes the open goals in turn, and after each failure starts from somewhere else. */
  *improve(until: number): Generator<undefined> {
    for (let turn = 0, failures = 0; this.mesh.work < until; ) {
      const goals = openGoals(this.mesh.problem, this.leader, this.cheapest, this.bounds, this.step);
      if (goals.length === 0) return;
      const goal = goals[turn % goals.length];
      if (yield* this.pursue(yield* this.origin(goal, failures), goal, until)) failures = 0;
      else {
        turn++;
        failures++;
      }
    }
  }

  restoreLeader(): void {
    this.mesh.restore(this.leader.layout);
  }

  private *origin(goal: Goal, failures: number): Generator<undefined, Layout> {
    const { mesh, leader, cheapest, random } = this;
    const starts = this.starts.filter(({ leastHops }) => leastHops <= goal.mostHops);
    if (failures === 0 || leader.aps > MOST_APS_TO_RESTART || starts.length === 0 || random.below(3) === 0)
      return goal.mostCost < leader.installCost ? cheapest.layout : leader.layout;
    const fresh = yield* freshMesh(mesh.problem, random.pick(starts).reachable);
    mesh.work += 4 * fresh.work;
    return fresh.snapshot();
  }

  private *pursue(from: Layout, goal: Goal, until: number): Generator<undefined, boolean> {
    const { mesh } = this;
    if (mesh.work >= until) return false;
    mesh.restore(from);
    const patience = PATIENCE_PER_AP * mesh.open.size * (0.25 + this.random.fraction());
    if (!(yield* this.budgetSearch.run(goal, Math.min(until, mesh.work + patience)))) return false;
    const found = this.found();
    if (worthOf(mesh.problem.weights, found) < worthOf(mesh.problem.weights, this.leader) - COST_TOLERANCE)
      this.leader = found;
    if ((found.installCost - this.cheapest.installCost || found.hops - this.cheapest.hops) < 0)
      this.cheapest = found;
    return true;
  }

  private found(): Found {
    const { mesh } = this;
    const hops = mesh.route();
    this.best.offer(mesh, hops);
    return { layout: mesh.snapshot(), aps: mesh.open.size, installCost: mesh.installCost, hops };
  }
}

function* improveMesh(
  mesh: Mesh,
  starts: Start[],
  random: Random,
  best: Best,
  effort: Effort,
  earlier?: Layout,
): Generator<undefined> {
  const from = mesh.work;
  const run = new Search(mesh, starts, best, random);
  const { polish } = run;
  yield;
  yield* run.lowerCost(from + effort.work * 0.4);
  if (!effort.live) yield* run.prove();
  yield* run.improve(from + effort.work * BUDGET_SHARE);
  run.restoreLeader();
  if (earlier) yield* polish.returnTo(earlier);
  yield* polish.trim();
  best.offer(mesh, mesh.route());
  if (!best.layout) return;
  mesh.restore(best.layout);
  if (!effort.live) yield* polish.anneal(best, from + effort.work, run.bounds.cost + COST_TOLERANCE);
  mesh.restore(best.layout);
  if (!earlier)
    return yield* spread(mesh, run.moves, polish, random, best, mesh.work + effort.work * SPREAD_SHARE);
  yield* polish.returnTo(earlier);
  best.settleOn(mesh, mesh.route());
}

/** With `earlier`, the first reachable set is that layout's own, and APs stay there unless moving them is better. */
export function* search(
  problem: Problem,
  reachableSets: ReachableSet[],
  random: Random,
  best: Best,
  effort: Effort,
  earlier?: Layout,
): Job {
  const usesEarlier = earlier?.level.some((level) => level !== NONE) ? earlier : undefined;
  const starts = startsFrom(
    problem,
    usesEarlier && reachableSets[0].shortfall > 0 ? reachableSets.slice(0, 1) : reachableSets,
  );
  const mesh = yield* asPart(
    usesEarlier
      ? mendedMesh(problem, reachableSets[0], usesEarlier)
      : freshMesh(problem, starts[0].reachable),
    0,
    0,
  );
  for (const _ of improveMesh(mesh, starts, random, best, effort, usesEarlier))
    yield Math.min(1, mesh.work / effort.work);
}
