import { floorCountOf, floorOf } from '../plan/floors';
import { labelOf, type Plan } from '../plan/plan';
import { rounded } from '../plan/words';
import type { FloorSignal, RoomSignal } from '../radio/floor-signal';

/** Rounded down, so that "100%" means all of it and a missed rule never looks met. */
const shareText = (part: number, whole: number): string => `${Math.floor((1000 * part) / whole) / 10}%`;

export const coveredText = ({ spots, dark, darkBetweenSpots = 0 }: FloorSignal): string =>
  shareText(spots - dark.length - darkBetweenSpots, spots);

export const coverageRuleText = (coverage: number): string => `${rounded(100 * coverage)}%`;

export const roomSignalText = ({ spots, dark, worstDbm }: RoomSignal): string =>
  dark > 0
    ? `${Math.floor((100 * (spots - dark)) / spots)}% covered`
    : `${Math.round(worstDbm)} dBm`.replace('-', '−');

/** With its floor, in a building. */
export function roomNameOf(plan: Plan, signal: Pick<RoomSignal, 'room'>): string {
  const room = plan.rooms.find(({ id }) => id === signal.room);
  const floor = room && floorCountOf(plan) > 1 && floorOf(plan, room);
  return floor ? `${labelOf(room)}, ${labelOf(floor)}` : labelOf(room ?? { id: signal.room });
}
