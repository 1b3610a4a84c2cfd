import type { Settings } from '../plan/plan';

export type Rules = Partial<Pick<Settings, 'association' | 'coverage' | 'surviveFault' | 'apCount'>>;

/** What a plain annealer reached in a few minutes: the least E or, with `apCount`, the most hosts served. */
export const TARGETS: Record<string, number | undefined> = {
  'office-loudest': 10.05,
  'school-loudest': 20.799,
  'clinic-loudest': 13.778,
  'floor-2k-loudest': 64.045,
  'office-fault': 16.049,
  'school-fault': 21.802,
  'clinic-fault': 22.28,
  'office-area': 10.7955,
  'clinic-area': 13.78,
  'hotel-count': 170,
  'clinic-count': 188,
  'house-3': 4.517,
  'school-3': 19.024,
  'tower-12': 48.273,
};

const loudest: Rules = { association: 'loudest' };
const fault: Rules = { ...loudest, surviveFault: true };
const area: Rules = { ...loudest, coverage: 0.99 };

/** By benchmark plan, the rules that it is also run under. */
export const VARIANTS: Record<string, Record<string, Rules> | undefined> = {
  office: { loudest, fault, area },
  school: { loudest, fault },
  clinic: { loudest, fault, area, count: { ...loudest, apCount: 7 } },
  hotel: { count: { ...loudest, apCount: 15 } },
  'floor-2k': { loudest },
  'campus-20k': { loudest },
};
