import type { Contents, Plan } from './plan';
import { judgedReadingsOf, type ManualLayout, ownedLayoutOf, type SignalReading } from './plan';

/** Either single items replaced, or one stretch. */
type ListPatch<T> = { changed: [index: number, item: T][] } | { at: number; remove: number; insert: T[] };

/**
 * The way from one plan's rooms, walls and points to another's, the size of the edit and not of the plan. Undo steps
 * are kept as these, and workers follow a drag by them.
 */
export type ContentsPatch = { [K in keyof Contents]: ListPatch<Contents[K][number]> };

function diffList<T>(before: T[], after: T[]): ListPatch<T> {
  if (before.length === after.length) {
    const changed: [number, T][] = [];
    if (before !== after)
      for (let i = 0; i < after.length; i++) if (after[i] !== before[i]) changed.push([i, after[i]]);
    return { changed };
  }
  const shorter = Math.min(before.length, after.length);
  let at = 0;
  let kept = 0;
  while (at < shorter && before[at] === after[at]) at++;
  while (at + kept < shorter && before[before.length - 1 - kept] === after[after.length - 1 - kept]) kept++;
  return { at, remove: before.length - at - kept, insert: after.slice(at, after.length - kept) };
}

function patchList<T>(before: T[], patch: ListPatch<T>): T[] {
  if ('at' in patch)
    return [...before.slice(0, patch.at), ...patch.insert, ...before.slice(patch.at + patch.remove)];
  if (patch.changed.length === 0) return before;
  const after = before.slice();
  for (const [index, item] of patch.changed) after[index] = item;
  return after;
}

export const NO_CONTENTS: Contents = { rooms: [], walls: [], points: [] };

export const diffContents = (before: Contents, after: Contents): ContentsPatch => ({
  rooms: diffList(before.rooms, after.rooms),
  walls: diffList(before.walls, after.walls),
  points: diffList(before.points, after.points),
});

export const patchContents = (before: Contents, patch: ContentsPatch): Contents => ({
  rooms: patchList(before.rooms, patch.rooms),
  walls: patchList(before.walls, patch.walls),
  points: patchList(before.points, patch.points),
});

/** Whether two plans hold the very same items, though perhaps in other lists, as after an undo. */
export const sameContents = (a: Contents, b: Contents): boolean =>
  Object.values(diffContents(a, b)).every((patch) => 'changed' in patch && patch.changed.length === 0);

export const withoutPictures = (floors: Plan['floors']): Plan['floors'] =>
  floors?.map(({ underlay: _, ...floor }) => floor);

/** Pictures are large, and no signal depends on them. */
export const withoutUnderlays = (plan: Plan): Plan => ({
  ...plan,
  underlay: undefined,
  floors: withoutPictures(plan.floors),
});

/** What a worker needs to bring its copy of the problem up to date. */
export interface PlanPatch extends ContentsPatch {
  settings?: Plan['settings'];
  floors: Plan['floors'];
  /** The layout on show if somebody has it, and the readings that it is judged by if those have changed. */
  owned?: ManualLayout;
  readings?: SignalReading[];
}

export const diffPlans = (before: Plan | null, after: Plan): PlanPatch => ({
  ...diffContents(before ?? NO_CONTENTS, after),
  settings: before?.settings === after.settings ? undefined : after.settings,
  floors: withoutPictures(after.floors),
  owned: ownedLayoutOf(after),
  readings:
    judgedReadingsOf(after) === (before ? judgedReadingsOf(before) : undefined)
      ? undefined
      : (judgedReadingsOf(after) ?? []),
});

export const applyPatch = (plan: Plan, patch: PlanPatch): Plan => ({
  ...plan,
  ...patchContents(plan, patch),
  settings: patch.settings ?? plan.settings,
  floors: patch.floors,
  layouts: patch.owned && [patch.owned],
  activeLayout: patch.owned?.id,
  signalReadings: patch.readings ?? plan.signalReadings,
});
