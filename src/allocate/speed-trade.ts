import { asPart, type Job } from '../base/job';
import type { Allocation } from '../plan/plan';
import { NOTABLE_GAIN, type Offer, offerOf, type Rated, rated, replanned, ruleFor } from './explain/offer';
import type { Problem } from './state/problem';

const STEPS = 6;
/** Each search asks for at least this much more speed than the last one gave. */
const LEAST_STEP = 1.3;

/** Layouts of which none is beaten in both cost and speed, cheapest first, each with the `minMbps` that keeps it. */
export function* speedTrade(problem: Problem, allocation: Allocation): Job<Offer[]> {
  const { plan } = problem;
  const now = rated(plan, allocation);
  if (now.mbps === 0) return [];
  const searched = (minMbps: number | undefined, from: Rated, turn: number): Job<Rated | null> =>
    asPart(
      replanned(problem, { wifi: { minMbps } }, from.allocation),
      turn / (STEPS + 1),
      (turn + 1) / (STEPS + 1),
    );
  let last = (yield* searched(undefined, now, 0)) ?? now;
  const found = [now, last];
  const step = Math.max(LEAST_STEP, ((2 * now.mbps) / last.mbps) ** (1 / STEPS));
  for (let turn = 1; turn <= STEPS; turn++) {
    const next = yield* searched(step * last.mbps, last, turn);
    if (!next || next.mbps < NOTABLE_GAIN * last.mbps) break;
    found.push(next);
    last = next;
  }
  const costOf = (layout: Rated): number =>
    plan.settings.wifi?.price ? layout.allocation.aps.length : Number(layout.installCost.toFixed(9));
  // The present layout gives way only to one that is notably faster.
  const speedOf = (layout: Rated): number => layout.mbps * (layout === now ? NOTABLE_GAIN : 1);
  const front: Rated[] = [];
  for (const layout of found.sort((a, b) => costOf(a) - costOf(b) || speedOf(b) - speedOf(a)))
    if (layout.mbps > NOTABLE_GAIN * (front.at(-1)?.mbps ?? 0)) front.push(layout);
  return front.map((layout) => offerOf(plan, { wifi: { minMbps: ruleFor(layout.mbps) } }, layout));
}
