import { asPart, type Job } from '../../base/job';
import { plus } from '../../geometry/vec';
import { addPoints, type NewPoint } from '../../plan/edits/add';
import { changeWifi } from '../../plan/edits/kits';
import { onFloorOf, type Place } from '../../plan/floors';
import { hasBuildingRules, pointsById } from '../../plan/plan';
import { mostDarkSpots } from '../../plan/spots';
import { floorSignal } from '../../radio/floor-signal';
import { transmittersOf } from '../../radio/heat';
import { reachJob } from '../../radio/reach';
import { tracerOf } from '../../radio/tracer';
import { unservedOf } from '../figures';
import type { Outcome } from '../outcome';
import { allocate, outcomeOf } from '../solve';
import { Best } from '../state/best';
import { type Problem, problemOf, upTo } from '../state/problem';
import { gapBetween, placeBetween, socketPlaces } from './socket-places';
import { proposeSockets, type SocketProposal, usualCost } from './socket-proposal';
import { someOf } from './some-of';

const MOST_ROUNDS = 8;
const TRIED_EACH_ROUND = 3;
const CHECK_EFFORT = 0.15;
const MOST_TARGETS = 200;
const MOST_CENTRES = 16;

/** A plan worked out, and where it falls short of its rules. */
interface Trial {
  problem: Problem;
  outcome: Outcome;
  unserved: Place[];
  /** Host points and APs that have no backup. */
  exposed: Place[];
  dark: Place[];
  /** How many more spots must have signal. */
  tooDark: number;
}

function* trialOf(problem: Problem, outcome: Outcome): Job<Trial> {
  const { plan } = problem;
  const { aps } = outcome.allocation;
  const { coverage, apCount } = plan.settings;
  const floor =
    coverage === undefined || apCount !== undefined
      ? null
      : yield* floorSignal(plan, transmittersOf(plan, aps));
  const exposed = outcome.faults.flatMap(({ kind, points }) => (kind === 'no-backup' ? points : []));
  return {
    problem,
    outcome,
    unserved: apCount === undefined ? unservedOf(plan, aps) : [],
    exposed: [...new Set(exposed)].flatMap((id) => pointsById(plan).get(id) ?? []),
    dark: floor?.dark ?? [],
    tooDark: floor ? Math.max(0, floor.dark.length - mostDarkSpots(floor.spots, coverage ?? 0)) : 0,
  };
}

/** An unserved point weighs most, or serving it without a backup would look like no gain. */
const shortfallOf = ({ outcome, unserved, exposed, tooDark }: Trial): number =>
  3 * unserved.length + exposed.length + tooDark + Math.sign(outcome.faults.length);

function* withSockets({ problem, outcome }: Trial, points: NewPoint[]): Job<Trial> {
  const mended = problemOf(yield* reachJob(addPoints(problem.plan, points), problem));
  const best = new Best();
  yield* allocate(
    mended,
    { algorithm: 'search', seed: 1, effort: CHECK_EFFORT, earlier: outcome.allocation },
    best,
  );
  return yield* trialOf(mended, outcomeOf(mended, best, 'search'));
}

/** Places that link to the mesh, best first: those that reach most of what is wanting, and from nearest. */
function* promisingPlaces({ problem, outcome, unserved, exposed, dark, tooDark }: Trial): Job<Place[]> {
  const { plan, ranges, topLevel } = problem;
  const range = ranges[topLevel];
  const tracer = tracerOf(plan);
  const aps = transmittersOf(plan, outcome.allocation.aps);
  const targets = someOf([...unserved, ...exposed, ...(tooDark > 0 ? dark : [])], MOST_TARGETS);
  const near = someOf(targets, MOST_CENTRES).flatMap((target) => [
    target,
    ...upTo(6).map((i) =>
      onFloorOf(target, plus(target, { x: Math.cos(i), y: Math.sin(i) }, range / (i % 2 ? 4 : 10))),
    ),
    ...aps
      .toSorted((a, b) => gapBetween(plan, a, target) - gapBetween(plan, b, target))
      .slice(0, 2)
      .flatMap((ap) => [0.25, 0.5, 0.75].map((t) => placeBetween(plan, target, ap, t))),
  ]);
  const linksWanted = plan.settings.surviveFault ? 2 : 1;
  const scored: { place: Place; gain: number }[] = [];
  for (const place of socketPlaces(plan, near)) {
    yield 0;
    const links = aps.filter((ap) => tracer.distance(place, ap, range) < Infinity).length;
    const reached = targets.reduce(
      (sum, target) => sum + Math.max(0, 1.5 - tracer.distance(place, target, range) / range / 2),
      0,
    );
    // A place with no link yet may still get one by a socket that has no AP so far.
    if (reached > 0) scored.push({ place, gain: reached * Math.min(1, (links + 0.1) / linksWanted) ** 2 });
  }
  const chosen: Place[] = [];
  for (const { place } of scored.sort((a, b) => b.gain - a.gain))
    if (
      chosen.length < TRIED_EACH_ROUND &&
      chosen.every((other) => tracer.distance(other, place) > range / 8)
    )
      chosen.push(place);
  return chosen;
}

/** Single sockets first; then a chain of relays, and all the places at once, for what no one socket mends. */
function* improvementOn(trial: Trial): Job<{ added: NewPoint[]; trial: Trial } | null> {
  const cost = usualCost(trial.problem);
  const sockets = (yield* promisingPlaces(trial)).map((place): NewPoint => ({ ...place, battery: { cost } }));
  let best = { added: [] as NewPoint[], trial };
  function* attempt(added: NewPoint[]): Job {
    if (added.length === 0 || best.trial.outcome.faults.length === 0) return;
    const tried = yield* withSockets(trial, added);
    if (shortfallOf(tried) < shortfallOf(best.trial)) best = { added, trial: tried };
  }
  for (const socket of sockets) yield* attempt([socket]);
  if (best.trial === trial) yield* attempt((yield* proposeSockets(trial.problem))?.points ?? []);
  for (let count = 2; count <= sockets.length && best.trial === trial; count++)
    yield* attempt(sockets.slice(0, count));
  return best.trial === trial ? null : best;
}

/** Proposes battery points for an outcome with faults. Each is checked by working the plan out again. */
export function* proposeForRules(problem: Problem, outcome: Outcome): Job<SocketProposal | null> {
  if (!hasBuildingRules(problem.plan.settings)) return yield* proposeSockets(problem);
  if (outcome.faults.some(({ kind }) => kind === 'no-gateway')) return null;
  // Sockets are proposed for reach. What would lift the speed is found by `speedLifts`.
  const faults = outcome.faults.filter(({ kind }) => kind !== 'speed');
  if (faults.length === 0) return null;
  const asksSpeed = problem.plan.settings.wifi?.minMbps !== undefined;
  const anySpeed = asksSpeed
    ? { ...problem, plan: changeWifi(problem.plan, { minMbps: undefined }) }
    : problem;
  const before = yield* trialOf(anySpeed, { ...outcome, faults });
  const points: NewPoint[] = [];
  let now = before;
  for (let round = 0; round < MOST_ROUNDS && now.outcome.faults.length > 0; round++) {
    const better = yield* asPart(improvementOn(now), round / MOST_ROUNDS, round / MOST_ROUNDS);
    if (!better) break;
    points.push(...better.added);
    now = better.trial;
  }
  if (points.length === 0) return null;
  return {
    points,
    mends: before.unserved.length - now.unserved.length,
    leaves: now.unserved.length,
    gains: {
      backed: before.exposed.length - now.exposed.length,
      lit: before.tooDark > 0 ? before.dark.length - now.dark.length : 0,
      meetsRules: now.outcome.faults.length === 0,
    },
  };
}
