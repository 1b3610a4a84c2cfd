import type { Candidate } from '../../options/front';
import type { Option } from '../../options/option';
import { kitNameOf } from '../../plan/kit-facts';
import { sameContents } from '../../plan/patch';
import { buildingKindOf, type Plan } from '../../plan/plan';

const MOST_KEPT = 60;

let last: { base: Plan; finds: Candidate[] } | undefined;

/** Taking an option and leaving it again rebuilds the sockets that it cabled, so points are compared by value. */
const isSameBuilding = (a: Plan, b: Plan): boolean =>
  sameContents({ ...a, points: b.points }, b) && JSON.stringify(a.points) === JSON.stringify(b.points);

/** What earlier searches found for the same building. A search is partly luck, and a new price must lose none of it. */
export const earlierFindsFor = (base: Plan): Candidate[] =>
  last &&
  base.settings.apCount === undefined &&
  buildingKindOf(last.base) === buildingKindOf(base) &&
  isSameBuilding(last.base, base)
    ? last.finds
    : [];

export function noteFinds(base: Plan, front: readonly Option[]): void {
  if (base.settings.apCount !== undefined) return;
  const finds = front.map(({ kit = kitNameOf(base), allocation, cabled }) => ({ kit, allocation, cabled }));
  const distinct = new Map(
    [...finds, ...earlierFindsFor(base)].map((find) => [
      JSON.stringify([find.kit, find.allocation.aps, find.cabled]),
      find,
    ]),
  );
  last = { base, finds: [...distinct.values()].slice(0, MOST_KEPT) };
}
