import { distanceToOutline } from '../geometry/polygon';
import type { Vec } from '../geometry/vec';
import { wiredToday } from '../plan/cables';
import { OPEN } from '../plan/catalogues/materials';
import { isFloorArea } from '../plan/edits/floor-area';
import { floorViews } from '../plan/floors';
import { roomAt, segmentsNear } from '../plan/lookup';
import type { Plan } from '../plan/plan';
import { pixelToPlan } from '../plan/underlay';
import { isOutdoors } from './tips';

/** In metres. */
const AT_THE_GAP = 0.5;

/** A reason to think that the floor found in a picture is not the building's. */
export interface StandingDoubt extends Vec {
  why: 'open' | 'room' | 'router';
  room?: string;
  storey: number;
}

/** Those that no edit has settled: by a wall across the gap, floor under the name, or the router moved indoors. */
export const floorDoubtsOf = (plan: Plan): StandingDoubt[] =>
  floorViews(plan).flatMap((view, storey) => {
    const { underlay } = view;
    const areas = view.rooms.filter(isFloorArea);
    if (!underlay || areas.length === 0) return [];
    const isOpen = (at: Vec): boolean =>
      areas.some(({ polygon }) => distanceToOutline(polygon, at) <= AT_THE_GAP) &&
      segmentsNear(view, at, AT_THE_GAP).every(({ material }) => material === OPEN);
    const printed = (underlay.floorDoubts ?? []).flatMap(({ room, ...px }): StandingDoubt[] => {
      const at = pixelToPlan(underlay, px);
      if (room === undefined) return isOpen(at) ? [{ ...at, why: 'open', storey }] : [];
      return roomAt(view, at) ? [] : [{ ...at, why: 'room', room, storey }];
    });
    const routers = wiredToday(view).filter((point) => isOutdoors(view, point));
    return [...printed, ...routers.map(({ x, y }): StandingDoubt => ({ x, y, why: 'router', storey }))];
  });
