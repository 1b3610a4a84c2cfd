import { floorOf, storeyOf } from './floors';
import { type ApLabel, activeLayoutOf, type Plan, type PlanPoint } from './plan';

const COLOUR_COUNT = 10;

/** An AP to be labelled. */
export interface Unlabelled {
  place: PlanPoint;
  range: number;
}

type Mark = Pick<ApLabel, 'number' | 'colour'>;

/** Those of the layout on show. */
export function labelsOnShow(plan: Plan, labels: readonly ApLabel[] = plan.apLabels ?? []): ApLabel[] {
  const shown = activeLayoutOf(plan)?.id;
  return labels.filter(({ layout }) => layout === shown);
}

/** Each new AP and each lost one within its range on its floor, nearest pair first. */
function successions(
  plan: Plan,
  added: readonly Unlabelled[],
  lost: readonly { label: ApLabel; place: PlanPoint }[],
): { heir: string; label: ApLabel }[] {
  const pairs: { heir: string; label: ApLabel; squared: number }[] = [];
  for (const { place, range } of added)
    for (const old of lost) {
      const squared = (place.x - old.place.x) ** 2 + (place.y - old.place.y) ** 2;
      if (squared <= range * range && storeyOf(plan, place) === storeyOf(plan, old.place))
        pairs.push({ heir: place.id, label: old.label, squared });
    }
  return pairs.sort((a, b) => a.squared - b.squared);
}

/** Gives each AP that has no mark the lowest free number, and the colour whose nearest use is farthest off. */
function markTheRest(plan: Plan, aps: readonly Unlabelled[], marks: Map<string, Mark>): void {
  const taken = new Set([...marks.values()].map(({ number }) => number));
  const spotOf = (place: PlanPoint, colour: number): number[] => [
    place.x,
    place.y,
    floorOf(plan, place)?.elevation ?? 0,
    colour,
  ];
  const spots = aps.flatMap(({ place }) => {
    const mark = marks.get(place.id);
    return mark ? [spotOf(place, mark.colour)] : [];
  });
  let number = 0;
  for (const { place } of aps) {
    if (marks.has(place.id)) continue;
    const [x, y, z] = spotOf(place, 0);
    const nearestUse = new Array<number>(COLOUR_COUNT).fill(Infinity);
    for (const spot of spots) {
      const squared = (spot[0] - x) ** 2 + (spot[1] - y) ** 2 + (spot[2] - z) ** 2;
      if (squared < nearestUse[spot[3]]) nearestUse[spot[3]] = squared;
    }
    const colour = nearestUse.indexOf(Math.max(...nearestUse));
    do number++;
    while (taken.has(number));
    marks.set(place.id, { number, colour });
    spots.push(spotOf(place, colour));
  }
}

/**
 * Labels for the layout on show, in order of number. An AP keeps its `earlier` label, or takes that of the one it
 * replaces nearby; the rest are numbered in the order given. `earlierPlace` finds the point of an AP that is gone.
 */
export function carryLabels(
  plan: Plan,
  aps: readonly Unlabelled[],
  earlier: readonly ApLabel[],
  earlierPlace: (point: string) => PlanPoint | undefined,
): ApLabel[] {
  const marks = new Map<string, Mark>();
  const taken = new Set<number>();
  const give = (point: string, { number, colour }: Mark): void => {
    if (marks.has(point) || taken.has(number)) return;
    marks.set(point, { number, colour: colour % COLOUR_COUNT });
    taken.add(number);
  };
  const present = new Set(aps.map(({ place }) => place.id));
  for (const label of earlier) if (present.has(label.point)) give(label.point, label);
  const lost = earlier.flatMap((label) => {
    const place = !present.has(label.point) && earlierPlace(label.point);
    return place ? [{ label, place }] : [];
  });
  const added = aps.filter(({ place }) => !marks.has(place.id));
  for (const { heir, label } of successions(plan, added, lost)) give(heir, label);
  markTheRest(plan, aps, marks);
  const layout = activeLayoutOf(plan)?.id;
  return [...marks]
    .map(([point, mark]) => ({ point, ...mark, ...(layout !== undefined && { layout }) }))
    .sort((a, b) => a.number - b.number);
}
