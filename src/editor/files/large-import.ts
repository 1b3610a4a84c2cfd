import { jsonInSlices } from '../../base/json-in-slices';
import { nextTask } from '../../base/slices';
import { type Imported, partsOf } from '../../formats/imported';
import type { importBuilding } from '../../formats/merging/apply-import';
import type { Builder } from '../../library/sessions/builder';
import { isLarge, LARGE_PLAN, type Plan } from '../../plan/plan';
import { WorkerLink } from '../workers/worker-link';

/** The whole of the resulting plan is checked, so a small import into a large plan is slow too. */
export const isLargeImport = (start: Plan, imported: Imported): boolean =>
  isLarge(start) ||
  partsOf(imported).reduce((sum, { walls, points }) => sum + walls.length + points.length, 0) > LARGE_PLAN;

/** `importBuilding` in a worker. Sending, receiving and whatever the caller does next each get a task. */
export async function importInWorker(...request: Parameters<typeof importBuilding>): Promise<Plan> {
  const link = new WorkerLink<Builder>(
    () => new Worker(new URL('../../worker/building.worker.ts', import.meta.url), { type: 'module' }),
  );
  try {
    await nextTask();
    const json = await jsonInSlices(request);
    const plan: Plan = JSON.parse(await link.call((builder) => builder.build(json)));
    await nextTask();
    return plan;
  } finally {
    link.stop();
  }
}
