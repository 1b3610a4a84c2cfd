import type { Random } from '../../base/random';
import { mostDarkSpots, spotsOf, spotsWithinLimit } from '../../plan/spots';
import { linkUp, promoteGateways } from '../routes/link-up';
import { fewestHops } from '../routes/reachable-set';
import { Coverage } from '../rules/coverage';
import type { HostRule } from '../rules/hosts';
import { Loudest } from '../rules/loudest';
import { Planned } from '../rules/planned';
import { Routes } from '../rules/routes';
import type { Rule } from '../rules/rule';
import { BackupCover, BackupRoutes, isExposed } from '../rules/survive-fault';
import { Mesh } from '../state/mesh';
import { type Layout, NONE, type Problem } from '../state/problem';
import { Annealer } from './annealer';
import { CostCeiling } from './cost-ceiling';
import { CostSlope } from './cost-slope';
import { InstallerPreference } from './installer';
import { Moves } from './moves';

const MOST_BUILD_ROUNDS = 4;
const SITES_FOR_FULL_PATIENCE = 60;
/** Decibels; a smaller gain is not worth looking for. */
const LEAST_PREFERENCE_GAIN = 0.02;

/** A mesh with the plan's rules watching it, and the annealer that works on it. */
export class Workbench {
  readonly mesh: Mesh;
  readonly moves: Moves;
  readonly hosts: HostRule;
  readonly routes: Routes;
  readonly backupRoutes?: BackupRoutes;
  readonly coverage?: Coverage;
  readonly costCeiling: CostCeiling;
  readonly costSlope: CostSlope;
  readonly annealer: Annealer;
  private readonly preference: InstallerPreference;
  private readonly rules: Rule[];

  /** `wanted` are the demands to serve. */
  constructor(
    problem: Problem,
    wanted: readonly number[],
    random: Random,
    earlier?: Layout,
    mayRunCables = false,
  ) {
    const { plan } = problem;
    const { association, coverage, surviveFault, apCount } = plan.settings;
    const mesh = new Mesh(problem, wanted);
    const moves = new Moves(
      mesh,
      random,
      mayRunCables ? new Int32Array(problem.siteCount) : fewestHops(problem, problem.candidates),
    );
    this.mesh = mesh;
    this.moves = moves;
    this.hosts = new (association === 'loudest' ? Loudest : Planned)(mesh, moves, random, wanted);
    this.routes = new Routes(mesh, random);
    this.costCeiling = new CostCeiling(mesh);
    this.costSlope = new CostSlope(mesh);
    const spots =
      coverage !== undefined ? spotsOf(plan) : apCount !== undefined ? spotsWithinLimit(plan) : null;
    if (spots?.count)
      this.coverage = new Coverage(
        mesh,
        random,
        spots,
        apCount === undefined ? mostDarkSpots(spots.count, coverage ?? 0) : spots.count,
      );
    if (surviveFault) this.backupRoutes = new BackupRoutes(mesh, moves, random);
    // With a fixed count, a point with no second AP is not a fault: it is only not served.
    if (surviveFault && apCount !== undefined) this.hosts.isBarred = (demand) => isExposed(mesh, demand);
    const backupCover =
      surviveFault && apCount === undefined ? new BackupCover(mesh, moves, random, wanted) : null;
    this.preference = new InstallerPreference(mesh, this.hosts, this.coverage, earlier);
    const held = [backupCover, this.routes, this.hosts, this.backupRoutes, this.coverage].flatMap(
      (rule) => rule ?? [],
    );
    this.rules = [this.costCeiling, this.costSlope, ...held, this.preference];
    this.annealer = new Annealer(mesh, this.rules, this.routes, this.hosts, moves, random);
  }

  /** How long to pursue something that deserves this much for each AP. With few sites there is less to try. */
  patience(perAp: number): number {
    const { open, problem } = this.mesh;
    return perAp * open.size * Math.min(1, problem.siteCount / SITES_FOR_FULL_PATIENCE);
  }

  get isValid(): boolean {
    return this.annealer.faults === 0;
  }

  /** Takes up a layout, which may be of an earlier plan: its seats are kept only where the AP still reaches. */
  load({ level, seat, gateways }: Layout): void {
    const { mesh } = this;
    const { start, end, to } = mesh.servers;
    for (const site of mesh.gateways.toArray()) mesh.setGateway(site, false);
    for (let site = 0; site < level.length; site++) mesh.setLevel(site, level[site]);
    for (const site of gateways) mesh.setGateway(site, true);
    for (let demand = 0; demand < seat.length; demand++)
      for (let i = start[demand]; i < end[demand] && seat[demand] !== mesh.seat[demand]; i++)
        if (to[i] === seat[demand]) mesh.setSeat(demand, seat[demand]);
    mesh.work += level.length + seat.length;
    this.reset();
  }

  /** Takes up a valid layout. With `apCount`, whatever follows may leave out no more hosts and floor than it does. */
  holdAsIn(layout: Layout): void {
    const { hosts, coverage } = this;
    const hasCount = this.mesh.problem.plan.settings.apCount !== undefined;
    if (hasCount) hosts.mostLost = 0;
    this.load(layout);
    if (!hasCount) return;
    hosts.mostLost = hosts.lostHosts;
    if (coverage) coverage.mostDark = coverage.dark.size;
    this.annealer.proposals.keepsCount = true;
    this.reset();
  }

  /** From now on the annealer goes for this, and no longer for fewer APs. */
  climbFor(objective: Rule): void {
    this.rules.push(objective);
    this.annealer.apWorth = 0;
    this.hosts.sparesAps = false;
  }

  /** After the mesh, or a rule's limit, was changed behind the annealer's back. */
  reset(): void {
    promoteGateways(this.mesh);
    for (const rule of this.rules) rule.reset();
  }

  /** The layout with a seating that is within the load limit. */
  snapshot(): Layout {
    const { mesh } = this;
    mesh.work += mesh.level.length + mesh.seat.length;
    return { level: mesh.level.slice(), seat: this.hosts.seating(), gateways: mesh.gateways.toArray() };
  }

  openPinned(): void {
    const { mesh } = this;
    for (const site of mesh.problem.pinned) if (mesh.level[site] === NONE) linkUp(mesh, site);
    this.reset();
  }

  turnAllUp(): void {
    const { mesh } = this;
    for (const site of mesh.open.toArray()) mesh.setLevel(site, mesh.problem.topLevel);
    this.reset();
  }

  /** Turns every AP up, and lets each broken rule add the APs that it needs. One rule's may break another. */
  *build(): Generator<undefined> {
    const { mesh } = this;
    if (this.isValid) return;
    this.turnAllUp();
    for (let round = 0, aps = -1; round < MOST_BUILD_ROUNDS && aps !== mesh.open.size; round++) {
      aps = mesh.open.size;
      for (const rule of [this.routes, ...this.rules]) {
        if (rule.faults === 0 || !rule.build) continue;
        yield* rule.build();
        this.reset();
      }
    }
  }

  waive(): void {
    for (const rule of this.rules) rule.waive?.();
  }

  /** From a valid layout, looks for those that an installer would rather have, and reports each better one. */
  *pleaseInstaller(budget: number, until: number, onBetter: () => void): Generator<undefined> {
    const { preference, annealer, mesh } = this;
    annealer.soften(1);
    while (mesh.work < until) {
      preference.ceiling = preference.score() - LEAST_PREFERENCE_GAIN;
      preference.reset();
      if (!(yield* annealer.pursue(budget, until))) break;
      onBetter();
    }
    preference.ceiling = Infinity;
    preference.reset();
  }
}
