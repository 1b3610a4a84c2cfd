import type { Random } from '../../base/random';
import { promoteGateways } from '../routes/link-up';
import { MeshChange } from '../rules/change';
import type { HostRule } from '../rules/hosts';
import type { Routes } from '../rules/routes';
import type { Rule } from '../rules/rule';
import { COST_TOLERANCE } from '../state/best';
import type { Mesh } from '../state/mesh';
import { NONE } from '../state/problem';
import type { Moves } from './moves';
import { Proposals } from './proposals';
import { type Temper, temperFor } from './temper';

const HARDENINGS_PER_SOFTENING = 16;
const SOFTENING = 0.03;
/** The chance of each further step away from a fault. */
const WANDER = 0.5;
/** What a step costs beyond the table entries that it visits. */
const STEP_WORK = 60;
const STEPS_PER_SLICE = 64;
/** For steps that may each take an estimate of speed. */
const WORK_PER_SLICE = 60e3;
const FEW_APS = 16;
const DROPS_COMPARED = 16;

/** Changes a mesh at random until it breaks no rule, keeping its installation cost within a budget. */
export class Annealer {
  readonly temper: Temper;
  temperature: number;
  /** What the cheapest AP costs, in host points left out. */
  apWorth: number;
  /** How near the last pursuit came. */
  fewestFaults = 0;
  readonly proposals: Proposals;
  private readonly change: MeshChange;
  private readonly foreseen: number[] = [];
  private steps = 0;

  /** `rules` are measured in order, so the cheap ones go first. */
  constructor(
    private readonly mesh: Mesh,
    private readonly rules: readonly Rule[],
    private readonly routes: Routes,
    hosts: HostRule,
    private readonly moves: Moves,
    private readonly random: Random,
  ) {
    this.temper = temperFor(mesh.problem.plan);
    this.temperature = this.temper.temperature;
    this.apWorth = Math.sign(mesh.problem.weights.alpha);
    this.change = new MeshChange(mesh);
    this.proposals = new Proposals(mesh, hosts, moves, random, this.change);
  }

  get faults(): number {
    let faults = 0;
    for (const rule of this.rules) faults += rule.faults;
    return faults;
  }

  /** Returns whether the rules now hold. It gives up when `mesh.work` reaches `until`. `onKept` sees each new state. */
  *pursue(budget: number, until: number, onKept?: () => void): Generator<undefined, boolean> {
    const { mesh } = this;
    if (!(yield* this.keepTo(budget))) return false;
    this.fewestFaults = this.faults;
    while (this.fewestFaults > 0) {
      if (mesh.work >= until) return false;
      if (this.step()) onKept?.();
      this.fewestFaults = Math.min(this.fewestFaults, this.faults);
      if (this.tick()) yield;
    }
    return true;
  }

  /** Goes on until `mesh.work` reaches `until` or `afterStep` returns true, whether the rules hold or not. */
  *wander(budget: number, until: number, afterStep: (isKept: boolean) => unknown): Generator<undefined> {
    const { mesh } = this;
    if (!(yield* this.keepTo(budget))) return;
    for (let pauseAt = 0; mesh.work < until && !afterStep(this.step()); this.tick()) {
      if (mesh.work < pauseAt) continue;
      pauseAt = mesh.work + WORK_PER_SLICE;
      yield;
    }
  }

  /** Makes the change if the mesh is valid after it, and no penalty has grown. */
  makeIfHarmless(describe: (change: MeshChange) => void): boolean {
    const limit = this.rules.reduce((sum, { penalty }) => sum + penalty, 1e-9);
    this.change.clear();
    describe(this.change);
    const isMade = this.try(limit) <= limit && this.rules.every(({ holds }) => holds);
    this.end(isMade);
    return isMade;
  }

  /** Makes the change that leaves the least penalty, of one for each site. False if none can be made. */
  makeBestOf(sites: readonly number[], describe: (change: MeshChange, site: number) => void): boolean {
    const tryAt = (site: number, limit: number): number => {
      this.change.clear();
      describe(this.change, site);
      return this.try(limit);
    };
    let [best, least] = [NONE, Infinity];
    for (const site of sites) {
      const penalty = tryAt(site, least);
      this.end(false);
      if (penalty < least) [best, least] = [site, penalty];
    }
    const isMade = best !== NONE && tryAt(best, Infinity) < Infinity;
    if (best !== NONE) this.end(isMade);
    return isMade;
  }

  private *keepTo(budget: number): Generator<undefined, boolean> {
    this.proposals.budget = budget;
    this.mesh.work += STEP_WORK;
    while (this.mesh.installCost > budget + COST_TOLERANCE) {
      if (!this.dropLeastMissed()) return false;
      yield;
    }
    return true;
  }

  /** Counts a step, and returns whether it ends a slice. */
  private tick(): boolean {
    const { stepsPerHardening } = this.temper;
    const steps = ++this.steps;
    if (steps % stepsPerHardening === 0) for (const rule of this.rules) rule.harden();
    if (steps % (stepsPerHardening * HARDENINGS_PER_SOFTENING) === 0) this.soften(SOFTENING);
    return steps % STEPS_PER_SLICE === 0;
  }

  soften(share: number): void {
    for (const rule of this.rules) rule.soften(share);
  }

  private step(): boolean {
    const { mesh, change, random } = this;
    mesh.work += STEP_WORK;
    // A large mesh is built round its gateway, and would not find its way back from a worse one.
    const mayChangeGateway =
      !this.temper.guardsRoutes ||
      mesh.open.size <= FEW_APS ||
      mesh.gateways.size < mesh.problem.maxGateways ||
      this.routes.faults > 0;
    if (!this.proposals.propose(this.somewhereToChange(), mayChangeGateway)) return false;
    let limit = -this.temperature * Math.log(1 - random.fraction());
    for (const rule of this.rules) limit += rule.penalty;
    // Cheaper sites are favoured even within the budget: what they save may buy another AP.
    limit -= (this.apWorth * (change.installCost - mesh.installCost)) / mesh.problem.leastPrice;
    const penalty = this.try(limit);
    const isKept = penalty <= limit && penalty < Infinity;
    this.end(isKept);
    return isKept;
  }

  private somewhereToChange(): number {
    const { random, rules } = this;
    let site = NONE;
    if (random.fraction() < this.temper.aimedShare) {
      let broken = rules[0];
      for (let i = 0, seen = 0; i < rules.length; i++)
        if (rules[i].faults > 0 && random.below(++seen) === 0) broken = rules[i];
      site = broken.aim();
    }
    if (site === NONE) return this.moves.anyAp();
    while (this.mesh.open.has(site) && random.fraction() < WANDER) {
      const next = this.proposals.apBeside(site);
      if (next === NONE) break;
      site = next;
    }
    return site;
  }

  /** Begins a trial of the change, and returns the penalty, or anything over the limit once that is passed. */
  private try(limit: number): number {
    const { mesh, rules, change, foreseen } = this;
    let penalty = 0;
    mesh.beginTrial();
    for (let i = 0; i < rules.length; i++) {
      foreseen[i] = rules[i].foresee(change, limit - penalty);
      penalty += foreseen[i];
      if (penalty > limit) return penalty;
    }
    this.routes.noteSuspects(change);
    this.apply();
    for (let i = 0; i < rules.length && penalty <= limit; i++) {
      penalty -= foreseen[i];
      penalty += rules[i].measure(change, limit - penalty);
    }
    return mesh.gateways.size > 0 ? penalty : Infinity;
  }

  private apply(): void {
    const { mesh, change } = this;
    const { isCandidate } = mesh.problem;
    let wiredChange = NONE;
    for (let k = 0; k < change.size; k++) {
      mesh.setLevel(change.sites[k], change.to[k]);
      if (isCandidate[change.sites[k]]) wiredChange = change.sites[k];
    }
    if (change.demoted !== NONE) mesh.setGateway(change.demoted, false);
    if (change.promoted !== NONE && mesh.open.has(change.promoted)) mesh.setGateway(change.promoted, true);
    if (wiredChange === NONE) return;
    const before = mesh.gateways.size;
    promoteGateways(mesh);
    if (mesh.gateways.size > before) change.promoted = mesh.gateways.items[before];
  }

  private end(isKept: boolean): void {
    if (isKept) this.mesh.keepTrial();
    else this.mesh.undoTrial();
    for (const rule of this.rules)
      if (isKept) rule.keep();
      else rule.undo();
  }

  /** Of a few spare-looking APs, closes the one whose loss does the least harm. */
  private dropLeastMissed(): boolean {
    const { change } = this;
    const tryWithout = (ap: number, limit: number): number => {
      change.clear();
      change.set(ap, NONE);
      return this.try(limit);
    };
    let best = NONE;
    let least = Infinity;
    const compared = 1 + this.random.below(DROPS_COMPARED);
    for (let tries = 0; tries < (best === NONE ? 100 : compared) && least > 0; tries++) {
      const ap = this.moves.spareAp(NONE, 4);
      if (ap === NONE) continue;
      const harm = tryWithout(ap, least);
      this.end(false);
      if (harm >= least) continue;
      least = harm;
      best = ap;
    }
    if (best === NONE) return false;
    const isDropped = tryWithout(best, Infinity) < Infinity;
    this.end(isDropped);
    return isDropped;
  }
}
