import { apNameOf } from '../calibrate/ap-names';
import { hasFloorGuesses } from '../plan/edits/floor-guesses';
import { storeysOfGuessedScale } from '../plan/edits/picture-scale';
import { straysOf } from '../plan/extent';
import type { ApLabel, Plan } from '../plan/plan';
import { pointsById } from '../plan/plan';
import { NOTABLE_DARK_AREA } from '../plan/spots';
import type { ApFacts, Draft, FloorFacts, NamedAp } from './assessment';
import type { Finding } from './findings';
import { asDoubt, withFindings } from './findings';
import { floorDoubtsOf } from './floor-doubts';

/** In the order of the labels. */
export function namedAps(plan: Plan, aps: readonly ApFacts[], labels: readonly ApLabel[]): NamedAp[] {
  const byPoint = new Map(aps.map((ap) => [ap.point, ap]));
  return labels.flatMap((label) => {
    const { point, number, colour } = label;
    const [ap, place] = [byPoint.get(point), pointsById(plan).get(point)];
    return ap && place ? [{ ...ap, number, name: apNameOf(plan, label), colour, place }] : [];
  });
}

/** Joins the stages that are ready, and adds what a worker's copy of the plan cannot tell: names and pictures. */
export function completed<A extends NamedAp>(
  plan: Plan,
  draft: Draft,
  aps: A[],
  floor?: FloorFacts,
): Draft<A> {
  const coverage = floor?.coverage;
  const isDark = coverage?.darkRooms && coverage.floorArea - coverage.coveredArea >= NOTABLE_DARK_AREA;
  const more: Finding[] = [];
  if (isDark && !draft.isOwned) more.push({ level: 'tip', kind: 'dark', points: [] });
  if (coverage?.keyRooms.some(({ dark }) => dark > 0))
    more.push({ level: 'tip', kind: 'dark-key-room', points: [] });
  if (storeysOfGuessedScale(plan).length > 0) more.push(asDoubt({ kind: 'guessed-scale', points: [] }));
  if (hasFloorGuesses(plan)) more.push(asDoubt({ kind: 'guessed-floors', points: [] }));
  if (straysOf(plan)) more.push(asDoubt({ kind: 'strays', points: [] }));
  const doubts = floorDoubtsOf(plan);
  if (doubts.length > 0) more.push(asDoubt({ kind: 'doubtful-floor', points: [] }));
  const findings = draft.findings
    .filter(({ kind }) => kind !== 'outdoors' || !doubts.some(({ why }) => why === 'router'))
    // To say that one AP is enough is to call the floor covered.
    .filter(({ kind }) => kind !== 'router-alone' || doubts.length === 0);
  return withFindings({ ...draft, ...floor, aps, findings }, more);
}
