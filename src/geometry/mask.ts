import type { Corner } from './polygon';

/** A grid of cells that are set or clear, row by row. Its outermost cells are taken to be clear. */
export interface Mask {
  columns: number;
  cells: Uint8Array;
}

export const inverted = ({ columns, cells }: Mask): Mask => ({
  columns,
  cells: cells.map((cell) => 1 - cell),
});

/** Sets every cell within a square of `radius` cells around a set one. */
export function grown({ columns, cells }: Mask, radius: number): Mask {
  const rows = cells.length / columns;
  const spread = (
    from: Uint8Array,
    lines: number,
    lineStep: number,
    length: number,
    step: number,
  ): Uint8Array => {
    const to = new Uint8Array(from.length);
    for (let line = 0; line < lines; line++)
      for (let i = 0, start = line * lineStep, last = -length - 2 * radius; i < length + radius; i++) {
        if (i < length && from[start + i * step]) last = i;
        if (i >= radius && i - last <= 2 * radius) to[start + (i - radius) * step] = 1;
      }
    return to;
  };
  return { columns, cells: spread(spread(cells, rows, columns, columns, 1), columns, 1, rows, columns) };
}

export const shrunk = (mask: Mask, radius: number): Mask => inverted(grown(inverted(mask), radius));

/** Sets every cell that cannot be reached from the top left one over clear cells. */
export function withoutHoles({ columns, cells }: Mask): Mask {
  const filled = new Uint8Array(cells.length).fill(1);
  const waiting: number[] = [];
  const reach = (cell: number): void => {
    if (cell < 0 || cell >= cells.length || cells[cell] || !filled[cell]) return;
    filled[cell] = 0;
    waiting.push(cell);
  };
  reach(0);
  for (let cell = waiting.pop(); cell !== undefined; cell = waiting.pop()) {
    reach(cell - columns);
    reach(cell + columns);
    reach(cell - 1);
    reach(cell + 1);
  }
  return { columns, cells: filled };
}

/** The borders of the set regions, in cells: clockwise on screen around a region, the other way around a hole. */
export function bordersOf({ columns, cells }: Mask): Corner[][] {
  // By heading, clockwise from east: the step, and the cell ahead on the right of a cell's top left corner.
  const steps = [1, columns, -1, -columns];
  const onRight = [0, -1, -1 - columns, -columns];
  const walkedEast = new Uint8Array(cells.length);
  const borders: Corner[][] = [];
  for (let start = columns; start < cells.length; start++) {
    if (!cells[start] || cells[start - columns] || walkedEast[start]) continue;
    const border: Corner[] = [];
    for (let at = start, heading = 0; heading !== 0 || !walkedEast[at]; ) {
      if (heading === 0) walkedEast[at] = 1;
      at += steps[heading];
      const turn = !cells[at + onRight[heading]] ? 1 : cells[at + onRight[(heading + 3) % 4]] ? 3 : 0;
      if (turn) border.push([at % columns, Math.floor(at / columns)]);
      heading = (heading + turn) % 4;
    }
    borders.push(border);
  }
  return borders;
}
