import { Random } from '../../base/random';

const SLACK = 1e-6;
const LEAST_PIVOT = 1e-7;
/** Rounding piles up in the inverse, so it starts afresh this often. */
const PIVOTS_BETWEEN_RESETS = 3000;
/** How far prices follow a ray, which shows that there is no solution. */
const RAY_LENGTH = 1e6;

export interface Allowance {
  /** Table entries that may still be visited. */
  work: number;
  /** On the clock of `performance.now()`. */
  deadline: number;
}

/**
 * The least cost of shares x, one for each site, such that each row's sites add up to its need. A dual simplex with
 * a dense inverse: rows may be added and needs changed between solves, and it goes on from where it was.
 * Rows 0 to n − 1 are the floors x ≥ need, and the next n the ceilings −x ≥ need.
 */
export class CoveringLp {
  readonly x: Float64Array;
  /** After `solve`, by site: what forcing it up (if positive) or down would add to the bound. */
  readonly reduced: Float64Array;
  readonly need: number[] = [];
  private readonly rows: Int32Array[] = [];
  private readonly size: number;
  /** The rows that are held tight. */
  private readonly basis: Int32Array;
  /** For each of them, how x moves as it is loosened. */
  private readonly inverse: Float64Array;
  private readonly price: Float64Array;
  private readonly slope: Float64Array;
  private pivots = 0;

  constructor(
    private readonly costs: Float64Array,
    private readonly allowance: Allowance,
  ) {
    const size = costs.length;
    this.size = size;
    this.x = new Float64Array(size);
    this.reduced = new Float64Array(size);
    this.price = new Float64Array(size);
    this.slope = new Float64Array(size);
    this.basis = new Int32Array(size);
    this.inverse = new Float64Array(size * size);
    for (const need of [0, -1]) for (let site = 0; site < size; site++) this.add([site], need);
    this.reset();
  }

  /** A site that is listed twice counts twice. Returns the row's number. */
  add(sites: number[], need: number): number {
    this.need.push(need);
    return this.rows.push(Int32Array.from(sites)) - 1;
  }

  confine(site: number, least: number, most: number): void {
    this.need[site] = least;
    this.need[this.size + site] = -most;
  }

  isFree(site: number): boolean {
    return this.need[site] === 0 && this.need[this.size + site] === -1;
  }

  /** A proven bound. It stops early once that is over `enough`, or the allowance is spent. */
  solve(enough: number): number {
    if (this.pivots > PIVOTS_BETWEEN_RESETS) this.reset();
    this.locate();
    for (let unmet = this.unmetRows(); unmet.length > 0; unmet = this.unmetRows())
      for (let row = this.worstOf(unmet); row >= 0; row = this.worstOf(unmet)) {
        const leaving = this.leavingFor(row);
        if (leaving < 0) return this.bound(row, RAY_LENGTH);
        this.pivot(row, leaving);
        if (this.allowance.work <= 0 || this.objective() > enough + SLACK) return this.bound(row, 0);
      }
    return this.bound(0, 0);
  }

  private reset(): void {
    const { size, inverse } = this;
    const random = new Random(1);
    inverse.fill(0);
    for (let site = 0; site < size; site++) {
      this.basis[site] = site;
      inverse[site * size + site] = 1;
      // Unequal prices keep the simplex from circling among ties.
      this.price[site] = this.costs[site] * (1 - 1e-5 * random.fraction()) + 1e-9 * random.fraction();
    }
    this.pivots = 0;
  }

  private locate(): void {
    const { size, inverse, x } = this;
    x.fill(0);
    for (let k = 0; k < size; k++) {
      const need = this.need[this.basis[k]];
      if (need === 0) continue;
      for (let site = 0; site < size; site++) x[site] += need * inverse[k * size + site];
      this.allowance.work -= size;
    }
  }

  private objective(): number {
    let sum = 0;
    for (let k = 0; k < this.size; k++) sum += this.price[k] * this.need[this.basis[k]];
    return sum;
  }

  private signOf(row: number): number {
    return row >= this.size && row < 2 * this.size ? -1 : 1;
  }

  private shortfall(row: number): number {
    const { x } = this;
    const sites = this.rows[row];
    let sum = 0;
    for (let i = 0; i < sites.length; i++) sum += x[sites[i]];
    this.allowance.work -= sites.length + 4;
    return this.need[row] - this.signOf(row) * sum;
  }

  private unmetRows(): number[] {
    const unmet: number[] = [];
    for (let row = 0; row < this.rows.length; row++)
      if ((row < 2 * this.size || this.need[row] > 0) && this.shortfall(row) > SLACK) unmet.push(row);
    return unmet;
  }

  /** Of these rows and the floors and ceilings, the one that x is furthest from meeting; −1 if it meets all. */
  private worstOf(rows: number[]): number {
    const { size, x, need } = this;
    let worst = -1;
    let most = 0;
    for (let site = 0; site < size; site++) {
      const under = need[site] - x[site];
      const missing = Math.max(under, need[size + site] + x[site]);
      if (missing <= SLACK || missing <= most) continue;
      most = missing;
      worst = missing === under ? site : size + site;
    }
    for (const row of rows) {
      const missing = this.shortfall(row);
      if (missing <= SLACK || missing <= most) continue;
      most = missing;
      worst = row;
    }
    return worst;
  }

  private leavingFor(row: number): number {
    const { size, inverse, slope, price } = this;
    const sites = this.rows[row];
    const sign = this.signOf(row);
    let leaving = -1;
    let least = Infinity;
    for (let k = 0; k < size; k++) {
      let sum = 0;
      for (let i = 0; i < sites.length; i++) sum += inverse[k * size + sites[i]];
      slope[k] = Math.abs(sum) < 1e-11 ? 0 : sign * sum;
      if (slope[k] < LEAST_PIVOT || (price[k] + 1e-10) / slope[k] >= least) continue;
      least = (price[k] + 1e-10) / slope[k];
      leaving = k;
    }
    this.allowance.work -= size * (sites.length + 8);
    return leaving;
  }

  private pivot(row: number, leaving: number): void {
    const { size, inverse, slope, price, x } = this;
    const from = leaving * size;
    const missing = this.shortfall(row);
    const moving: number[] = [];
    for (let site = 0; site < size; site++) {
      const entry = inverse[from + site];
      inverse[from + site] = Math.abs(entry) < 1e-11 ? 0 : entry / slope[leaving];
      if (inverse[from + site] !== 0) moving.push(site);
      x[site] += missing * inverse[from + site];
    }
    price[leaving] /= slope[leaving];
    for (let k = 0; k < size; k++) {
      const factor = slope[k];
      if (k === leaving || factor === 0) continue;
      for (let i = 0; i < moving.length; i++)
        inverse[k * size + moving[i]] -= factor * inverse[from + moving[i]];
      price[k] = Math.max(0, price[k] - factor * price[leaving]);
      this.allowance.work -= moving.length;
    }
    this.basis[leaving] = row;
    this.pivots++;
  }

  /** Worked out from the rows and prices alone. Any prices give a true bound, so errors in the inverse do no harm. */
  private bound(entering: number, length: number): number {
    const { size, reduced, need } = this;
    let value = 0;
    const charge = (row: number, price: number): void => {
      if (row < 2 * size || !(price > 0)) return;
      value += price * need[row];
      for (const site of this.rows[row]) reduced[site] -= price;
    };
    reduced.set(this.costs);
    charge(entering, length);
    for (let k = 0; k < size; k++) charge(this.basis[k], this.price[k] - length * this.slope[k]);
    for (let site = 0; site < size; site++)
      value += reduced[site] * (reduced[site] > 0 ? need[site] : -need[size + site]);
    return value - 1e-9 - length * 1e-9;
  }
}
