import { asPart, type Job } from '../../base/job';
import type { Allocation, Plan, Wifi } from '../../plan/plan';
import { kitOf, kitProblem, WIDTHS_MHZ } from '../../plan/wifi';
import { estimateSpeed } from '../../speed/estimate';
import type { Outcome } from '../outcome';
import type { Problem } from '../state/problem';
import { cableOffers } from './cable';
import {
  NOTABLE_GAIN,
  type Offer,
  offerOf,
  type Rated,
  rated,
  replanned,
  withoutChannels,
  withUpgrade,
} from './offer';

const KITS_CHECKED = 3;
/** The user's country is not known, so its gain is measured under rules that much of the world shares. */
const SAMPLE_COUNTRY = 'DE';

/** Advice on speed is for a layout that lacks nothing else. */
export const lacksOnlySpeed = ({ faults }: Pick<Outcome, 'faults'>): boolean =>
  faults.length > 0 && faults.every(({ kind }) => kind === 'speed');

/** One step each from the plan's kit. Those that change nothing, or cannot be, are weeded out by trying them. */
const KIT_STEPS: Wifi[] = [
  { backhaul: 'dedicated', oneLinkRadio: true },
  { backhaul: 'dedicated', oneLinkRadio: undefined },
  { standard: 'ax' },
  { standard: 'ax', backhaul: 'dedicated', oneLinkRadio: true, linkBand: '6' },
  { backhaul: 'dedicated', oneLinkRadio: true, linkBand: '5' },
  ...WIDTHS_MHZ.map((widthMhz) => ({ widthMhz })),
  // Hardly any phone or laptop has more.
  { streams: 2 },
  { avoidRadar: undefined },
];

/** Each step that makes the present layout faster within the law, fastest first. */
function* kitOffers(plan: Plan, now: Rated): Job<Offer[]> {
  const { country, hasOneLinkRadio } = kitOf(plan.settings);
  const aps = withoutChannels(now.allocation.aps);
  const warnings = estimateSpeed(plan, now.allocation.aps).warnings.length;
  const seen = new Set([JSON.stringify(kitOf(plan.settings))]);
  const offers: Offer[] = [];
  for (const step of [...KIT_STEPS, ...(country ? [] : [{ country: SAMPLE_COUNTRY }])]) {
    yield 0;
    // No step takes link radios away.
    const wifi = hasOneLinkRadio ? step : { ...step, oneLinkRadio: undefined };
    const changed = withUpgrade(plan, { wifi });
    const kit = kitOf(changed.settings);
    if (seen.has(JSON.stringify(kit)) || kitProblem(kit)) continue;
    seen.add(JSON.stringify(kit));
    if (estimateSpeed(changed, aps).warnings.length <= warnings)
      offers.push(offerOf(plan, { wifi }, rated(changed, { aps })));
  }
  return offers.filter(({ mbps }) => mbps > NOTABLE_GAIN * now.mbps).sort((a, b) => b.mbps - a.mbps);
}

/** A search makes a layout that is too slow faster, and one that is fast enough cheaper. */
function* improved(problem: Problem, offer: Offer): Job<Offer> {
  const layout = yield* replanned(problem, offer.change, offer.allocation);
  const other = layout && offerOf(problem.plan, offer.change, layout);
  return other && (other.isFastEnough || other.mbps > offer.mbps) ? other : offer;
}

/** Changes that would bring a layout that is too slow nearer to `minMbps`. Those that reach it come first. */
export function* speedLifts(problem: Problem, allocation: Allocation): Job<Offer[]> {
  const { plan, candidates, maxGateways } = problem;
  const now = rated(plan, allocation);
  const offers = (yield* asPart(cableOffers(problem, allocation), 0, 0.4)).slice(0, 1);
  if (candidates.length > maxGateways) {
    const unchanged = offerOf(plan, { maxGateways: candidates.length }, now);
    offers.push(yield* asPart(improved(problem, unchanged), 0.4, 0.5));
  }
  const [wired] = offers.toSorted((a, b) => b.mbps - a.mbps);
  const kits = yield* asPart(kitOffers(plan, now), 0.5, 0.5);
  const few = kits.filter(({ change }, i) => i < KITS_CHECKED || change.wifi?.country);
  for (const [i, kit] of few.entries())
    offers.push(yield* asPart(improved(problem, kit), 0.5 + 0.1 * i, 0.6 + 0.1 * i));
  if (wired && !offers.some(({ isFastEnough }) => isFastEnough)) {
    const aps = withoutChannels(wired.allocation.aps);
    const [both] = (yield* asPart(kitOffers(withUpgrade(plan, wired.change), wired), 0.9, 0.9)).map(
      ({ change }) => ({ ...wired.change, ...change }),
    );
    if (both) {
      const offer = offerOf(plan, both, rated(withUpgrade(plan, both), { aps }));
      offers.push(yield* asPart(improved(problem, offer), 0.9, 1));
    }
  }
  return offers
    .filter(({ mbps, isFastEnough }) => isFastEnough || mbps > NOTABLE_GAIN * now.mbps)
    .sort(
      (a, b) =>
        Number(b.isFastEnough) - Number(a.isFastEnough) ||
        (a.isFastEnough ? a.installCost - b.installCost : b.mbps - a.mbps),
    );
}
