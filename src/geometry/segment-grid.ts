import { type Box, growBox } from './box';
import { boxOfSegments, type Segment } from './segment';
import { clamp } from './vec';

const MOST_CELLS_A_SIDE = 2048;

/** A uniform grid that lists, for each cell, the segments that pass through it. Any unit will do. */
export class SegmentGrid {
  readonly box: Box;
  readonly cellSize: number;
  readonly columns: number;
  readonly rows: number;
  /** Cell `c` holds `items[cellStart[c]]` up to `items[cellStart[c + 1]]`; cells run row by row. */
  readonly cellStart: Int32Array;
  readonly items: Int32Array;
  private readonly seenIn: Float64Array;
  private query = 0;

  /** A segment is also listed in cells within `padding` of it, which absorbs rounding at cell borders. */
  constructor(
    segments: readonly Segment[],
    private readonly padding: number,
  ) {
    this.box = growBox(boxOfSegments(segments) ?? { minX: 0, minY: 0, maxX: 0, maxY: 0 }, 2 * padding);
    const width = this.box.maxX - this.box.minX;
    const height = this.box.maxY - this.box.minY;
    const oneCellEach = Math.sqrt((width * height) / (segments.length + 1));
    this.cellSize = Math.max(oneCellEach, Math.max(width, height) / MOST_CELLS_A_SIDE);
    this.columns = Math.floor(width / this.cellSize) + 1;
    this.rows = Math.floor(height / this.cellSize) + 1;
    this.seenIn = new Float64Array(segments.length);

    const start = new Int32Array(this.columns * this.rows + 1);
    for (const segment of segments) this.forEachCellOf(segment, (cell) => start[cell + 1]++);
    for (let cell = 1; cell < start.length; cell++) start[cell] += start[cell - 1];
    const next = start.slice();
    this.cellStart = start;
    this.items = new Int32Array(start[start.length - 1]);
    segments.forEach((segment, index) => {
      this.forEachCellOf(segment, (cell) => {
        this.items[next[cell]++] = index;
      });
    });
  }

  columnAt(x: number): number {
    return clamp(Math.floor((x - this.box.minX) / this.cellSize), 0, this.columns - 1);
  }

  rowAt(y: number): number {
    return clamp(Math.floor((y - this.box.minY) / this.cellSize), 0, this.rows - 1);
  }

  /** Indices of every segment that enters the box, and of some that only come close. */
  near(box: Box): number[] {
    const found: number[] = [];
    const query = ++this.query;
    const firstColumn = this.columnAt(box.minX);
    const lastColumn = this.columnAt(box.maxX);
    for (let row = this.rowAt(box.minY), lastRow = this.rowAt(box.maxY); row <= lastRow; row++) {
      const end = this.cellStart[row * this.columns + lastColumn + 1];
      for (let i = this.cellStart[row * this.columns + firstColumn]; i < end; i++) {
        const index = this.items[i];
        if (this.seenIn[index] !== query) found.push(index);
        this.seenIn[index] = query;
      }
    }
    return found;
  }

  private forEachCellOf({ x1, y1, x2, y2 }: Segment, visit: (cell: number) => void): void {
    const { padding, cellSize } = this;
    const lastRow = this.rowAt(Math.max(y1, y2) + padding);
    for (let row = this.rowAt(Math.min(y1, y2) - padding); row <= lastRow; row++) {
      const top = this.box.minY + row * cellSize;
      const xa = y1 === y2 ? x1 : x1 + (x2 - x1) * clamp((top - padding - y1) / (y2 - y1), 0, 1);
      const xb = y1 === y2 ? x2 : x1 + (x2 - x1) * clamp((top + cellSize + padding - y1) / (y2 - y1), 0, 1);
      const lastColumn = this.columnAt(Math.max(xa, xb) + padding);
      for (let column = this.columnAt(Math.min(xa, xb) - padding); column <= lastColumn; column++)
        visit(row * this.columns + column);
    }
  }
}
