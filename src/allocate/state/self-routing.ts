import { setsItselfUp } from '../../plan/plan';
import { signalDbm } from '../../plan/signal';
import type { Kit } from '../../plan/wifi';
import { kitOf, kitProblem } from '../../plan/wifi';
import { entryOf } from '../../radio/reach';
import { linkHandicapOf } from '../../speed/network';
import type { KitRates } from '../../speed/rates';
import { ratesOf } from '../../speed/rates';
import type { IndexSet } from './index-set';

import type { Problem } from './problem';
import { NONE } from './problem';

/** Seconds for each Mbit. Links of equal rate are told apart by this much for each hop, and for each range of length. */
const TIE_BREAK = 1e-9;
/** What looking at one link costs, in table entries. */
const LINK_WORK = 4;

/** What routing needs of a mesh. */
interface Routable {
  open: IndexSet;
  gateways: IndexSet;
  depth: Int32Array;
  neighbours: Record<'start' | 'end' | 'to', Int32Array>;
  work: number;
}

/** Kit that sets itself up: each AP takes the parent that gives it the least sum of 1 ÷ link rate up to a gateway. */
export class SelfRouting {
  /** By site, as of the last `route`: that sum, and the parent. */
  private readonly airtime: Float64Array;
  readonly parent: Int32Array;
  private readonly rates: KitRates;

  private readonly handicapDb: number;
  private readonly links = new Map<number, number>();
  private readonly isWaiting: Uint8Array;

  /** Undefined where the kit is planned, or has no rates to go by. Routes then have the fewest hops. */
  static of(problem: Problem): SelfRouting | undefined {
    const { settings } = problem.plan;
    if (!setsItselfUp(settings) || settings.radio.model !== 'multi-wall') return undefined;
    return kitProblem(kitOf(settings)) ? undefined : new SelfRouting(problem, kitOf(settings));
  }

  private constructor(
    private readonly problem: Problem,
    kit: Kit,
  ) {
    this.rates = ratesOf(kit);

    this.handicapDb = linkHandicapOf(problem.plan.settings, kit)(problem.ranges[0]);
    this.airtime = new Float64Array(problem.siteCount);
    this.parent = new Int32Array(problem.siteCount);
    this.isWaiting = new Uint8Array(problem.siteCount);
  }

  /** Also sets the mesh's depth of each AP that has a route. */
  route(mesh: Routable): void {
    const { airtime, parent, isWaiting } = this;
    const { open, depth, gateways } = mesh;
    const { start, end, to } = mesh.neighbours;
    for (let i = 0; i < open.size; i++) {
      airtime[open.items[i]] = Infinity;
      parent[open.items[i]] = NONE;
    }
    const waiting = gateways.toArray();
    for (const site of waiting) airtime[site] = depth[site] = 0;
    for (const site of waiting) {
      isWaiting[site] = 0;
      mesh.work += LINK_WORK * (end[site] - start[site] + 1);
      for (let i = start[site]; i < end[site]; i++) {
        const next = to[i];
        if (airtime[next] <= airtime[site]) continue;
        const sum = airtime[site] + this.airtimeOf(site, next);
        if (sum > airtime[next] || (sum === airtime[next] && site >= parent[next])) continue;
        airtime[next] = sum;
        parent[next] = site;
        depth[next] = depth[site] + 1;
        if (isWaiting[next]) continue;
        isWaiting[next] = 1;
        waiting.push(next);
      }
    }
  }

  /** The share of the range at which two linked sites hear each other. */
  shareBetween(a: number, b: number): number {
    const { links, ranges } = this.problem;
    return links.distance[entryOf(links, a, b)] / ranges[0];
  }

  private dbmAt(share: number): number {
    const { plan, ranges } = this.problem;
    return signalDbm(plan.settings.radio, Math.max(share, 1 / ranges[0]));
  }

  private airtimeOf(from: number, to: number): number {
    const key = from * this.problem.siteCount + to;
    let airtime = this.links.get(key);
    if (airtime === undefined) {
      const share = this.shareBetween(from, to);
      airtime = 1 / this.rates.link.atSignal(this.dbmAt(share) - this.handicapDb) + TIE_BREAK * (1 + share);
      this.links.set(key, airtime);
    }
    return airtime;
  }
}
