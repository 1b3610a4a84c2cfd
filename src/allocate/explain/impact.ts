import { loadLimitOf } from '../../plan/people';
import { type Allocation, type Ap, type Plan, pointsById } from '../../plan/plan';
import { transmittersOf } from '../../radio/heat';
import { loudestOf, NO_AP } from '../../radio/loudest';
import { tracerOf } from '../../radio/tracer';
import { ChainSeater } from '../association/chain-seater';
import { nearestServer } from '../association/nearest-ap';
import { depthsOf, loadOf, routedOf } from '../figures';
import { layoutFrom } from '../state/allocation';
import { meshOf } from '../state/mesh';
import { demandOf, NONE, type Problem, siteOf, upTo } from '../state/problem';

/** What happens when an AP goes off and the others stay at their ranges. Load and hop limits are waived meanwhile. */
export interface Impact {
  /** The APs that still have a route, with their parents and hosts then. */
  aps: Ap[];
  /** Ids of points that no other AP reaches. */
  uncovered: string[];
  /** Ids of points that only APs without a route reach. */
  stranded: string[];
  /** Ids of points that join another AP. */
  moved: string[];
  /** APs that take another parent. */
  rerouted: string[];
  /** APs that end up over the limit, and their loads then. */
  overloaded: { point: string; load: number }[];
  /** APs left with no route. */
  cutOff: string[];
  /** The greatest hop count among the APs that still have one. */
  hops: number;
}

/** An AP whose route is whole keeps it. The others take the fewest hops, by their old parent or else the best link. */
function reroute(plan: Plan, aps: Ap[]): Ap[] {
  const tracer = tracerOf(plan);
  const places = transmittersOf(plan, aps);
  const whole = depthsOf(aps);
  const depths = aps.map(({ point }) => whole.get(point));
  const parents = aps.map(({ parent }) => parent);
  const indices = upTo(aps.length);
  for (let depth = 0; depths.includes(depth); depth++) {
    const level = indices.filter((i) => depths[i] === depth);
    for (const orphan of indices.filter((i) => depths[i] === undefined)) {
      let best = Infinity;
      for (const i of level) {
        const range = Math.min(places[i].range, places[orphan].range);
        const share = tracer.distance(places[i], places[orphan], range) / range;
        const rank = share < Infinity && aps[i].point === aps[orphan].parent ? -1 : share;
        if (rank < best) [best, parents[orphan], depths[orphan]] = [rank, aps[i].point, depth + 1];
      }
    }
  }
  return aps.flatMap((ap, i) => (depths[i] === undefined ? [] : [{ ...ap, parent: parents[i] }]));
}

const seatsOf = (aps: readonly Ap[]): Map<string, string> =>
  new Map(aps.flatMap(({ point, serves }) => serves.map((id) => [id, point] as const)));

function seatLoudest(plan: Plan, aps: Ap[], points: string[]): Map<string, string> {
  const loudestAt = loudestOf(plan, transmittersOf(plan, aps));
  const seats = seatsOf(aps);
  for (const id of points) {
    const place = pointsById(plan).get(id);
    const ap = place && !seats.has(id) ? loudestAt(place).ap : NO_AP;
    if (ap !== NO_AP) seats.set(id, aps[ap].point);
  }
  return seats;
}

/** The APs share the hosts out as best they can; those for whom there is no room go to the nearest. */
function seatPlanned(problem: Problem, aps: Ap[]): Map<string, string> {
  const mesh = meshOf(problem, layoutFrom(problem, { aps }));
  const on = new Set(aps.map(({ point }) => point));
  for (const site of mesh.open.toArray()) if (!on.has(siteOf(problem, site).id)) mesh.setLevel(site, NONE);
  new ChainSeater(mesh).seatAll();
  const seats = new Map<string, string>();
  for (const demand of upTo(problem.demandCount)) {
    const site = mesh.seat[demand] === NONE ? nearestServer(mesh, demand) : mesh.seat[demand];
    if (site !== NONE) seats.set(demandOf(problem, demand).id, siteOf(problem, site).id);
  }
  return seats;
}

export function impactOfRemoving(problem: Problem, allocation: Allocation, point: string): Impact {
  const { plan } = problem;
  const others = routedOf(allocation.aps).filter((ap) => ap.point !== point);
  const routed = reroute(plan, others);
  const before = seatsOf(allocation.aps);
  const served = [...before.keys()];
  const seats =
    plan.settings.association === 'loudest'
      ? seatLoudest(plan, routed, served)
      : seatPlanned(problem, routed);
  const after = new Map(routed.map((ap): [string, Ap] => [ap.point, { ...ap, serves: [] }]));
  for (const id of served) after.get(seats.get(id) ?? point)?.serves.push(id);
  const aps = [...after.values()];
  const lost = served.filter((id) => !seats.has(id));
  const inReach = seatLoudest(plan, others, lost);
  return {
    aps,
    uncovered: lost.filter((id) => !inReach.has(id)),
    stranded: lost.filter((id) => inReach.has(id)),
    moved: served.filter((id) => seats.has(id) && seats.get(id) !== before.get(id)),
    rerouted: others
      .filter((ap) => after.has(ap.point) && after.get(ap.point)?.parent !== ap.parent)
      .map((ap) => ap.point),
    overloaded: aps
      .map((ap) => ({ point: ap.point, load: loadOf(plan, ap) }))
      .filter(({ load }) => load > loadLimitOf(plan)),
    cutOff: others.filter((ap) => !after.has(ap.point)).map((ap) => ap.point),
    hops: Math.max(0, ...depthsOf(aps).values()),
  };
}
