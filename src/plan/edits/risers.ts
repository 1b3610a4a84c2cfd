import { runTo } from '../cables';
import { isBadPlace } from '../catalogues/room-use';
import { storeyOf } from '../floors';
import type { Plan, PlanPoint } from '../plan';
import { changeItems } from './change';

/** Gives each of these floors a cable, still to be run and paid for, to its socket that is nearest to a wired one. */
export function withRisers(plan: Plan, storeys: readonly number[]): Plan {
  const metresTo = (point: PlanPoint): number => runTo(plan, point, 'ethernet')?.metres ?? Infinity;
  const ends = storeys.flatMap((storey) =>
    plan.points
      .filter((point) => point.battery && storeyOf(plan, point) === storey && !isBadPlace(plan, point))
      .map((point) => ({ point, metres: metresTo(point) }))
      .sort((a, b) => a.metres - b.metres)
      .slice(0, 1)
      .map(({ point }) => point),
  );
  return changeItems(plan, 'points', ends, (point) => {
    const { assumed: _, ...battery } = point.battery ?? {};
    return { ...point, battery: { ...battery, gateway: true, newCable: 'ethernet', isRiser: true } };
  });
}
