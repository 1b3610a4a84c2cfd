import type { Job } from '../../base/job';
import type { Random } from '../../base/random';
import type { ModelMbps } from '../../plan/mbps';
import type { Allocation, Ap } from '../../plan/plan';
import { NO_PARENT } from '../../speed/network';
import { figuresOf } from '../figures';
import { FloorMargin } from '../search/floor-margin';
import { Workbench } from '../search/workbench';
import { layoutFrom } from '../state/allocation';
import { COST_TOLERANCE } from '../state/best';
import { hasNewCable } from '../state/mesh';
import type { Layout, Problem } from '../state/problem';
import { demandOf, NONE, siteOf, upTo } from '../state/problem';
import type { Estimate } from './objective';
import { SpeedObjective, workOfEstimate } from './objective';

/** In host points left out. */
const HOT = 0.2;
const COLD = 0.02;
const COOLING_STEPS = 12;
/** After these steps of its last cooling, a walk that has strayed goes back to the best that it has seen. */
const RETURNS_AFTER = [7, 10];
/** One round of cooling needs about this many. Work that is left over goes to further rounds. */
const ESTIMATES_PER_AP = 300;
/** Each share of the floor left dark, and each AP that an edit moves, must gain this share of the speed. */
const DARK_FLOOR_LOSS = 0.5;
const MOVED_AP_LOSS = 0.03;
/** For rooms that matter most to be heard at a share of the range that is greater by a factor of e. */
const KEY_ROOM_LOSS = 0.25;
const SITES_COMPARED = 24;

/** A valid layout with its parents and channels. */
export interface Climbed {
  allocation: Allocation;
  /** For each host. */
  mbps: ModelMbps;
  /** That, less what the layout has against it. */
  merit: number;
  installCost: number;
  /** The ids of the APs that have a new cable. */
  cabled: string[];
}

/** Where new cables may go. */
export interface CableChoice {
  mayEndAt: (site: number) => boolean;
  /** What a run to this site costs beyond the cheapest, as a share of the speed. */
  surchargeOf: (site: number) => number;
  /** There is no power there but what the cable brings. */
  needsCable: (site: number) => boolean;
  /** What all these cables together carry. */
  mostMbps: number;
}

export interface ClimbLimits {
  /** An E that no layout may exceed, and the hops that go with it. */
  ceiling?: { cost: number; hops: number };
  /** APs stay where they are here, unless moving them gains something. */
  earlier?: Layout;
  cables?: CableChoice;
}

/** Looks for the fastest layouts that hold a plan's rules, over the APs' places, powers, parents, channels and new cables. */
export class Climber {
  private readonly bench: Workbench;
  private readonly objective: SpeedObjective;
  /** The best for each installation cost, number of cables and number of hops. */
  private readonly records = new Map<string, Climbed>();
  private leader?: Climbed;

  /** `first` is a valid layout. */
  constructor(
    private readonly problem: Problem,
    first: Allocation,
    private readonly random: Random,
    limits: ClimbLimits = {},
  ) {
    const { ceiling, earlier, cables } = limits;
    const bench = new Workbench(problem, upTo(problem.demandCount), random, undefined, cables !== undefined);
    const { mesh, coverage, routes, costCeiling, annealer } = bench;
    this.bench = bench;
    if (ceiling && problem.weights.beta > 0) routes.mostHops = ceiling.hops;
    if (ceiling)
      costCeiling.ceiling = ceiling.cost + COST_TOLERANCE / 2 - problem.weights.beta * ceiling.hops;
    if (cables) annealer.proposals.mayCable = cables.mayEndAt;
    bench.holdAsIn(layoutFrom(problem, first));
    this.objective = new SpeedObjective(mesh, bench.hosts, routes, random);
    if (cables) this.objective.newCableMbps = cables.mostMbps;
    const keyRooms = coverage?.keySpots.length
      ? new FloorMargin(mesh, coverage.spots, coverage.keySpots)
      : null;
    this.objective.drawbackOf = () => {
      let drawback =
        DARK_FLOOR_LOSS * (coverage?.darkShare ?? 0) + KEY_ROOM_LOSS * Math.log(keyRooms?.weakShare() ?? 1);
      for (let i = 0; i < mesh.open.size; i++) {
        const site = mesh.open.items[i];
        if (earlier?.level[site] === NONE) drawback += MOVED_AP_LOSS;
        if (cables)
          drawback += hasNewCable(mesh, site)
            ? cables.surchargeOf(site)
            : cables.needsCable(site)
              ? Infinity
              : 0;
      }
      return drawback;
    };
    bench.climbFor(this.objective);
    this.load(first);
  }

  get found(): Climbed[] {
    return [...this.records.values()];
  }

  get installCost(): number {
    return this.bench.mesh.installCost;
  }

  load(allocation: Allocation): void {
    const { bench, problem } = this;
    const wired = new Set(allocation.aps.flatMap(({ point, parent }) => (parent === null ? [point] : [])));
    const gateways = upTo(problem.siteCount).filter((site) => wired.has(siteOf(problem, site).id));
    bench.load({ ...layoutFrom(problem, allocation), gateways });
    bench.annealer.soften(1);
    this.objective.adopt(allocation.aps);
    this.leader = undefined;
    this.note();
  }

  /** Runs one more cable, to the best of some APs and free sites. */
  addCable(): void {
    const { mesh, annealer } = this.bench;
    const { proposals } = annealer;
    const mayCable = (site: number): boolean => proposals.mayCable(site) && !mesh.gateways.has(site);
    const some = (sites: number[]): number[] =>
      this.random.shuffle(sites.filter(mayCable)).slice(0, SITES_COMPARED);
    const aps = some(mesh.open.toArray());
    proposals.mostCables++;
    annealer.makeBestOf(aps.length > 0 ? aps : some(upTo(this.problem.siteCount)), (change, site) => {
      if (!mesh.open.has(site)) change.set(site, this.problem.topLevel);
      change.promoted = site;
    });
    this.restart();
  }

  /** Opens the best of some free sites, if that keeps within the budget. */
  addAp(budget: number): void {
    const { mesh, annealer, moves } = this.bench;
    const { installCost, topLevel } = this.problem;
    const free = [
      ...this.problem.candidates.slice(0, SITES_COMPARED),
      ...upTo(SITES_COMPARED).map(() => moves.siteNear(moves.anyAp())),
    ];
    annealer.makeBestOf(
      free.filter(
        (site) =>
          site !== NONE &&
          moves.canOpen(site) &&
          mesh.installCost + installCost[site] <= budget + COST_TOLERANCE,
      ),
      (change, site) => change.set(site, topLevel),
    );
    this.restart();
  }

  /** Anneals from the present layout, within a budget of installation cost. It ends on the best one, if any was valid. */
  *climb(budget: number, work: number): Job<Climbed | undefined> {
    const { mesh, annealer } = this.bench;
    const from = mesh.work;
    if (mesh.installCost > budget + COST_TOLERANCE) this.leader = undefined;
    const aps = mesh.open.size;
    const rounds = Math.max(
      1,
      Math.floor(work / (ESTIMATES_PER_AP * aps * workOfEstimate(this.problem, aps))),
    );
    for (let turn = 0; turn < rounds * COOLING_STEPS; turn++) {
      const step = turn % COOLING_STEPS;
      annealer.temperature = HOT * (COLD / HOT) ** (step / (COOLING_STEPS - 1));
      const until = from + (work * (turn + 1)) / (rounds * COOLING_STEPS);
      for (const _ of annealer.wander(budget, until, (isKept) => this.afterStep(isKept)))
        yield Math.min(1, (mesh.work - from) / work);
      if (
        this.leader &&
        turn > (rounds - 1) * COOLING_STEPS &&
        RETURNS_AFTER.includes(step) &&
        mesh.work < from + work
      )
        this.returnTo(this.leader);
    }
    if (this.leader) this.returnTo(this.leader);
    return this.leader;
  }

  private returnTo(leader: Climbed): void {
    this.load(leader.allocation);
    this.leader = leader;
  }

  private restart(): void {
    this.leader = undefined;
    this.note();
  }

  private afterStep(isKept: boolean): void {
    const { random, objective, bench } = this;
    if (isKept) this.note();
    if (
      random.below(3) === 0 &&
      objective.retune(-bench.annealer.temperature * Math.log(1 - random.fraction()))
    )
      this.note();
  }

  private note(): void {
    const { objective, bench, records } = this;
    const { mesh } = bench;
    const estimate = objective.present;
    if (!estimate || !bench.isValid || objective.penalty === Infinity) return;
    const cabled = estimate.sites.filter((site) => hasNewCable(mesh, site));
    if (mesh.gateways.size - cabled.length > this.problem.maxGateways) return;
    const key = `${mesh.installCost.toFixed(6)} ${cabled.length} ${estimate.hops}`;
    const toBeat = Math.min(records.get(key)?.merit ?? 0, this.leader?.merit ?? 0);
    const discount = Math.exp(-estimate.drawback);
    if (estimate.roughMbps * discount <= toBeat * 1.0005) return;
    const mbps = Math.min(estimate.airtime.perHostMbps(), estimate.wireMbps);
    if (mbps * discount <= toBeat) return;
    const climbed = {
      allocation: this.allocationOf(estimate),
      mbps,
      merit: mbps * discount,
      installCost: mesh.installCost,
      cabled: cabled.map((site) => siteOf(this.problem, site).id),
    };
    if (climbed.merit > (records.get(key)?.merit ?? 0)) records.set(key, climbed);
    if (climbed.merit <= (this.leader?.merit ?? 0)) return;
    this.leader = climbed;
    if (Math.abs(mbps / objective.mbps - 1) < 0.02) return;
    objective.mbps = mbps;
    objective.reset();
  }

  private allocationOf({ sites, network: { stations, uplink, kit }, channels }: Estimate): Allocation {
    const { problem, bench } = this;
    const serves = new Map(sites.map((site): [number, string[]] => [site, []]));
    bench.hosts.seating().forEach((site, demand) => {
      serves.get(site)?.push(demandOf(problem, demand).id);
    });
    bench.mesh.work += workOfEstimate(problem, sites.length);
    const aps = stations.map(
      ({ range, parent }, ap): Ap => ({
        point: siteOf(problem, sites[ap]).id,
        range,
        parent: parent === NO_PARENT ? null : siteOf(problem, sites[parent]).id,
        serves: serves.get(sites[ap]) ?? [],
        ...(kit.tuning === 'planned' && {
          hostChannel: channels[ap].number,
          ...(parent !== NO_PARENT && { linkChannel: channels[uplink[ap]].number }),
        }),
      }),
    );
    return { aps, cost: figuresOf(problem.plan, { aps }).cost };
  }
}
