import type { Plan, Settings } from './plan';

type ListPatch<T> = { whole: T[] } | { changed: [index: number, item: T][] };

/** What the worker needs to follow an edit. Copying a large plan whole would cost a frame each drag step. */
export interface PlanPatch {
  settings?: Settings;
  rooms: ListPatch<Plan['rooms'][number]>;
  walls: ListPatch<Plan['walls'][number]>;
  points: ListPatch<Plan['points'][number]>;
}

function diffList<T>(before: T[] | undefined, after: T[]): ListPatch<T> {
  if (before?.length !== after.length) return { whole: after };
  const changed: [number, T][] = [];
  if (before !== after)
    for (let i = 0; i < after.length; i++) if (after[i] !== before[i]) changed.push([i, after[i]]);
  return { changed };
}

function patchList<T>(before: T[], patch: ListPatch<T>): T[] {
  if ('whole' in patch) return patch.whole;
  if (patch.changed.length === 0) return before;
  const after = before.slice();
  for (const [index, item] of patch.changed) after[index] = item;
  return after;
}

export const diffPlans = (before: Plan | null, after: Plan): PlanPatch => ({
  settings: before?.settings === after.settings ? undefined : after.settings,
  rooms: diffList(before?.rooms, after.rooms),
  walls: diffList(before?.walls, after.walls),
  points: diffList(before?.points, after.points),
});

export const applyPatch = (plan: Plan, patch: PlanPatch): Plan => ({
  ...plan,
  settings: patch.settings ?? plan.settings,
  rooms: patchList(plan.rooms, patch.rooms),
  walls: patchList(plan.walls, patch.walls),
  points: patchList(plan.points, patch.points),
});
