import { OPEN } from '../plan/catalogues/materials';
import { COINCIDE_MM, type Walls } from './walls';

export const LEFT = 1;
export const RIGHT = 2;

/** Finds one floor's walls on a line by walking the grid. It allocates nothing per query. */
export class WallWalk {
  private readonly testedIn: Float64Array;
  private query = 0;
  private metCount = 0;
  private readonly met: Int32Array;
  /** Whether the line meets the wall when moved a hair to the LEFT, to the RIGHT, or both. */
  private readonly sides: Uint8Array;
  /** The sides on which a later wall coincides with this one. */
  private readonly hidden: Uint8Array;
  /** How far along the line, in mm, a wall that hides this one could still turn up. */
  private readonly settledAt: Float64Array;
  /** The wall is met at this exact fraction of the line. */
  private readonly before: Float64Array;
  private readonly across: Float64Array;

  constructor(readonly walls: Walls) {
    const count = walls.length.length;
    this.testedIn = new Float64Array(count);
    this.met = new Int32Array(count);
    this.sides = new Uint8Array(count);
    this.hidden = new Uint8Array(count);
    this.before = new Float64Array(count);
    this.across = new Float64Array(count);
    this.settledAt = new Float64Array(count);
  }

  /** Collects the walls met. Returns false as soon as their loss is sure to pass the budget. */
  walk(ax: number, ay: number, bx: number, by: number, lengthMm: number, budget: number): boolean {
    const { grid, ends, loss } = this.walls;
    const { cellStart, items, columns, rows, cellSize, box } = grid;
    const { testedIn } = this;
    const query = ++this.query;
    this.metCount = 0;
    if (lengthMm === 0) return true;
    const dx = bx - ax;
    const dy = by - ay;
    // Cells on the grid's rim stand for everything beyond it, so a line may start or end outside.
    let column = grid.columnAt(ax);
    let row = grid.rowAt(ay);
    let lossIfNoneHidden = 0;
    for (;;) {
      const cell = row * columns + column;
      for (let i = cellStart[cell], end = cellStart[cell + 1]; i < end; i++) {
        const wall = items[i];
        if (testedIn[wall] === query) continue;
        testedIn[wall] = query;
        const x1 = ends[4 * wall] - ax;
        const y1 = ends[4 * wall + 1] - ay;
        const x2 = ends[4 * wall + 2] - ax;
        const y2 = ends[4 * wall + 3] - ay;
        const p = dx * y1 - dy * x1;
        const q = dx * y2 - dy * x2;
        if (p * q > 0) continue;
        const u = x1 * y2 - y1 * x2;
        const v = u + p - q;
        if (u * v >= 0) continue;
        const sides = (p > 0 !== q > 0 ? LEFT : 0) | (p < 0 !== q < 0 ? RIGHT : 0);
        this.before[this.metCount] = Math.abs(u);
        this.across[this.metCount] = Math.abs(u - v);
        this.meet(wall, sides, (lengthMm * u) / (u - v), Math.abs(u - v) / lengthMm);
        lossIfNoneHidden += loss[wall];
      }
      const staysInColumn = dx === 0 || column === (dx > 0 ? columns - 1 : 0);
      const staysInRow = dy === 0 || row === (dy > 0 ? rows - 1 : 0);
      const leavesColumn = staysInColumn
        ? 2
        : (box.minX + (dx > 0 ? column + 1 : column) * cellSize - ax) / dx;
      const leavesRow = staysInRow ? 2 : (box.minY + (dy > 0 ? row + 1 : row) * cellSize - ay) / dy;
      const leaves = Math.min(leavesColumn, leavesRow);
      if (leaves >= 1) return true;
      const walked = leaves * lengthMm;
      if (lossIfNoneHidden > budget && this.loss(LEFT, walked) > budget && this.loss(RIGHT, walked) > budget)
        return false;
      if (leavesColumn < leavesRow) column += dx > 0 ? 1 : -1;
      else row += dy > 0 ? 1 : -1;
    }
  }

  /** Forgets the walls met before `from` ÷ `whole` of the line, and those at or after `to` ÷ `whole`. */
  keepBetween(from: number, to: number, whole: number): void {
    for (let i = 0; i < this.metCount; i++)
      if (!this.isMetFrom(i, from, whole) || this.isMetFrom(i, to, whole)) this.sides[i] = 0;
  }

  /** The walls that count on this side of the line, each with the share of the line that comes before it. */
  crossings(side: number): { material: string; share: number }[] {
    return Array.from(this.met.subarray(0, this.metCount), (wall, i) => ({
      material: this.walls.segments[wall].material,
      share: this.before[i] / this.across[i],
    })).filter(({ material }, i) => material !== OPEN && this.sides[i] & ~this.hidden[i] & side);
  }

  private isMetFrom(slot: number, part: number, whole: number): boolean {
    const [met, limit] = [this.before[slot] * whole, this.across[slot] * part];
    // Products that round to the same double need not be equal.
    if (met !== limit) return met > limit;
    return BigInt(this.before[slot]) * BigInt(whole) >= BigInt(this.across[slot]) * BigInt(part);
  }

  /** `acrossMm` is the wall's extent at right angles to the line. */
  private meet(wall: number, sides: number, atMm: number, acrossMm: number): void {
    const { walls, met, hidden } = this;
    const slot = this.metCount++;
    met[slot] = wall;
    this.sides[slot] = sides;
    hidden[slot] = 0;
    // A coinciding wall is turned by at most asin(4 cm / length), so it too is crossed steeply, and nearby.
    const leastSine = (acrossMm - Math.PI * COINCIDE_MM) / walls.length[wall];
    this.settledAt[slot] = leastSine > 0 ? atMm + COINCIDE_MM / leastSine + 1 : Infinity;
    for (let i = 0; i < slot; i++) {
      if (met[i] < wall) {
        if (walls.coincide(met[i], wall)) hidden[i] |= sides;
      } else if (walls.coincide(wall, met[i])) hidden[slot] |= this.sides[i];
    }
  }

  /** Of the walls that count on this side of the line, as far as it has been walked. */
  loss(side: number, walkedMm: number): number {
    let sum = 0;
    for (let i = 0; i < this.metCount; i++)
      if (this.sides[i] & ~this.hidden[i] & side && this.settledAt[i] <= walkedMm)
        sum += this.walls.loss[this.met[i]];
    return sum;
  }
}
