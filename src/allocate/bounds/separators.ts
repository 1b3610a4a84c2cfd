import { targetsOf } from '../../radio/reach';
import { type Problem, upTo } from '../state/problem';
import type { Allowance } from './covering-lp';

const FAR = 1 << 20;
const TRACE = 1e-6;

/** Finds sets of sites that every route from a gateway to a target has to cross. A target is a set of sites. */
export class Separators {
  private readonly links: Int32Array[];
  private readonly passable: Uint8Array;
  private readonly fromGateway: Int32Array;
  private readonly toTarget: Int32Array;
  private readonly queue: Int32Array;
  private readonly flow: Float64Array;
  private readonly through: Float64Array;
  private readonly cameFrom: Int32Array;
  private used: number[] = [];
  private usedLinks: number[][] = [];

  constructor(
    problem: Problem,
    private readonly allowance: Allowance,
  ) {
    const count = problem.siteCount;
    this.links = upTo(count).map((site) => Int32Array.from(targetsOf(problem.links, site)));
    this.passable = new Uint8Array(count);
    this.fromGateway = new Int32Array(count);
    this.toTarget = new Int32Array(count);
    this.queue = new Int32Array(count);
    this.flow = new Float64Array(count * count);
    this.through = new Float64Array(count);
    this.cameFrom = new Int32Array(2 * count);
  }

  /** Opens the sites in this order, but for those that would complete a route within `hops`. Returns those. */
  blockers(gateways: number[], target: number[], hops: number, order: number[]): number[] {
    const { passable, fromGateway, toTarget } = this;
    passable.fill(0);
    fromGateway.fill(FAR);
    toTarget.fill(FAR);
    for (const site of gateways) fromGateway[site] = 0;
    for (const site of target) toTarget[site] = 0;
    const blockers: number[] = [];
    for (const site of order) {
      if (fromGateway[site] + toTarget[site] <= hops) blockers.push(site);
      else {
        passable[site] = 1;
        this.spread(fromGateway, site, hops);
        this.spread(toTarget, site, hops);
      }
    }
    this.allowance.work -= 8 * order.length;
    return blockers;
  }

  /** Limits `bottleneck` to the sites that have a share. */
  focusOn(x: Float64Array): void {
    this.used = upTo(x.length).filter((site) => x[site] > TRACE);
    this.usedLinks = [];
    for (const site of this.used) this.usedLinks[site] = this.sharing(site, x);
  }

  /** With `room` as each site's capacity: the sites of a minimum cut, or null if a flow of `need` gets through. */
  bottleneck(gateways: number[], target: number[], room: Float64Array, need: number): number[] | null {
    const { flow, through, cameFrom, used } = this;
    const count = through.length;
    const isTarget = this.passable.fill(0);
    for (const site of target) isTarget[site] = 1;
    through.fill(0);
    for (const site of used) for (const other of this.usedLinks[site]) flow[site * count + other] = 0;
    for (let missing = need; missing > 0.01; ) {
      const end = this.augmentingPath(gateways, isTarget, room);
      if (end < 0) return used.filter((site) => cameFrom[2 * site] !== FAR && cameFrom[2 * site + 1] === FAR);
      let amount = missing;
      for (let node = end; cameFrom[node] >= 0; node = cameFrom[node]) {
        const site = node >> 1;
        const before = cameFrom[node] >> 1;
        if (site === before) amount = Math.min(amount, node & 1 ? room[site] - through[site] : through[site]);
        else if (node & 1) amount = Math.min(amount, flow[site * count + before]);
      }
      for (let node = end; cameFrom[node] >= 0; node = cameFrom[node]) {
        const site = node >> 1;
        const before = cameFrom[node] >> 1;
        if (site === before) through[site] += node & 1 ? amount : -amount;
        else if (node & 1) flow[site * count + before] -= amount;
        else flow[before * count + site] += amount;
      }
      missing -= amount;
    }
    return null;
  }

  private sharing(site: number, x: Float64Array): number[] {
    const found: number[] = [];
    for (const other of this.links[site]) if (x[other] > TRACE) found.push(other);
    return found;
  }

  /** A site is two nodes: 2 × site is its way in, and the next its way out. Returns the path's last node, or −1. */
  private augmentingPath(gateways: number[], isTarget: Uint8Array, room: Float64Array): number {
    const { flow, through, cameFrom } = this;
    const count = through.length;
    cameFrom.fill(FAR);
    const queue: number[] = [];
    for (const site of gateways) {
      if (!this.usedLinks[site]) continue;
      cameFrom[2 * site] = -1;
      queue.push(2 * site);
    }
    for (let head = 0; head < queue.length; head++) {
      const node = queue[head];
      const site = node >> 1;
      const isOut = node & 1;
      if (isOut && isTarget[site]) return node;
      if (cameFrom[node ^ 1] === FAR && (isOut ? through[site] : room[site] - through[site]) > TRACE) {
        cameFrom[node ^ 1] = node;
        queue.push(node ^ 1);
      }
      if (!isOut && through[site] <= TRACE) continue;
      const others = this.usedLinks[site];
      for (let i = 0; i < others.length; i++) {
        const next = 2 * others[i] + 1 - isOut;
        if (cameFrom[next] !== FAR || (!isOut && flow[others[i] * count + site] <= TRACE)) continue;
        cameFrom[next] = node;
        queue.push(next);
      }
      this.allowance.work -= 2 * others.length + 8;
    }
    return -1;
  }

  private spread(depth: Int32Array, from: number, hops: number): void {
    const { queue, passable } = this;
    queue[0] = from;
    for (let head = 0, tail = 1; head < tail && depth[queue[head]] < hops; head++) {
      const others = this.links[queue[head]];
      // With no limit to keep, it matters only whether there is a route.
      const next = hops >= queue.length ? 0 : depth[queue[head]] + 1;
      for (let i = 0; i < others.length; i++) {
        if (depth[others[i]] <= next) continue;
        depth[others[i]] = next;
        if (passable[others[i]]) queue[tail++] = others[i];
      }
      this.allowance.work -= others.length;
    }
  }
}
