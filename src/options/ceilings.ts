import { clearOfWalls, zonesOf } from '../furnish/seats';
import { evenlySpread } from '../furnish/shares';
import { holdsSockets, isOpenAir, roomUseOf } from '../plan/catalogues/room-use';
import { withoutUndefined } from '../plan/edits/change';
import type { Plan, PlanPoint } from '../plan/plan';
import { spotsWithinLimit } from '../plan/spots';

/** Square metres of floor for each place on the ceiling, and the most such places in a plan. */
const AREA_EACH = 30;
const MOST_PLACES = 150;
/** Metres from any wall. */
const CLEAR_OF_WALLS = 0.9;

/** The plan with places in the middle of its rooms, where an AP could hang on a cable that also powers it. */
export function withCeilingPlaces(plan: Plan): Plan {
  const spots = spotsWithinLimit(plan)?.count;
  if (!spots) return plan;
  const areaEach = Math.max(AREA_EACH, spots / MOST_PLACES);
  const places = zonesOf(plan)
    .filter(({ room }) => holdsSockets(roomUseOf(plan, room)) && !isOpenAir(room))
    .flatMap((zone) => {
      const clear = clearOfWalls(zone, CLEAR_OF_WALLS);
      const some = evenlySpread(
        clear,
        Math.min(clear.length, Math.round(zone.places.length / areaEach + 0.2)),
      );
      return some.map(({ x, y }) =>
        withoutUndefined({ x: Number(x.toFixed(1)), y: Number(y.toFixed(1)), floor: zone.room.floor }),
      );
    });
  let prefix = 'ceiling';
  while (plan.points.some(({ id }) => id.startsWith(prefix))) prefix += '-';
  const points = places.map(
    (place, i): PlanPoint => ({ id: `${prefix}${i + 1}`, ...place, battery: { ceiling: true } }),
  );
  return { ...plan, points: [...plan.points, ...points] };
}
