import { floorOf } from '../../plan/floors';
import type { Ap } from '../../plan/plan';
import type { MapArea } from '../../radio/floor-regions';
import { currentPlan } from '../document/document';
import { usePreferences } from '../view/preferences';
import { useView } from '../view/view';
import { currentResult, type Result } from './result';

/** What a map is of. The floor is undefined in a plan without floors. */
export interface Mapped {
  aps: Ap[];
  floor: string | undefined;
}

export const floorOnShow = (): string | undefined => floorOf(currentPlan(), useView.getState())?.id;

export const mapsOutdoors = (): boolean => usePreferences.getState().overlays.outdoors;

export function onFloorChange(listener: () => void): void {
  useView.subscribe((now, before) => now.floor !== before.floor && listener());
}

/** Null if it was cancelled, or the layout is no longer the current one. */
export type FloorMaps<T> = (result: Result, floor: string | undefined) => Promise<(T & Mapped) | null>;

/** Works a floor's map out when it is first asked for, and keeps it until the layout or the map's extent changes. */
export function floorMaps<T>(draw: (result: Result, area: MapArea) => Promise<T | null>): FloorMaps<T> {
  let known: { aps?: Ap[]; outdoors?: boolean; maps: Map<string | undefined, ReturnType<FloorMaps<T>>> } = {
    maps: new Map(),
  };
  return async (result, floor) => {
    const { aps } = result.allocation;
    // Asking about an older plan would put the worker's copy back, and end its work on the new one.
    if (currentResult()?.allocation.aps !== aps) return null;
    const outdoors = mapsOutdoors();
    if (known.aps !== aps || known.outdoors !== outdoors) known = { aps, outdoors, maps: new Map() };
    const { maps } = known;
    const map =
      maps.get(floor) ?? draw(result, { floor, outdoors }).then((drawn) => drawn && { ...drawn, aps, floor });
    maps.set(floor, map);
    if (!(await map.catch(() => null))) maps.delete(floor);
    return map;
  };
}
