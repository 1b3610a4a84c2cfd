import { asPart, type Job } from '../../base/job';
import type { Allocation } from '../../plan/plan';
import { depthsOf, loadOf } from '../figures';
import { evaluateManual } from '../manual';
import { type Problem, problemOf, siteOf, upTo } from '../state/problem';
import { validate } from '../validate';
import {
  changedProblem,
  hostsServed,
  NOTABLE_GAIN,
  type Offer,
  offerOf,
  type Rated,
  rated,
  replanned,
  ruleFor,
  type Upgrade,
  withUpgrade,
} from './offer';
import { someOf } from './some-of';

/** Sockets screened, of those with an AP and of those without: this many over the plan's points, within limits. */
const SCREENED = { work: 15_000, least: 4, most: 60 };
const CHECKED = 3;
const SCREENING_SHARE = 0.3;

interface Screened extends Rated {
  change: Upgrade;
}

/** The APs that take the most host-hops off the air come first, then a spread of the free sockets. */
function socketsToScreen(problem: Problem, { aps }: Allocation): string[] {
  const { plan } = problem;
  const most = Math.min(
    SCREENED.most,
    Math.max(SCREENED.least, Math.floor(SCREENED.work / plan.points.length)),
  );
  const apAt = new Map(aps.map((ap) => [ap.point, ap]));
  const depths = depthsOf(aps);
  const carried = new Map<string | null, number>();
  for (const point of [...depths.keys()].reverse()) {
    const ap = apAt.get(point);
    if (!ap) continue;
    const hosts = (carried.get(point) ?? 0) + loadOf(plan, ap);
    carried.set(point, hosts).set(ap.parent, (carried.get(ap.parent) ?? 0) + hosts);
  }
  const relief = (point: string): number => (carried.get(point) ?? 0) * (depths.get(point) ?? 0);
  const unwired = aps.flatMap(({ point, parent }) => (parent === null ? [] : [point]));
  const free = upTo(problem.siteCount).flatMap((site) => {
    const { id } = siteOf(problem, site);
    return apAt.has(id) ? [] : [id];
  });
  return [...unwired.sort((a, b) => relief(b) - relief(a)).slice(0, most), ...someOf(free, most)];
}

/** The present APs, routed and associated anew with one more gateway. The rules that are dear to check wait. */
function screened(problem: Problem, { aps }: Allocation, wire: string): Screened | null {
  const gateways = new Set([wire, ...aps.flatMap(({ point, parent }) => (parent === null ? [point] : []))]);
  const change = { wire, ...(gateways.size > problem.maxGateways && { maxGateways: gateways.size }) };
  const plan = withUpgrade(problem.plan, change);
  const { coverage, surviveFault, wifi, ...settings } = plan.settings;
  const plain = problemOf({ ...problem, plan: { ...plan, settings } });
  const candidates = plain.candidates.filter((site) => gateways.has(siteOf(plain, site).id));
  const ranges = aps.map(({ range }) => range).sort((a, b) => a - b);
  const added = aps.some(({ point }) => point === wire)
    ? []
    : [{ point: wire, range: ranges[aps.length >> 1] }];
  const placed = [...aps, ...added].map(({ point, range }) => ({ point, range }));
  const { allocation } = evaluateManual({ ...plain, candidates }, placed);
  return hostsServed(plan, allocation) < hostsServed(plan, { aps })
    ? null
    : { ...rated(plan, allocation), change };
}

/** Twice the cost has to buy half as much speed again. */
const worthOf = ({ mbps, installCost }: Rated): number => mbps / (installCost || 1) ** 0.6;

const usesCable = ({ allocation, change }: Offer): boolean =>
  allocation.aps.some(({ point, parent }) => point === change.wire && parent === null);

function* checked(problem: Problem, now: Rated, { change, ...layout }: Screened): Job<Offer[]> {
  const { plan } = problem;
  const rule = plan.settings.wifi?.minMbps;
  const aims = new Set([Math.max(rule ?? 0, ruleFor(layout.mbps)), rule ?? now.mbps]);
  const anySpeed = changedProblem(problem, { ...change, wifi: { minMbps: undefined } }).plan;
  const found = validate(anySpeed, layout.allocation).length === 0 ? [layout] : [];
  for (const [i, minMbps] of [...aims].entries()) {
    const job = replanned(problem, { ...change, wifi: { minMbps } }, layout.allocation);
    const better = yield* asPart(job, i / aims.size, (i + 1) / aims.size);
    if (better) found.push(better);
  }
  return found
    .map((each) => {
      // With no rule to keep it, the next search would take an added AP away again.
      const isKept = each.installCost > now.installCost && ruleFor(each.mbps) > (rule ?? 0);
      return offerOf(plan, isKept ? { ...change, wifi: { minMbps: ruleFor(each.mbps) } } : change, each);
    })
    .filter(usesCable);
}

/** Where one more cable would give most speed for the cost, and where it would save most, if it would do either. */
export function* cableOffers(problem: Problem, allocation: Allocation): Job<Offer[]> {
  const now = rated(problem.plan, allocation);
  if (now.mbps === 0) return [];
  const sockets = socketsToScreen(problem, allocation);
  const all: Screened[] = [];
  for (const [i, socket] of sockets.entries()) {
    yield (SCREENING_SHARE * i) / sockets.length;
    const layout = screened(problem, allocation, socket);
    if (layout && layout.mbps > 0) all.push(layout);
  }
  const [worthiest, fastest] = [worthOf, ({ mbps }: Rated): number => mbps].map((score) =>
    all.toSorted((a, b) => score(b) - score(a)),
  );
  const few = [...new Set([...worthiest.slice(0, 1), ...fastest.slice(0, 1), ...worthiest])].slice(
    0,
    CHECKED,
  );
  const at = (i: number): number => SCREENING_SHARE + ((1 - SCREENING_SHARE) * i) / few.length;
  const offers: Offer[] = [];
  for (const [i, layout] of few.entries())
    offers.push(...(yield* asPart(checked(problem, now, layout), at(i), at(i + 1))));

  const rule = problem.plan.settings.wifi?.minMbps ?? 0;
  const [faster] = offers
    .filter(({ mbps }) => mbps >= NOTABLE_GAIN * now.mbps || (now.mbps < rule && mbps >= rule))
    .sort((a, b) => Number(b.isFastEnough) - Number(a.isFastEnough) || worthOf(b) - worthOf(a));
  const toBeat = Math.min(now.installCost, faster?.installCost ?? Infinity) - 1e-9;
  const [cheaper] = offers
    .filter(({ mbps, installCost }) => installCost < toBeat && mbps >= (rule || now.mbps / NOTABLE_GAIN))
    .sort((a, b) => a.installCost - b.installCost || b.mbps - a.mbps);
  return [faster, cheaper].filter(Boolean);
}
