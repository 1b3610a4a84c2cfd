import type { Mesh } from '../state/mesh';
import { NONE } from '../state/problem';

/** Seats waiting demands within the load limit, moving others along a chain of APs to make room. */
export class ChainSeater {
  /** The demands that the last search tried to move, the waiting one first. */
  readonly movers: Int32Array;
  moverCount = 0;
  /** By demand: the demand that would take its place. */
  private readonly replacedBy: Int32Array;
  private readonly movedIn: Float64Array;
  /** By AP: the fewest hosts that this round has tried to bring in. */
  private readonly leastTried: Int32Array;
  private readonly triedIn: Float64Array;
  private round = 0;

  constructor(private readonly mesh: Mesh) {
    const { siteCount, demandCount } = mesh.problem;
    this.movers = new Int32Array(demandCount + 1);
    this.replacedBy = new Int32Array(demandCount);
    this.movedIn = new Float64Array(demandCount);
    this.leastTried = new Int32Array(siteCount);
    this.triedIn = new Float64Array(siteCount);
  }

  /** With one host a point, and no limit on `mostMovers`, this seats as many as can be seated. */
  seatAll(mostMovers = Infinity): boolean {
    const { waiting } = this.mesh;
    for (let i = waiting.size - 1; i >= 0; i--) this.seatDirectly(waiting.items[i]);
    this.forget();
    for (let i = waiting.size - 1; i >= 0; i--) this.seatByChain(waiting.items[i], mostMovers);
    return waiting.size === 0;
  }

  /** Searches remember the APs that led nowhere, until something changes. Call this after a change. */
  forget(): void {
    this.round++;
  }

  seatDirectly(demand: number): boolean {
    const { mesh } = this;
    const { start, end, to } = mesh.servers;
    let emptiest = NONE;
    let least = mesh.problem.hostLimit - mesh.problem.hosts[demand] + 1;
    for (let i = start[demand]; i < end[demand]; i++) {
      if (mesh.load[to[i]] >= least) continue;
      emptiest = to[i];
      least = mesh.load[emptiest];
    }
    mesh.work += end[demand] - start[demand] + 1;
    if (emptiest !== NONE) mesh.setSeat(demand, emptiest);
    return emptiest !== NONE;
  }

  /** Breadth first, so the chain is a shortest one. */
  seatByChain(demand: number, mostMovers: number): boolean {
    const { mesh, movers, replacedBy, movedIn, leastTried, triedIn, round } = this;
    const { load, seat, firstSeated, nextSeated } = mesh;
    const { hosts, hostLimit } = mesh.problem;
    const { start, end, to } = mesh.servers;
    let count = 0;
    let work = 0;
    movers[count++] = demand;
    replacedBy[demand] = NONE;
    for (let head = 0; head < count && head < mostMovers; head++) {
      const mover = movers[head];
      const size = hosts[mover];
      work += end[mover] - start[mover] + 1;
      for (let i = start[mover]; i < end[mover]; i++) {
        const site = to[i];
        if (site === seat[mover]) continue;
        if (triedIn[site] === round && (leastTried[site] <= size || this.chainPasses(mover, site))) continue;
        const excess = load[site] + size - hostLimit;
        if (excess <= 0) {
          mesh.work += work;
          this.shiftChain(mover, site);
          return true;
        }
        triedIn[site] = round;
        leastTried[site] = size;
        for (let other = firstSeated[site]; other !== NONE; other = nextSeated[other]) {
          work++;
          if (hosts[other] < excess || movedIn[other] === round) continue;
          movedIn[other] = round;
          replacedBy[other] = mover;
          movers[count++] = other;
        }
      }
    }
    mesh.work += work;
    this.moverCount = count;
    return false;
  }

  /** `mover` goes to `site`, and each demand before it in the chain takes the seat just left. */
  shiftChain(mover: number, site: number): void {
    for (let demand = mover, target = site; demand !== NONE; demand = this.replacedBy[demand]) {
      const left = this.mesh.seat[demand];
      this.mesh.setSeat(demand, target);
      target = left;
    }
    this.forget();
  }

  private chainPasses(mover: number, site: number): boolean {
    for (let demand = mover; demand !== NONE; demand = this.replacedBy[demand])
      if (this.mesh.seat[demand] === site) return true;
    return false;
  }
}
