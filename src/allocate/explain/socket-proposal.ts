import type { Job } from '../../base/job';
import { plus, roundVec } from '../../geometry/vec';
import { addPoints, type NewPoint } from '../../plan/edits/add';
import { offWalls } from '../../plan/edits/off-walls';
import { onFloorOf, type Place } from '../../plan/floors';
import { hasBuildingRules, type Plan } from '../../plan/plan';
import { buildReach, targetsOf } from '../../radio/reach';
import { type Tracer, tracerOf } from '../../radio/tracer';
import { bestReachableSets } from '../routes/gateways';
import { fewestHops, type ReachableSet } from '../routes/reachable-set';
import { CUT_OFF } from '../state/mesh';
import { demandOf, NONE, type Problem, problemOf, siteOf, upTo } from '../state/problem';
import { floorByFloor, gapBetween, placeBetween, socketPlaces } from './socket-places';

/** New battery points that let more of the plan be served. */
export interface SocketProposal {
  points: NewPoint[];
  /** How many more points can then be served, and how many still cannot. */
  mends: number;
  leaves: number;
  /** For a plan with rules: how many more points get a backup and square metres a signal, and whether that is all. */
  gains?: { backed: number; lit: number; meetsRules: boolean };
}

const MOST_NEW_POINTS = 12;
const NEAREST_TRIED = 16;

interface Anchor extends Place {
  depth: number;
}

const nearestTo = <T extends Place>(plan: Plan, p: Place, places: T[], count: number): T[] =>
  places
    .map((place) => ({ place, gap: gapBetween(plan, p, place) }))
    .sort((a, b) => a.gap - b.gap)
    .slice(0, count)
    .map(({ place }) => place);

/** Points left out for a reason that a battery point could mend. */
function leftOut(problem: Problem, reachable: ReachableSet): { demands: number[]; pinned: number[] } {
  return {
    demands: upTo(problem.demandCount).filter(
      (d) => reachable.seat[d] === NONE && problem.hosts[d] <= problem.hostLimit,
    ),
    pinned: problem.pinned.filter((site) => reachable.depth[site] === CUT_OFF),
  };
}

/** Places between the mesh and the target, and round the target, none on a wall or on another point. */
function placesToTry(plan: Plan, target: Place, anchors: Anchor[], range: number): Place[] {
  const along = nearestTo(plan, target, anchors, 4).flatMap((anchor) => {
    const furthest = Math.min(1, range / gapBetween(plan, anchor, target));
    return upTo(14).map((i) => placeBetween(plan, anchor, target, (furthest * (i + 1)) / 14.3));
  });
  const around = [0.5, 1.5, 3, 6, 12].flatMap((radius) =>
    upTo(8).map((i) =>
      onFloorOf(
        target,
        plus(
          target,
          { x: Math.cos((i * Math.PI) / 4), y: Math.sin((i * Math.PI) / 4) },
          Math.min(radius, range * 0.9),
        ),
      ),
    ),
  );
  const fitted = hasBuildingRules(plan.settings) ? socketPlaces(plan, [...along, ...around]) : [];
  if (fitted.length > 0) return fitted;
  return floorByFloor(plan, [...along, ...around], (view, here) =>
    here
      .map((p) => offWalls(view, roundVec(p)))
      .filter((p) => view.points.every((other) => Math.abs(other.x - p.x) + Math.abs(other.y - p.y) > 0.2)),
  );
}

/** A chain of new points from the mesh to whatever is left out nearest to it. */
function chainTowards(problem: Problem, reachable: ReachableSet, tracer: Tracer): Place[] {
  const { plan, ranges, topLevel, maxHops, siteCount } = problem;
  const range = ranges[topLevel];
  const { demands, pinned } = leftOut(problem, reachable);
  const needy = demands.map((demand) => demandOf(problem, demand));
  const useful = [
    ...pinned,
    ...demands.flatMap((demand) => Array.from(targetsOf(problem.coveredBy, demand))),
  ].filter((site) => reachable.depth[site] === CUT_OFF);
  const hopsToNeedy = fewestHops(problem, [...new Set(useful)], Infinity);
  const sites = upTo(siteCount).map((site) => ({
    ...siteOf(problem, site),
    depth: reachable.depth[site],
    onward: hopsToNeedy[site],
  }));
  const stranded = sites.filter(({ depth, onward }) => depth === CUT_OFF && onward !== CUT_OFF);
  const anchors: Anchor[] = sites.filter(
    ({ depth }) => depth < maxHops || (depth !== CUT_OFF && plan.settings.maxHops === undefined),
  );
  const hopLimit = plan.settings.maxHops ?? Infinity;
  if (anchors.length === 0 || needy.length + stranded.length === 0) return [];

  const gapToMesh = (p: Place): number =>
    anchors.reduce((least, anchor) => Math.min(least, gapBetween(plan, p, anchor)), Infinity);
  const [{ p: target }] = [...needy, ...stranded]
    .slice(0, 2000)
    .map((p) => ({ p, gap: gapToMesh(p) }))
    .sort((a, b) => a.gap - b.gap);
  const nearbyNeedy = nearestTo(plan, target, needy, 200);
  const nearbyStranded = nearestTo(plan, target, stranded, NEAREST_TRIED);
  const chain: Place[] = [];
  while (chain.length < MOST_NEW_POINTS) {
    const linkable = [
      ...nearestTo(plan, target, anchors, 4 * NEAREST_TRIED),
      ...anchors.filter(({ depth }) => depth === 0),
    ];
    const [best] = placesToTry(plan, target, anchors, range)
      .map((p) => {
        const depth =
          1 +
          Math.min(
            ...linkable
              .filter((anchor) => tracer.distance(p, anchor, range) < Infinity)
              .map((anchor) => anchor.depth),
          );
        const covered = nearbyNeedy.filter((point) => tracer.distance(p, point, range) < Infinity).length;
        const bridges = nearbyStranded.some(
          (site) => depth + 1 + site.onward <= hopLimit && tracer.distance(p, site, range) < Infinity,
        );
        return {
          ...p,
          depth,
          gain: covered + (bridges ? needy.length + 1 : 0),
          gap: tracer.distance(p, target),
        };
      })
      .filter(({ depth, gain }) => Number.isFinite(depth) && depth + (gain > 0 ? 0 : 1) <= hopLimit)
      .sort((a, b) => b.gain - a.gain || a.gap - b.gap);
    if (!best) break;
    chain.push(onFloorOf(best, best));
    anchors.push(best);
    if (best.gain > 0) return chain;
  }
  return [];
}

export const usualCost = ({ installCost, siteCount }: Problem): number =>
  installCost.slice().sort()[siteCount >> 1];

/** Proposes battery points for a plan that cannot be served. Each one is checked by working the plan out again. */
export function* proposeSockets(problem: Problem): Job<SocketProposal | null> {
  let state = { problem, reachable: bestReachableSets(problem)[0] };
  if (!state.reachable) return null;
  const countLeft = ({ problem: each, reachable }: typeof state): number =>
    Object.values(leftOut(each, reachable)).flat().length;
  const before = countLeft(state);
  const points: NewPoint[] = [];
  const cost = usualCost(problem);
  while (countLeft(state) > 0 && points.length < MOST_NEW_POINTS) {
    yield points.length / MOST_NEW_POINTS;
    const chain = chainTowards(state.problem, state.reachable, tracerOf(problem.plan)).map((p) => ({
      ...p,
      battery: { cost },
    }));
    const mended = problemOf(buildReach(addPoints(state.problem.plan, chain), state.problem));
    const next = { problem: mended, reachable: bestReachableSets(mended)[0] };
    if (next.reachable.shortfall >= state.reachable.shortfall) break;
    points.push(...chain);
    state = next;
  }
  return points.length > 0 ? { points, mends: before - countLeft(state), leaves: countLeft(state) } : null;
}
