import type { CableChoice } from '../allocate/fastest/climber';
import { Climber } from '../allocate/fastest/climber';
import { apStepOf, climbLadder } from '../allocate/fastest/ladder';
import type { Problem } from '../allocate/state/problem';
import { problemOf, siteOf, upTo } from '../allocate/state/problem';
import { priceOfAps } from '../assess/shopping';
import type { Job } from '../base/job';
import { asPart } from '../base/job';
import { Random } from '../base/random';
import { CABLES, INJECTOR_PRICE, LONGEST_LEAD, priceOfRun, runTo, wiredToday } from '../plan/cables';
import { withKit } from '../plan/edits/take-option';
import { floorView, storeyOf } from '../plan/floors';
import { roomAt } from '../plan/lookup';
import type { Allocation, CableKind, KitName, PlanPoint } from '../plan/plan';
import { pointsById } from '../plan/plan';
import { buildReach } from '../radio/reach';
import { withCeilingPlaces } from './ceilings';
import { type Candidate, frontOf } from './front';
import { frontOfKnown } from './known';
import { withOneApFewer } from './one-fewer';
import type { Option } from './option';

/** One line of search: with one kit and so many new cables, over the number of APs. Each can go to another core. */
export interface Chain {
  kit?: KitName;
  cables: number;
  kind: CableKind;
  mayUseCeilings: boolean;
  /** How many times APs are added. */
  rungs: number;
  /** Where it starts, with no new cable. */
  from: Allocation;
  /** For one climb. */
  work: number;
  seed: number;
  /** It looks for what an AP fewer would give, and for nothing else. */
  isOneFewer?: boolean;
  /** It only prices these, each with its kit named. */
  known?: Candidate[];
}

/** A price that is this much higher must buy a speed that is higher by this power of it. */
const SPEED_FOR_MONEY = 1.5;
/** Shares of a climb's work: to settle each cable before the next, and to try an AP fewer. */
const SHARES = { cable: 0.5, fewer: 0.5 };
const MOST_SAVED_APS = 4;

function problemFor(base: Problem, { kit, mayUseCeilings }: Chain): Problem {
  const equipped = withKit(base.plan, kit);
  const plan = mayUseCeilings ? withCeilingPlaces(equipped) : equipped;
  const reachesAlike =
    plan.points === base.plan.points && String(plan.settings.ranges) === String(base.plan.settings.ranges);
  return problemOf(reachesAlike ? { ...base, plan } : buildReach(plan, base));
}

function cableChoiceFor(problem: Problem, { kind, from }: Chain): CableChoice {
  const { plan } = problem;
  const sources = wiredToday(plan);
  const total = Math.max(1, priceOfAps(plan, from.aps.length).total?.amount ?? 0);
  const runs = upTo(problem.siteCount).map((site) => runTo(plan, siteOf(problem, site), kind, sources));
  const roomOf = (place: PlanPoint): unknown => roomAt(floorView(plan, place.floor), place);
  const mayEndAt = runs.map((run, site) => {
    if (!run || problem.isCandidate[site]) return false;
    return (
      kind !== 'lead' ||
      (run.metres <= LONGEST_LEAD &&
        storeyOf(plan, run.from) === storeyOf(plan, run.to) &&
        roomOf(run.from) !== undefined &&
        roomOf(run.from) === roomOf(run.to))
    );
  });
  const needsCable = (site: number): boolean => siteOf(problem, site).battery?.ceiling === true;
  const extraOf = (site: number): number =>
    kind === 'ethernet'
      ? priceOfRun(plan, runs[site]?.metres ?? 0) -
        priceOfRun(plan, 0) +
        (needsCable(site) ? INJECTOR_PRICE : 0)
      : 0;
  return {
    mayEndAt: (site) => mayEndAt[site],
    needsCable,
    surchargeOf: (site) => SPEED_FOR_MONEY * Math.log1p(extraOf(site) / total),
    mostMbps: CABLES[kind].mbps,
  };
}

/** Under another kit, each AP starts at the power that it had, or the nearest to it. */
function startFor(base: Problem, problem: Problem, { from, kit }: Chain): Allocation {
  if (!kit) return from;
  const aps = from.aps.map(({ point, range, parent, serves }) => ({
    point,
    parent,
    serves,
    range: problem.ranges[base.ranges.indexOf(range)] ?? problem.ranges[problem.topLevel],
  }));
  return { ...from, aps };
}

/** The front of the layouts that this chain finds. `base` is of a plan with neither purchases nor `minMbps`. */
export function* followChain(base: Problem, chain: Chain): Job<Option[]> {
  const { kit, cables, kind, rungs, work, seed } = chain;
  if (chain.known) return yield* frontOfKnown(base.plan, chain.known, chain.from.aps.length);
  const problem = problemFor(base, chain);
  if (chain.isOneFewer) return yield* withOneApFewer(base.plan, problem, chain);
  const limits = cables > 0 ? { cables: cableChoiceFor(problem, chain) } : {};
  const climber = new Climber(problem, startFor(base, problem, chain), new Random(seed), limits);
  const isCountFixed = problem.plan.settings.apCount !== undefined;
  const cost = isCountFixed ? Infinity : climber.installCost;
  for (let cable = 0; cable < cables; cable++) {
    climber.addCable();
    if (cable + 1 < cables && cables <= 3) yield* asPart(climber.climb(cost, SHARES.cable * work), 0, 0);
    yield 0;
  }
  const level = yield* asPart(climber.climb(cost, work), 0, 0.4);
  // A cable may save the APs that only passed the signal on.
  for (let saved = 1; level && !isCountFixed && cables > 0 && saved <= MOST_SAVED_APS; saved++)
    if (!(yield* asPart(climber.climb(cost - saved * apStepOf(problem), SHARES.fewer * work), 0.4, 0.4)))
      break;
  if (level && !isCountFixed && rungs > 0) {
    if (cables > 0) climber.load(level.allocation);
    yield* asPart(
      climbLadder(problem, climber, work, (done) => done >= rungs),
      0.4,
      1,
    );
  }
  const found = climber.found.map(({ allocation, cabled }) => ({
    kit,
    allocation,
    cabled: cabled
      .flatMap((id) => pointsById(problem.plan).get(id) ?? [])
      .map((point) => ({ ...point, battery: { ...point.battery, gateway: true, newCable: kind } })),
  }));
  const start = kit || cables > 0 ? [] : [{ allocation: chain.from, cabled: [] }];
  return yield* asPart(frontOf(base.plan, [...start, ...found], chain.from.aps.length), 1, 1);
}
