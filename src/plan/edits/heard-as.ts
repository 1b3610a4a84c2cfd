import type { Plan, PlanPoint } from '../plan';
import { changeItems } from './change';

export const heardAs = ({ heardAs: names }: PlanPoint): string[] => names ?? [];

/** Each name goes to the point whose id it maps to, and leaves any other. */
export function rememberNames(plan: Plan, mapping: ReadonlyMap<string, string | null>): Plan {
  const chosen = new Set(mapping.values());
  const points = plan.points.filter(
    (point) => chosen.has(point.id) || heardAs(point).some((name) => mapping.has(name)),
  );
  return changeItems(plan, 'points', points, (point) => {
    const names = [...new Set([...heardAs(point), ...mapping.keys()])].filter(
      (name) => !mapping.has(name) || mapping.get(name) === point.id,
    );
    return { ...point, heardAs: names.length > 0 ? names : undefined };
  });
}

export const withoutRememberedNames = (plan: Plan): Plan => ({
  ...plan,
  points: plan.points.map(({ heardAs: _, ...point }) => point),
});
