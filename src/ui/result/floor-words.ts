import { labelOf, type Plan } from '../../plan/plan';
import { rounded } from '../../plan/words';
import type { FloorSignal, RoomSignal } from '../../radio/floor-signal';

/** Rounded down, so that "100%" means all of it and a missed rule never looks met. */
const shareText = (part: number, whole: number): string => `${Math.floor((1000 * part) / whole) / 10}%`;

export const coveredText = ({ spots, dark }: FloorSignal): string => shareText(spots - dark.length, spots);

export const coverageRuleText = (coverage: number): string => `${rounded(100 * coverage)}%`;

export const roomSignalText = ({ spots, dark, worstDbm }: RoomSignal): string =>
  dark > 0 ? `${shareText(spots - dark, spots)} covered` : `${Math.round(worstDbm)} dBm`.replace('-', '−');

export const roomNameOf = (plan: Plan, { room }: RoomSignal): string =>
  labelOf(plan.rooms.find(({ id }) => id === room) ?? { id: room });
