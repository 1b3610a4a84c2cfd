import type { Job } from '../base/job';
import type { Corner } from '../geometry/polygon';
import type { Plan, Radio } from '../plan/plan';
import { shareOfRangeAt } from '../plan/signal';
import { type Grade, gradesOf, isCovered } from '../plan/signal-grades';
import { labelledRegions, type MapArea } from './floor-regions';
import type { Transmitter } from './heat';
import { loudestOf } from './loudest';

export interface SignalMap {
  /** The outlines of each grade that the plan has. */
  bands: Partial<Record<Grade, Corner[][]>>;
}

/** The greatest share of an AP's range that each grade reaches. */
const sharesOf = (radio: Radio): number[] =>
  gradesOf(radio).map(({ leastDbm }) => shareOfRangeAt(radio, leastDbm));

/** One floor's signal, from the APs of every floor. */
export function* signalMapOf(plan: Plan, aps: readonly Transmitter[], area: MapArea = {}): Job<SignalMap> {
  const { radio } = plan.settings;
  const [grades, shares] = [gradesOf(radio), sharesOf(radio)];
  // The margin lies beyond the ranges, so the APs are listened to from further off.
  const further = shares[shares.length - 2];
  const loudestAt = loudestOf(
    plan,
    aps.map((ap) => ({ ...ap, range: ap.range * further })),
  );
  const regions = yield* labelledRegions(
    plan,
    area,
    (at) => {
      const share = loudestAt(at).share * further;
      return shares.findIndex((most) => share <= most);
    },
    (band) => !isCovered(grades[band].grade),
  );
  return { bands: Object.fromEntries(grades.map(({ grade }, band) => [grade, regions.get(band) ?? []])) };
}
