import type { Calibrator } from '../../library/sessions/calibrator';
import { withoutUnderlays } from '../../plan/patch';
import { type Ap, activeLayoutOf, type Plan } from '../../plan/plan';
import { currentPlan } from '../document/document';
import { useResult } from '../workers/result';
import { WorkerLink } from '../workers/worker-link';

export const calibrator = new WorkerLink<Calibrator>(
  () => new Worker(new URL('../../worker/calibration.worker.ts', import.meta.url), { type: 'module' }),
);

const NO_APS: Ap[] = [];

/** With no host to serve, the allocator's powers say nothing about the APs on site. */
export const hasRealLayout = (plan: Plan): boolean =>
  activeLayoutOf(plan) !== undefined || plan.points.some(({ hosts }) => hosts !== undefined);

export const apsOnShow = (): Ap[] =>
  (hasRealLayout(currentPlan()) && useResult.getState().result?.allocation.aps) || NO_APS;

/** A list of points may have a name, a place and a "level" too, so a word for the signal is asked for. */
export async function holdsReadings(bytes: Uint8Array): Promise<boolean> {
  const head = new TextDecoder().decode(bytes.subarray(0, 8000)).replaceAll('\0', '');
  if (!/rss|signal|strength|(?<!power\W*)dbm/i.test(head)) return false;
  return calibrator
    .call((remote) => remote.unknownAps(bytes, withoutUnderlays(currentPlan()), apsOnShow()))
    .then(
      () => true,
      () => false,
    );
}
