import { applyImport } from '../formats/merging/apply-import';
import { openSource } from '../formats/source';
import { blankPlan } from '../plan/plan';
import { withCommas } from '../plan/words';
import { dxf, roomGrid, unitsHeader } from './dxf-writer';
import { printRow, seconds } from './table';

/** Drawings that are nearly all wall, which is the slowest kind for their size. */
export function benchImport(): void {
  printRow(['DXF', 'Walls', 'Time'], true);
  for (const side of [65, 92, 130, 184]) {
    const bytes = new TextEncoder().encode(dxf(roomGrid(side, side), { header: unitsHeader(4) }));
    const from = performance.now();
    const { walls } = applyImport(blankPlan(), openSource('grid.dxf', bytes).convert({}));
    printRow([
      `${(bytes.length / 1e6).toFixed(1)} MB`,
      withCommas(walls.length),
      seconds(performance.now() - from),
    ]);
  }
}
