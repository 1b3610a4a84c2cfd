import { addLayout, setAps } from '../../plan/edits/layouts';
import { activeLayoutOf, type ManualAp } from '../../plan/plan';
import { useResult } from '../workers/result';
import { edit } from './document';

export const shownAps = (): ManualAp[] => useResult.getState().result?.allocation.aps ?? [];

export const startLayout = (name: string, aps: ManualAp[]): void =>
  edit((plan) => addLayout(plan, name, aps));

/** Changing an AP of the automatic layout first makes a manual copy of it. */
export function setApsByHand(points: string[], range: number | null): void {
  edit((plan) => setAps(activeLayoutOf(plan) ? plan : addLayout(plan, 'By hand', shownAps()), points, range));
}
