import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { upTo } from '../allocate/state/problem';
import { readPlanFile } from '../formats/plan-files/plan-file';
import { writePlanJson } from '../formats/plan-files/plan-json';
import { floorViews } from '../plan/floors';
import type { OnFloor, Plan } from '../plan/plan';
import { measureApart } from './allocators';
import { printRow, seconds } from './table';

const FLOOR_COUNTS = [5, 10, 20, 40];
const STOREY_METRES = 3.3;

/** The building's ground floor, under its upper floors repeated as often as it takes. */
function towerOf(plan: Plan, count: number): Plan {
  const [ground, ...upper] = floorViews(plan);
  const views = upTo(count).map((storey) => (storey === 0 ? ground : upper[(storey - 1) % upper.length]));
  const stacked = <T extends OnFloor & { id: string }>(itemsOf: (view: Plan) => T[]): T[] =>
    views.flatMap((view, storey) =>
      itemsOf(view).map((item) => ({ ...item, id: `${storey}-${item.id}`, floor: `f${storey}` })),
    );
  return {
    ...plan,
    floors: views.map((_, storey) => ({ id: `f${storey}`, elevation: storey * STOREY_METRES })),
    rooms: stacked((view) => view.rooms),
    walls: stacked((view) => view.walls),
    points: stacked((view) => view.points),
  };
}

export function benchFloors(path: string, limitSeconds: number): void {
  const plan = readPlanFile(readFileSync(path));
  const folder = mkdtempSync(join(tmpdir(), 'meshplan-'));
  printRow(['Floors', 'APs', 'Hops', 'Search', 'Peak MB'], true);
  try {
    for (const count of FLOOR_COUNTS) {
      const tower = join(folder, `${count}.json`);
      writeFileSync(tower, writePlanJson(towerOf(plan, count)));
      const measured = measureApart({ path: tower, method: 'search', seeds: 1, seconds: limitSeconds });
      const { aps = '–', hops = '–', ms = Infinity } = measured?.runs[0] ?? {};
      printRow([count, aps, hops, seconds(ms), measured?.peakMb.toFixed(0) ?? '–'].map(String));
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
