import type { Job } from '../base/job';
import { asPart } from '../base/job';
import { Random } from '../base/random';
import { distance } from '../geometry/vec';
import { isOnCable, priceOfRun, runTo } from '../plan/cables';
import { isBadPlace } from '../plan/catalogues/room-use';
import type { Change } from '../plan/edits/owned';
import { changedAps } from '../plan/edits/owned';
import { apPriceOf } from '../plan/kit-facts';
import type { LayoutAp, Plan, PlanPoint } from '../plan/plan';
import { pointsById } from '../plan/plan';
import type { Score } from './scorer';
import { gainOf, isAhead, Scorer } from './scorer';

/** In merit. Less is within the error of the estimate, and not worth anyone's trouble. */
const LEAST_GAIN = 0.04;
/** A purchase that gains less than this over what is free can wait. */
const WORTH_PAYING = 0.15;
/** In a large building each node is tried only at so many of the nearest sockets that all stay within this. */
const MOST_MOVES = 12_000;
/** For each kind of step. The likeliest come first, so this is reached only in a large building. */
const MOST_ESTIMATES = 1500;
/** For the best with what they own: changes tried for each node, and in all; and the temperatures, in merit. */
const TRIES = { perNode: 500, most: 2500 };
const HOT = 0.25;
const COLD = 0.01;
/** Each node that is moved must gain this much. */
const PER_MOVE = 0.02;

export type StepKind = Change['kind'];

/** Some changes to a layout, and their price. */
export interface Advice {
  changes: Change[];
  price: number;
  /** It costs money, and gains little more than what is free. */
  isOutdone?: boolean;
}

export interface Improvements {
  /** The best single change of each kind, where that helps. Free ones first, and then the better first. */
  steps: Advice[];
  /** The best that was found with the nodes that they own, if no single free step comes near it. */
  best?: Advice;
}

const freeSocketsOf = (plan: Plan, aps: readonly LayoutAp[]): PlanPoint[] =>
  plan.points.filter(
    (point) =>
      point.battery &&
      !point.battery.ceiling &&
      !aps.some((ap) => ap.point === point.id) &&
      (point.battery.gateway || !isBadPlace(plan, point)),
  );

/** Every single change, by kind. The router stays with the line, as does any other node on a cable. */
export function changesOf(plan: Plan, aps: readonly LayoutAp[]): Record<StepKind, Change[]> {
  const sockets = freeSocketsOf(plan, aps);
  const wireless = aps.filter((ap) => !isOnCable(plan, ap));
  const nearest = ({ point }: LayoutAp): PlanPoint[] => {
    const from = pointsById(plan).get(point) ?? sockets[0];
    return sockets
      .toSorted((a, b) => distance(a, from) - distance(b, from))
      .slice(0, MOST_MOVES / wireless.length);
  };
  const cablesLeft =
    (plan.settings.cabling?.most ?? Infinity) - aps.filter(({ getsCable }) => getsCable).length;
  const mayWire = cablesLeft > 0 && wireless.length < aps.length;
  return {
    move: wireless.flatMap((ap) => nearest(ap).map(({ id }) => ({ kind: 'move', point: ap.point, to: id }))),
    remove: wireless.map(({ point }) => ({ kind: 'remove', point })),
    wire: mayWire ? wireless.map(({ point }) => ({ kind: 'wire', point })) : [],
    add: sockets.slice(0, MOST_MOVES).map(({ id }) => ({ kind: 'add', point: id })),
  };
}

function priceOf(plan: Plan, { kind, point }: Change): number {
  const to = pointsById(plan).get(point);
  if (kind === 'wire') return priceOfRun(plan, (to && runTo(plan, to, 'ethernet')?.metres) ?? 0);
  return kind === 'add' ? (apPriceOf(plan)?.amount ?? 0) : 0;
}

export const isFree = ({ kind }: Change): boolean => kind === 'move' || kind === 'remove';

const raised = (score: Score): Score => ({ ...score, merit: score.merit + LEAST_GAIN });

/** A free change may also just end the last trouble, if nothing else is the worse for it. */
export const isWorthMaking = (change: Change, after: Score, now: Score): boolean =>
  gainOf(after, raised(now)) > 0 && isAhead(after, now, isFree(change) ? -LEAST_GAIN : LEAST_GAIN);

type Scored<T> = T & { score: Score };

/** Speeds are estimated in the order of the most that each change could give, until none that is left could win. */
function* bestOf(
  plan: Plan,
  scorer: Scorer,
  aps: readonly LayoutAp[],
  changes: Change[],
  now: Score,
): Job<Scored<{ change: Change }> | undefined> {
  const hopeful: { change: Change; atMost: Score }[] = [];
  for (const [i, change] of changes.entries()) {
    const { atMost } = scorer.score(changedAps(plan, aps, [change]));
    if (isWorthMaking(change, atMost, now)) hopeful.push({ change, atMost });
    yield (0.7 * i) / changes.length;
  }
  hopeful.sort((a, b) => Math.sign(gainOf(b.atMost, a.atMost)));
  let best: Scored<{ change: Change }> | undefined;
  for (const { change, atMost } of hopeful.slice(0, MOST_ESTIMATES)) {
    if (best && gainOf(atMost, best.score) <= 0) break;
    const score = scorer.score(changedAps(plan, aps, [change])).exactly();
    if (isWorthMaking(change, score, now) && (!best || gainOf(score, best.score) > 0))
      best = { change, score };
    yield 0.7;
  }
  return best;
}

/** Anneals where the wireless nodes stand, and whether they are used at all. A null place is the drawer. */
function* rearranged(
  plan: Plan,
  scorer: Scorer,
  aps: readonly LayoutAp[],
  start: Change[],
): Job<Scored<{ changes: Change[] }> | undefined> {
  const random = new Random(1);
  const movable = aps.filter((ap) => !isOnCable(plan, ap));
  if (movable.length < 2) return undefined;
  const sockets = [...freeSocketsOf(plan, aps).map(({ id }) => id), ...movable.map(({ point }) => point)];
  const changesTo = (places: (string | null)[]): Change[] => {
    const left = [...places];
    // Nodes of one kind need not change places.
    movable.forEach(({ point, kind, range }, i) => {
      const other = left.findIndex(
        (place, k) => place === point && movable[k].kind === kind && movable[k].range === range,
      );
      if (other >= 0) [left[i], left[other]] = [left[other], left[i]];
    });
    return movable.flatMap(({ point }, i): Change[] => {
      const to = left[i];
      return to === point ? [] : [to === null ? { kind: 'remove', point } : { kind: 'move', point, to }];
    });
  };
  const scoreOf = (places: (string | null)[], toBeat?: Score): Score => {
    const changes = changesTo(places);
    const less = (score: Score): Score => ({ ...score, merit: score.merit - PER_MOVE * changes.length });
    const { atMost, exactly } = scorer.score(changedAps(plan, aps, changes));
    return less(toBeat && gainOf(less(atMost), toBeat) <= 0 ? atMost : exactly());
  };
  const placeAfter = (point: string): string | null => {
    const change = start.find((each) => each.point === point);
    return change ? (change.kind === 'move' ? change.to : null) : point;
  };
  let places = movable.map(({ point }) => placeAfter(point));
  let score = scoreOf(places);
  let best = { places, score };
  const tries = Math.min(TRIES.most, TRIES.perNode * movable.length);
  for (let i = 0; i < tries; i++) {
    const next = [...places];
    for (let moved = random.below(3) === 0 ? 2 : 1; moved > 0; moved--) {
      const to = random.below(20) === 0 ? null : random.pick(sockets);
      if (to === null || !next.includes(to)) next[random.below(next.length)] = to;
    }
    const toBeat = {
      ...score,
      merit: score.merit + HOT * (COLD / HOT) ** (i / tries) * Math.log(1 - random.fraction()),
    };
    const tried = scoreOf(next, toBeat);
    if (gainOf(tried, toBeat) > 0) [places, score] = [next, tried];
    if (gainOf(score, best.score) > 0) best = { places, score };
    yield i / tries;
  }
  return { changes: changesTo(best.places), score: best.score };
}

/** What to change in a network that somebody has. A change that serves fewer people is never among them. */
export function* improvementsOf(plan: Plan, aps: readonly LayoutAp[], withBest = true): Job<Improvements> {
  const scorer = new Scorer(plan);
  const now = scorer.score(aps).exactly();
  const found: Scored<Advice>[] = [];
  for (const changes of Object.values(changesOf(plan, aps))) {
    const step = yield* asPart(bestOf(plan, scorer, aps, changes, now), found.length > 0 ? 0.4 : 0, 0.4);
    if (step) found.push({ changes: [step.change], price: priceOf(plan, step.change), score: step.score });
  }
  const rankOf = ({ changes }: Advice): number => Number(changes.every(isFree));
  found.sort((a, b) => rankOf(b) - rankOf(a) || Math.sign(gainOf(b.score, a.score)));
  const free = found.find(rankOf);
  const best = withBest
    ? yield* asPart(rearranged(plan, scorer, aps, free?.changes ?? []), 0.4, 1)
    : undefined;
  const isWorthIt = best && best.changes.length > 1 && isAhead(best.score, free?.score ?? now, LEAST_GAIN);
  const forFree = isWorthIt ? best : free;
  // While somebody is left out, more speed for the others is beside the point.
  const mayServeMore = found.some(({ score }) => score.leftOut < now.leftOut);
  const steps = found
    .filter(({ score }) => !mayServeMore || score.leftOut < now.leftOut)
    .map(({ score, ...step }) =>
      forFree && !rankOf(step) && !isAhead(score, forFree.score, WORTH_PAYING)
        ? { ...step, isOutdone: true }
        : step,
    );
  return { steps, ...(isWorthIt && { best: { changes: best.changes, price: 0 } }) };
}
