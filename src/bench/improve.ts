import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { finish } from '../base/job';
import { Random } from '../base/random';
import { improvementsOf } from '../judge/steps';
import { improve, readPlan, solve } from '../library';
import { addOwnedLayout } from '../plan/edits/owned';
import { printRow, seconds } from './table';

/** On each plan that has `cabling`, its own layout with one wireless node put on a socket drawn at random. */
export async function benchImprove(paths: string[]): Promise<void> {
  printRow(['Plan', 'Points', 'Nodes', 'Single steps', 'All of improve'], true);
  for (const path of paths) {
    const plan = readPlan(readFileSync(path));
    if (!plan.settings.cabling) continue;
    const { aps } = (await solve(plan)).allocation;
    const stray = aps.findLast(({ parent }) => parent !== null);
    const free = plan.points.filter(({ id, battery }) => battery && !aps.some(({ point }) => point === id));
    const nodes = aps.map((ap) => ({
      point: ap === stray ? new Random(1).pick(free).id : ap.point,
      range: ap.range,
    }));
    const start = performance.now();
    finish(improvementsOf(addOwnedLayout(plan, nodes), nodes, false));
    const between = performance.now();
    await improve(addOwnedLayout(plan, nodes));
    printRow([
      basename(path, '.json'),
      String(plan.points.length),
      String(nodes.length),
      seconds(between - start),
      seconds(performance.now() - between),
    ]);
  }
}
