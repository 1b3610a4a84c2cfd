import { heightOf, widthOf } from './box';
import { bordersOf, grown, type Mask, shrunk, withoutHoles } from './mask';
import { type Corner, cornersOf, crossesItself, signedArea } from './polygon';
import {
  boxOfSegments,
  endsOf,
  lengthOf,
  pointAlong,
  type Segment,
  segmentBetween,
  totalLength,
} from './segment';
import { simplified } from './simplify';
import { turned, type Vec } from './vec';

/** Metres: the widest gap to close in the outer walls. A garage door first; the rest are for open plans. */
const WIDEST_GAPS = [5.2, 10, 20];
/** A gap is taken as wide enough once this share of the walls' length stands on the floor. */
const MOST_WALLS = 0.85;
/** Metres. A strip narrower than this is a garden wall or the like. */
const NARROWEST_FLOOR = 1;
const FINEST_CELL = 0.1;
const CELLS = 500_000;
const MOST_CELLS_A_SIDE = 4000;

/** The angle, within a quarter turn, that most of the walls' length runs along or across. */
export function grainOf(walls: readonly Segment[]): number {
  const byDegree = Array.from({ length: 90 }, () => ({ total: 0, longest: 0, angle: 0 }));
  for (const wall of walls) {
    const angle = (Math.atan2(wall.y2 - wall.y1, wall.x2 - wall.x1) + 2 * Math.PI) % (Math.PI / 2);
    const bin = byDegree[Math.round((angle * 180) / Math.PI) % 90];
    const length = lengthOf(wall);
    bin.total += length;
    if (length > bin.longest) Object.assign(bin, { longest: length, angle });
  }
  return byDegree.reduce((best, bin) => (bin.total > best.total ? bin : best)).angle;
}

/** The outlines with gaps up to `gap` closed, and the share of the walls that stands within them. */
function closedOver(walls: readonly Segment[], gap: number): { outlines: Vec[][]; share: number } {
  const box = boxOfSegments(walls);
  if (!box) return { outlines: [], share: 1 };
  const [width, height] = [widthOf(box) + gap, heightOf(box) + gap];
  const size = Math.max(
    FINEST_CELL,
    Math.sqrt((width * height) / CELLS),
    Math.max(width, height) / MOST_CELLS_A_SIDE,
  );
  const radius = Math.ceil(gap / 2 / size);
  const margin = radius + 2;
  const columnOf = (x: number): number => Math.round((x - box.minX) / size) + margin;
  const rowOf = (y: number): number => Math.round((y - box.minY) / size) + margin;
  const columns = columnOf(box.maxX) + margin + 1;
  const rows = rowOf(box.maxY) + margin + 1;
  const forCellsOf = (wall: Segment, visit: (cell: number, metres: number) => void): void => {
    const length = lengthOf(wall);
    const steps = Math.ceil(length / size) + 1;
    for (let step = 0; step <= steps; step++) {
      const { x, y } = pointAlong(wall, step / steps);
      visit(rowOf(y) * columns + columnOf(x), length / (steps + 1));
    }
  };
  const drawn: Mask = { columns, cells: new Uint8Array(columns * rows) };
  for (const wall of walls) forCellsOf(wall, (cell) => drawn.cells.fill(1, cell, cell + 1));
  const thin = Math.max(1, Math.round(NARROWEST_FLOOR / 2 / size));
  const floor = grown(shrunk(withoutHoles(grown(drawn, radius)), radius + thin), thin);
  let within = 0;
  for (const wall of walls)
    forCellsOf(wall, (cell, metres) => {
      within += floor.cells[cell] * metres;
    });

  // A corner goes to where the walls in its column and row really end, so that the outline lies on them.
  const xs = new Map(walls.flatMap(endsOf).map(({ x }) => [columnOf(x), x]));
  const ys = new Map(walls.flatMap(endsOf).map(({ y }) => [rowOf(y), y]));
  const placed = ({ x, y }: Vec, i: number, border: Vec[]): Vec => {
    const [before, after] = [border.at(i - 1) ?? border[0], border[(i + 1) % border.length]];
    const column = after.y > before.y ? x - 1 : x;
    const row = after.x < before.x ? y - 1 : y;
    return {
      x: xs.get(column) ?? box.minX + (column - margin) * size,
      y: ys.get(row) ?? box.minY + (row - margin) * size,
    };
  };
  const outlines = bordersOf(floor)
    .filter((border) => signedArea(border) > 0)
    .map((border) => {
      const exact = cornersOf(border).map(placed);
      const simple = simplified(exact, 1.5 * size);
      return crossesItself(simple.map(({ x, y }) => [x, y])) ? exact : simple;
    });
  return { outlines, share: within / totalLength(walls) };
}

/**
 * The outline of each building that the walls make. They are drawn on a grid along their own grain, thickened until
 * the gaps close, filled in and thinned again, which keeps the inner corner of an L square.
 */
export function footprintsOf(walls: readonly Segment[]): Corner[][] {
  const grain = grainOf(walls);
  const upright = walls.map((wall) => {
    const [from, to] = endsOf(wall);
    return segmentBetween(turned(from, -grain), turned(to, -grain));
  });
  let best = closedOver(upright, WIDEST_GAPS[0]);
  for (const gap of WIDEST_GAPS.slice(1)) {
    if (best.share >= MOST_WALLS) break;
    const wider = closedOver(upright, gap);
    if (wider.share > best.share + 0.05) best = wider;
  }
  return best.outlines.map((outline) => outline.map((p) => turned(p, grain)).map(({ x, y }) => [x, y]));
}
