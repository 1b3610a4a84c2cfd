import { isTooLargeToClimb, rungWorkOf } from '../allocate/fastest/speed-stage';
import type { Problem } from '../allocate/state/problem';
import { hasTypicalPrices } from '../plan/kit-facts';
import type { Allocation } from '../plan/plan';
import { buildingKindOf, setsItselfUp } from '../plan/plan';
import type { Chain } from './chain';
import { otherKitsFor } from './other-kits';

/** The numbers of new cables that are tried. */
const CABLE_COUNTS = [1, 2, 3, 5, 8, 13, 21];
/** Beyond this, one AP is too small a saving to give anything up for. */
const MOST_APS_TO_SPARE_ONE = 25;
const FEW_APS = 12;
const MANY_APS = 15;
/** Of a rung's work, for a chain with other kit or a slower cable. */
const SIDELINE_SHARE = 0.5;

/** The same on a campus, where only the plan's kit is tried, with two new cables and with none. */
const CAMPUS_SHARE = 0.1;

export interface FrontScope {
  /** Only the layout, and cables at `cabling`'s prices, vary. */
  sameKit?: boolean;
  /** The user has asked for a speed, which may take many more APs. */
  asksForSpeed?: boolean;
}

/** The searches that make up the front, the longest first. They depend on the plan alone, and not on the cores. */
export function chainsFor(
  problem: Problem,
  { lowerBound: _, ...from }: Allocation,
  { sameKit = false, asksForSpeed = false }: FrontScope,
  seed = 1,
): Chain[] {
  const { plan } = problem;
  const { cabling, apCount } = plan.settings;
  const work = rungWorkOf(problem, from);
  const most = Math.min(cabling?.most ?? 0, from.aps.length);
  const counts = [...new Set(CABLE_COUNTS.map((count) => Math.min(count, most)))].filter(Boolean);
  const hasExtras = !sameKit && hasTypicalPrices(plan);
  const plain: Chain = { cables: 0, kind: 'ethernet', mayUseCeilings: false, rungs: 0, from, work, seed };
  if (isTooLargeToClimb(problem))
    return [...new Set([0, Math.min(most, 2)])].map((cables) => ({
      ...plain,
      cables,
      work: CAMPUS_SHARE * work,
    }));
  const sideline = { ...plain, work: SIDELINE_SHARE * work };
  // Home kits stand on shelves, and few take power over a cable.
  const mayUseCeilings = hasExtras && !setsItselfUp(plan.settings) && buildingKindOf(plan) !== 'home';
  const few = counts.filter((count) => count <= 2);
  const adapters = (['powerline', 'coax'] as const).filter((kind) => hasExtras && cabling?.[kind]);
  const isSmall = from.aps.length <= FEW_APS;
  const otherKits = sameKit ? [] : otherKitsFor(plan);
  // In a small mesh every kit gets the same tries, so that the choice does not depend on which the plan has.
  const kits = [undefined, ...(isSmall ? otherKits : [])];
  const mayTryFewer =
    !sameKit && apCount === undefined && from.aps.length > 1 && from.aps.length <= MOST_APS_TO_SPARE_ONE;
  const cabled = (cables: number): Chain => ({
    ...(cables <= 2 ? plain : sideline),
    cables,
    mayUseCeilings,
    rungs: cables <= 2 ? 1 : 0,
  });
  const otherCounts = isSmall ? [...new Set([...few, most])].filter(Boolean) : few.slice(-1);
  return [
    { ...plain, rungs: counts.length > 0 && !asksForSpeed ? 3 : 7 },
    ...counts.toReversed().map(cabled),
    // In a large mesh one climb may leave its cables in the wrong wing, so they get a second start.
    ...(from.aps.length >= MANY_APS ? few.slice(-1) : []).map((cables) => ({
      ...cabled(cables),
      rungs: 0,
      seed: ~seed,
    })),
    ...otherKits.flatMap((kit) =>
      [0, ...otherCounts].map(
        (cables): Chain => ({ ...sideline, kit, cables, rungs: isSmall && cables <= 2 ? 1 : 0 }),
      ),
    ),
    ...kits.flatMap((kit) => [
      ...adapters.flatMap((kind) => [1, 2].map((cables): Chain => ({ ...sideline, kit, kind, cables }))),
      ...(hasExtras ? [{ ...sideline, kit, kind: 'lead', cables: 1, rungs: isSmall ? 1 : 0 } as const] : []),
      ...(mayTryFewer ? [{ ...plain, kit, isOneFewer: true }] : []),
    ]),
  ];
}
