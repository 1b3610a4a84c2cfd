import type { Random } from '../../base/random';
import { ranksBefore } from '../outcome';
import { joinableSites } from '../paper/greedy';
import { linkUp } from '../routes/link-up';
import { emptyLayout } from '../state/allocation';
import type { Best } from '../state/best';
import { type Layout, NONE, type Problem, upTo } from '../state/problem';
import type { Effort } from './effort';
import { Workbench } from './workbench';

/** Where each stage ends, as a share of the effort. */
const ENDS = { hosts: 0.65, floor: 0.85 };
/** In host points left out. Each attempt cools from the first to the second. */
const HOT = 2;
const COLD = 0.3;
const COOLING_STEPS = 8;
const ATTEMPT_WORK_PER_AP = 1e6;
const SITES_COMPARED = 8;

/** A layout with what counts for it, the weightiest first; in each, less is better. */
interface Ranked {
  layout: Layout;
  rank: [wrongCount: number, brokenRules: number, lostHosts: number, darkSpots: number];
}

/** Places exactly `apCount` APs: to serve the most hosts, then cover the most floor, then give the best signal. */
export class FixedCountSearch {
  readonly bench: Workbench;
  private leader?: Ranked;

  constructor(
    private readonly problem: Problem,
    private readonly apCount: number,
    private readonly random: Random,
    private readonly best: Best,
    private readonly effort: Effort,
    private readonly earlier?: Layout,
  ) {
    const { hosts, hostLimit, demandCount, siteCount } = problem;
    // At one for each AP, the budget is the count.
    const counting = { ...problem, installCost: new Float64Array(siteCount).fill(1), leastPrice: 1 };
    const wanted = upTo(demandCount).filter((demand) => hosts[demand] <= hostLimit);
    this.bench = new Workbench(counting, wanted, random, earlier);
    this.bench.hosts.mostLost = 0;
    this.bench.annealer.proposals.keepsCount = true;
    if (this.bench.coverage) this.bench.coverage.chargesForTracing = effort.live === true;
  }

  *run(): Generator<undefined> {
    const { bench, effort, earlier, random, problem } = this;
    const { mesh, annealer, hosts, coverage } = bench;
    const gateways = random.shuffle([...problem.candidates]);
    let freshStarts = 0;
    const hostsEnd = effort.live ? effort.work : ENDS.hosts * effort.work;
    for (
      let turn = 0;
      !this.leader || (mesh.work < hostsEnd && this.leader.rank.slice(0, 3).some(Boolean));
      turn++
    ) {
      const kept = turn === 0 ? earlier : turn % 3 === 2 ? this.leader?.layout : undefined;
      yield* this.startFrom(kept ?? emptyLayout(problem), gateways[freshStarts % gateways.length]);
      if (!kept) freshStarts++;
      yield* this.attempt(hostsEnd, kept ? (effort.live ? COLD : HOT / 2) : HOT);
    }
    if (effort.live) return;
    const [, , lostHosts] = this.leader.rank;
    const resume = (): void => {
      hosts.mostLost = lostHosts;
      if (this.leader) bench.load(this.leader.layout);
      annealer.soften(1);
    };
    annealer.temperature = COLD;
    resume();
    bench.backupRoutes?.waive();

    const aps = mesh.open.size;
    while (coverage && this.leader.rank[3] > 0 && mesh.work < ENDS.floor * effort.work) {
      coverage.mostDark = this.leader.rank[3] - 1;
      coverage.reset();
      const until = Math.min(ENDS.floor * effort.work, mesh.work + bench.patience(ATTEMPT_WORK_PER_AP));
      if (yield* annealer.pursue(aps, until)) this.take(this.leader.rank[1]);
      else resume();
    }
    if (coverage) coverage.mostDark = this.leader.rank[3];
    resume();
    const brokenRules = this.leader.rank[1];
    yield* bench.pleaseInstaller(aps, mesh.work + (1 - ENDS.floor) * effort.work, () =>
      this.take(brokenRules),
    );
  }

  /** Completes a layout to the count, or as near to it as pins and links allow. */
  private *startFrom(layout: Layout, gateway: number): Generator<undefined> {
    const { bench, problem, random, apCount } = this;
    const { mesh } = bench;
    bench.load(layout);
    if (mesh.gateways.size === 0) {
      mesh.setLevel(gateway, problem.topLevel);
      mesh.setGateway(gateway, true);
    }
    bench.reset();
    yield* bench.routes.build();
    bench.openPinned();
    while (mesh.open.size < apCount) {
      const wired =
        mesh.gateways.size < problem.maxGateways
          ? problem.candidates.filter((site) => !mesh.open.has(site))
          : [];
      const free = [...joinableSites(mesh), ...wired];
      if (free.length === 0 && mesh.open.toArray().every((ap) => mesh.level[ap] === problem.topLevel)) break;
      if (free.length === 0) for (const ap of mesh.open.toArray()) mesh.setLevel(ap, problem.topLevel);
      else {
        const drawn = upTo(SITES_COMPARED).map(() => random.pick(free));
        const gains = drawn.map((site) => this.newHostsFor(site));
        const site = drawn[gains.indexOf(Math.max(...gains))];
        if (wired.includes(site)) linkUp(mesh, site);
        else mesh.setLevel(site, problem.topLevel);
      }
      yield;
    }
    bench.reset();
    bench.annealer.soften(1);
    this.note();
  }

  /** Each AP that a point already has halves what another is worth to it. */
  private newHostsFor(site: number): number {
    const { covers, hosts } = this.problem;
    const { start, end } = this.bench.mesh.servers;
    let gain = 0;
    for (let i = covers.start[site]; i < covers.start[site + 1]; i++)
      gain += hosts[covers.to[i]] / 2 ** (end[covers.to[i]] - start[covers.to[i]]);
    return gain;
  }

  private *attempt(end: number, hot: number): Generator<undefined> {
    const { mesh, annealer } = this.bench;
    const from = mesh.work;
    const work = Math.max(1000, Math.min(end - from, this.bench.patience(ATTEMPT_WORK_PER_AP)));
    const budget = Math.max(this.apCount, mesh.problem.pinned.length);
    for (let step = 0; step < COOLING_STEPS; step++) {
      annealer.temperature = hot * (COLD / hot) ** (step / (COOLING_STEPS - 1));
      const until = from + (work * (step + 1)) / COOLING_STEPS;
      const servesAll = yield* annealer.pursue(budget, until, () => this.note());
      this.note();
      if (servesAll) break;
    }
    mesh.work = Math.max(mesh.work, from + 1000);
  }

  private rankWith(brokenRules: number): Ranked['rank'] {
    const { mesh, hosts, coverage } = this.bench;
    const unpinned = mesh.problem.pinned.filter((site) => mesh.level[site] === NONE).length;
    return [
      Math.abs(mesh.open.size - this.apCount) + unpinned,
      brokenRules,
      hosts.lostHosts,
      coverage?.dark.size ?? 0,
    ];
  }

  private note(): void {
    const { routes, backupRoutes } = this.bench;
    const brokenRules = backupRoutes?.faults ?? 0;
    if (routes.faults === 0 && (!this.leader || ranksBefore(this.rankWith(brokenRules), this.leader.rank)))
      this.take(brokenRules);
  }

  private take(brokenRules: number): void {
    this.leader = { layout: this.bench.snapshot(), rank: this.rankWith(brokenRules) };
    this.best.layout = this.leader.layout;
    this.best.rank = this.leader.rank;
  }
}
