import type { Rows } from '../../radio/reach';
import { IndexSet } from './index-set';
import { type Layout, NONE, type Problem } from './problem';
import { SelfRouting } from './self-routing';

/** The depth of an AP with no route to a gateway. */
export const CUT_OFF = 1 << 24;

/** The live part of each row of a reach table, kept in that row's own slots. */
class LiveRows {
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly to: Int32Array;

  constructor(rows: Rows) {
    this.start = rows.start;
    this.end = rows.start.slice();
    this.to = new Int32Array(rows.to.length);
  }

  add(row: number, item: number): void {
    this.to[this.end[row]++] = item;
  }

  remove(row: number, item: number): void {
    let at = this.start[row];
    while (this.to[at] !== item) at++;
    this.to[at] = this.to[--this.end[row]];
  }
}

const LEVEL_CHANGE = 0;
const SEAT_CHANGE = 1;
const GATEWAY_CHANGE = 2;

/** A layout being worked on. Each change costs only what it touches, and a trial can be rolled back. */
export class Mesh {
  readonly level: Int8Array;
  readonly open: IndexSet;
  readonly gateways: IndexSet;
  /** By demand: the APs that reach it at their present range. */
  readonly servers: LiveRows;
  /** By AP: the APs that it has a link with. */
  readonly neighbours: LiveRows;
  readonly seat: Int32Array;
  readonly load: Int32Array;
  /** The demands of an AP form a linked list, ended by NONE. */
  readonly firstSeated: Int32Array;
  readonly nextSeated: Int32Array;
  /** Demands that should have a seat and have none. */
  readonly waiting: IndexSet;
  /** As of the last `route`. */
  readonly depth: Int32Array;
  readonly selfRouting?: SelfRouting;
  installCost = 0;
  rangeSum = 0;
  /** Counts table entries visited: effort is measured in this, so that it is the same on any machine. */
  work = 0;
  private readonly previousSeated: Int32Array;
  private readonly queue: Int32Array;
  private readonly journal: number[] = [];
  private journalSize = 0;
  private recording = false;

  constructor(
    readonly problem: Problem,
    demands: Iterable<number>,
  ) {
    const { siteCount, demandCount } = problem;
    this.level = new Int8Array(siteCount).fill(NONE);
    this.open = new IndexSet(siteCount);
    this.gateways = new IndexSet(siteCount);
    this.servers = new LiveRows(problem.coveredBy);
    this.neighbours = new LiveRows(problem.links);
    this.seat = new Int32Array(demandCount).fill(NONE);
    this.load = new Int32Array(siteCount);
    this.firstSeated = new Int32Array(siteCount).fill(NONE);
    this.nextSeated = new Int32Array(demandCount);
    this.previousSeated = new Int32Array(demandCount);
    this.waiting = new IndexSet(demandCount);
    this.depth = new Int32Array(siteCount).fill(CUT_OFF);
    this.queue = new Int32Array(siteCount);
    this.selfRouting = SelfRouting.of(problem);
    for (const demand of demands) this.waiting.add(demand);
  }

  /** Opens, closes or retunes an AP. Demands that it no longer reaches go back to waiting. */
  setLevel(site: number, level: number): void {
    const old = this.level[site];
    if (level === old) return;
    const { covers, links, ranges, installCost } = this.problem;
    const low = Math.min(old, level);
    const high = Math.max(old, level);
    let i = covers.start[site];
    for (const end = covers.start[site + 1]; i < end && covers.level[i] <= high; i++) {
      if (covers.level[i] <= low) continue;
      const demand = covers.to[i];
      if (level > old) this.servers.add(demand, site);
      else {
        this.servers.remove(demand, site);
        if (this.seat[demand] === site) this.setSeat(demand, NONE);
      }
    }
    let j = links.start[site];
    for (const end = links.start[site + 1]; j < end && links.level[j] <= high; j++) {
      const other = links.to[j];
      if (links.level[j] <= low || links.level[j] > this.level[other]) continue;
      if (level > old) {
        this.neighbours.add(site, other);
        this.neighbours.add(other, site);
      } else {
        this.neighbours.remove(site, other);
        this.neighbours.remove(other, site);
      }
    }
    this.work += i - covers.start[site] + j - links.start[site];
    if (old === NONE) {
      this.open.add(site);
      this.installCost += installCost[site];
    } else this.rangeSum -= ranges[old];
    if (level === NONE) {
      this.setGateway(site, false);
      this.open.delete(site);
      this.installCost -= installCost[site];
    } else this.rangeSum += ranges[level];
    this.level[site] = level;
    this.note(LEVEL_CHANGE, site, old);
  }

  setGateway(site: number, isGateway: boolean): void {
    if (isGateway === this.gateways.has(site)) return;
    if (isGateway) this.gateways.add(site);
    else this.gateways.delete(site);
    this.note(GATEWAY_CHANGE, site, isGateway ? 0 : 1);
  }

  /** Checks nothing: the caller knows that the AP reaches the demand, and minds the load. */
  setSeat(demand: number, site: number): void {
    const { nextSeated, previousSeated, firstSeated } = this;
    const old = this.seat[demand];
    const hosts = this.problem.hosts[demand];
    if (old === NONE) this.waiting.delete(demand);
    else {
      const before = previousSeated[demand];
      const after = nextSeated[demand];
      if (before === NONE) firstSeated[old] = after;
      else nextSeated[before] = after;
      if (after !== NONE) previousSeated[after] = before;
      this.load[old] -= hosts;
    }
    if (site === NONE) this.waiting.add(demand);
    else {
      const after = firstSeated[site];
      nextSeated[demand] = after;
      previousSeated[demand] = NONE;
      if (after !== NONE) previousSeated[after] = demand;
      firstSeated[site] = demand;
      this.load[site] += hosts;
    }
    this.seat[demand] = site;
    this.work += 3;
    this.note(SEAT_CHANGE, demand, old);
  }

  seatedAt(site: number): number[] {
    const demands: number[] = [];
    for (let demand = this.firstSeated[site]; demand !== NONE; demand = this.nextSeated[demand])
      demands.push(demand);
    return demands;
  }

  /** Fills `depth` and returns the greatest, which is CUT_OFF if any AP is. */
  route(): number {
    const { depth, queue, open, gateways } = this;
    const { start, end, to } = this.neighbours;
    for (let i = 0; i < open.size; i++) depth[open.items[i]] = CUT_OFF;
    if (this.selfRouting) {
      this.selfRouting.route(this);
      let deepest = 0;
      for (let i = 0; i < open.size; i++) deepest = Math.max(deepest, depth[open.items[i]]);
      return deepest;
    }
    let size = 0;
    for (; size < gateways.size; size++) {
      queue[size] = gateways.items[size];
      depth[queue[size]] = 0;
    }
    let visited = 0;
    for (let head = 0; head < size && size < open.size; head++) {
      const site = queue[head];
      visited += end[site] - start[site] + 2;
      for (let i = start[site]; i < end[site]; i++) {
        if (depth[to[i]] !== CUT_OFF) continue;
        depth[to[i]] = depth[site] + 1;
        queue[size++] = to[i];
      }
    }
    this.work += visited;
    if (size < open.size) return CUT_OFF;
    return size === 0 ? 0 : depth[queue[size - 1]];
  }

  /** After `route`: an AP's parent, and their link's share of the range. Where it can be set, it is the best link one hop nearer a gateway. */
  uplinkOf(site: number): { parent: number; share: number } {
    const { selfRouting } = this;
    if (selfRouting) {
      const parent = selfRouting.parent[site];
      return { parent, share: parent === NONE ? Infinity : selfRouting.shareBetween(site, parent) };
    }
    const { links, ranges } = this.problem;
    const own = this.level[site];
    let parent = NONE;
    let share = Infinity;
    let i = links.start[site];
    for (
      ;
      i < links.start[site + 1] && links.level[i] <= own && links.distance[i] < share * ranges[own];
      i++
    ) {
      const other = links.to[i];
      if (links.level[i] > this.level[other] || this.depth[other] !== this.depth[site] - 1) continue;
      const heard = links.distance[i] / ranges[Math.min(own, this.level[other])];
      if (heard < share) [parent, share] = [other, heard];
    }
    this.work += i - links.start[site];
    return { parent, share };
  }

  /** The cost E, given the greatest hop count. */
  cost(hops: number): number {
    const { alpha, beta, gamma } = this.problem.weights;
    return alpha * this.installCost + beta * hops + (gamma * this.rangeSum) / (this.open.size || 1);
  }

  beginTrial(): void {
    this.recording = true;
    this.journalSize = 0;
  }

  keepTrial(): void {
    this.recording = false;
  }

  undoTrial(): void {
    const { journal } = this;
    this.recording = false;
    for (let i = this.journalSize - 3; i >= 0; i -= 3) {
      if (journal[i] === SEAT_CHANGE) this.setSeat(journal[i + 1], journal[i + 2]);
      else if (journal[i] === LEVEL_CHANGE) this.setLevel(journal[i + 1], journal[i + 2]);
      else this.setGateway(journal[i + 1], journal[i + 2] === 1);
    }
  }

  snapshot(): Layout {
    return { level: this.level.slice(), seat: this.seat.slice(), gateways: this.gateways.toArray() };
  }

  restore({ level, seat, gateways }: Layout): void {
    for (const site of this.gateways.toArray()) this.setGateway(site, false);
    for (let site = 0; site < level.length; site++) this.setLevel(site, level[site]);
    for (const site of gateways) this.setGateway(site, true);
    for (let demand = 0; demand < seat.length; demand++)
      if (seat[demand] !== this.seat[demand]) this.setSeat(demand, seat[demand]);
    this.work += level.length + seat.length;
  }

  private note(kind: number, index: number, old: number): void {
    if (!this.recording) return;
    this.journal[this.journalSize++] = kind;
    this.journal[this.journalSize++] = index;
    this.journal[this.journalSize++] = old;
  }
}

export function meshOf(problem: Problem, layout: Layout): Mesh {
  const mesh = new Mesh(problem, []);
  mesh.restore(layout);
  return mesh;
}

/** A gateway on a socket that has no cable today. */
export const hasNewCable = (mesh: Mesh, site: number): boolean =>
  mesh.gateways.has(site) && !mesh.problem.isCandidate[site];
