import { rungWorkOf } from '../allocate/fastest/speed-stage';
import { figuresOf } from '../allocate/figures';
import { withKitRoutes } from '../allocate/kit-routes';
import type { SpeedFacts } from '../assess/assessment';
import { draftOf } from '../assess/draft';
import { radioFinder } from '../assess/radios';
import type { Chain } from '../options/chain';
import { atAnySpeed } from '../options/option';
import { InputError } from '../plan/input-error';
import { promised, REAL_WORLD_SHARE } from '../plan/mbps';
import type { Allocation, Ap, Plan } from '../plan/plan';
import { activeLayoutOf, labelOf, ownedLayoutOf, pointsById, setsItselfUp } from '../plan/plan';
import { checkForeignWifi } from '../plan/schema';
import type { Kit } from '../plan/wifi';
import { kitOf, usableKit } from '../plan/wifi';
import { counted, listed, percent } from '../plan/words';
import type { Bottleneck, Speed } from '../speed/estimate';
import { aloneMbps } from '../speed/estimate';
import { Rates } from '../speed/rates';
import { Signals } from '../speed/signals';
import { namesByPoint } from '../words/ap-words';
import { describeBottleneck } from '../words/bottleneck-words';
import { faultText } from '../words/fault-words';
import { doubtText, UNCHECKED_SPEED, weatherRadarText } from '../words/finding-words';
import { whereIs } from '../words/floor-words';
import { formatMbps, promisedText } from '../words/speed-words';
import { PAPERS } from '../words/terms';
import { followChains } from './front';
import { asOwned } from './improve';
import type { RunOptions } from './options';
import { accepted, problemFor, tidied, validAllocation } from './run';

export interface SpeedOptions extends RunOptions {
  /** Also find where one more cable would help most. */
  cable?: boolean;
}

/** Speeds are the model's, in Mbit/s, but for `expectedMbps`. */
export interface SpeedResult {
  perHostMbps: number;
  expectedMbps: number;
  onePersonMbps: Record<'least' | 'median' | 'most', number> | null;
  bottleneck: (Pick<Bottleneck, 'point' | 'kind' | 'to'> & { message: string }) | null;
  cables?: { point?: string; perHostMbps: number; apCount: number; installCost: number }[];
  kit: Omit<Kit, 'deviceStreams'>;
  aps: {
    point: string;
    hostChannel?: number;
    linkChannel?: number;
    needsRadarCheck?: boolean;
    hasWeatherRadar?: boolean;
  }[];
}

function allocationWithSpeed(plan: Plan): Allocation {
  checkForeignWifi(plan);
  usableKit(plan);
  // A layout that is slow, or leaves some floor dark or without a backup, still has a speed.
  const { coverage, surviveFault, wifi, ...settings } = plan.settings;
  try {
    const tuning = wifi && { wifi: { ...wifi, minMbps: undefined } };
    const lenient = { ...plan, settings: { ...settings, ...tuning } };
    return withKitRoutes(lenient, validAllocation(lenient));
  } catch (error) {
    if (!(error instanceof InputError && plan.allocation)) throw error;
    throw new InputError(`${error.message} Run "meshplan solve" on the plan again.`);
  }
}

/** What one host gets while nobody else is busy: at the worst, the middle and the best host point. */
function onePersonMbps(plan: Plan, aps: Ap[], speed: Speed): SpeedResult['onePersonMbps'] {
  const rates = new Rates(kitOf(plan.settings));
  const signals = new Signals(plan);
  const indexOf = new Map(plan.points.map(({ id }, index) => [id, index]));
  const apAt = new Map(aps.map((ap) => [ap.point, ap]));
  const all = speed.aps
    .flatMap((ap) => {
      const { range = 0, serves = [] } = apAt.get(ap.point) ?? {};
      const dbmAt = (id: string): number =>
        signals.strengthOf(range) - signals.loss(indexOf.get(ap.point) ?? 0, indexOf.get(id) ?? 0);
      return serves.map((id) => aloneMbps(rates, ap, dbmAt(id)));
    })
    .sort((a, b) => a - b);
  return all.length > 0 ? { least: all[0], median: all[all.length >> 1], most: all[all.length - 1] } : null;
}

function summaryOf({ settings }: Plan, speed: SpeedFacts | undefined): string {
  if (!speed) return 'No hosts are served, so there is no speed to give.';
  const least = settings.wifi?.minMbps ?? 0;
  const rule = speed.perHostMbps < least ? `, which is under the plan's rule of ${least}` : '';
  return `With everyone busy, the model gives each host ${formatMbps(speed.perHostMbps)}${rule}. Expect about ${percent(REAL_WORLD_SHARE)} of that once installed: ${promisedText(promised(speed.perHostMbps))}.${speed.isLineLimited ? ` The internet line gives each only ${promisedText(speed.eachMbps)}.` : ''}`;
}

/** The allocation or, where there is only a layout placed by hand or one that somebody has, that as it is. */
async function layoutWithSpeed(
  given: Plan,
  options: RunOptions,
): Promise<{ plan: Plan; allocation: Allocation }> {
  if (!ownedLayoutOf(given) && (given.allocation || !activeLayoutOf(given)))
    return { plan: given, allocation: allocationWithSpeed(given) };
  checkForeignWifi(given);
  const { plan, outcome } = await asOwned(given, options);
  const troubles = outcome.faults.map((fault) => faultText(plan, fault, namesByPoint(plan), PAPERS));
  if (outcome.allocation.aps.every(({ parent }) => parent !== null)) throw new InputError(troubles[0]);
  for (const trouble of troubles) options.onMessage?.(`Check: ${trouble}`);
  return { plan, allocation: outcome.allocation };
}

/** A smaller gain in speed is within the error of the estimate. */
const NOTABLE_GAIN = 1.05;

/** "the socket in Hall (First floor)", or "socket p7" where there is no room to name. */
function socketName(plan: Plan, id: string): string {
  const point = pointsById(plan).get(id);
  const where = point && whereIs(plan, point);
  return where ? `${point.name || 'the socket'} in ${where}` : point?.name || `socket ${id}`;
}

/** Where one more cable would give most speed, and where it would save most, if it would do either. */
async function cablesFor(
  plan: Plan,
  allocation: Allocation,
  nowMbps: number,
  options: RunOptions,
): Promise<SpeedResult['cables']> {
  if (ownedLayoutOf(plan)) {
    options.onMessage?.('For nodes that you own, "meshplan improve" says where a cable would help.');
    return [];
  }
  const problem = await problemFor(atAnySpeed(plan), options);
  const { length } = allocation.aps;
  const chain: Chain = {
    cables: 1,
    kind: 'ethernet',
    mayUseCeilings: false,
    rungs: 0,
    from: allocation,
    work: rungWorkOf(problem, allocation),
    seed: 1,
  };
  const front = (await followChains(problem, [chain], options)).front.filter(
    ({ cabled }) => cabled.length > 0,
  );
  const faster = front.findLast(({ perHostMbps }) => perHostMbps >= NOTABLE_GAIN * nowMbps);
  const fewest = faster?.allocation.aps.length ?? length;
  const cheaper = front.find(
    (each) => each.allocation.aps.length < fewest && NOTABLE_GAIN * each.perHostMbps >= nowMbps,
  );
  const cables = [faster, cheaper]
    .filter((each) => each !== undefined)
    .map(({ cabled: [{ id }], perHostMbps, allocation: layout }) => ({
      point: id,
      perHostMbps,
      apCount: layout.aps.length,
      installCost: figuresOf(plan, layout).installCost,
    }));
  if (cables.length === 0) options.onMessage?.('No single cable was found that adds speed or saves an AP.');
  for (const { point, perHostMbps, apCount } of cables)
    options.onMessage?.(
      `A cable to ${socketName(plan, point)} [${point}]: ${formatMbps(perHostMbps)} with ${counted(apCount, 'AP')}.`,
    );
  return cables;
}

/** The speed for each host, the bottleneck and the channels of a solved plan. Missing channels are planned. */
export async function speed(given: Plan, options: SpeedOptions = {}): Promise<SpeedResult> {
  const { plan, allocation } = await layoutWithSpeed(accepted(given, options), options);
  const draft = draftOf(plan, { allocation, faults: [], isByHand: false });
  const nameOf = namesByPoint(plan);
  const doubts = draft.findings.filter((finding) => finding.level === 'doubt');
  if (!draft.estimate) throw new InputError(doubtText(plan, doubts[0], nameOf));
  const bottleneck = draft.speed?.bottleneck;
  const supposed = new Map(draft.estimate.aps.map((ap) => [ap.point, ap]));
  const radioFor = radioFinder(plan);
  const aps = draft.aps.map(({ point, range }): SpeedResult['aps'][number] => {
    const { hostChannel, linkChannel } = supposed.get(point) ?? {};
    const radios = [radioFor('host', range, hostChannel), radioFor('link', range, linkChannel ?? undefined)];
    return {
      point,
      hostChannel,
      linkChannel: linkChannel ?? undefined,
      needsRadarCheck: radios.some((each) => each?.needsRadarCheck),
      hasWeatherRadar: radios.some((each) => each?.hasWeatherRadar) || undefined,
    };
  });
  options.onMessage?.(summaryOf(plan, draft.speed));
  for (const doubt of doubts)
    options.onMessage?.(
      `Warning: ${doubtText(plan, doubt, (id) => labelOf(pointsById(plan).get(id) ?? { id }))}`,
    );
  const onWeather = aps.filter((ap) => ap.hasWeatherRadar).map(({ point }) => nameOf(point));
  if (onWeather.length > 0) options.onMessage?.(weatherRadarText(listed(onWeather)));
  if (setsItselfUp(plan.settings))
    options.onMessage?.(
      'This kit sets itself up, so the channels are only those that it is likely to choose.',
    );
  if (plan.settings.wifi?.standard === 'be') options.onMessage?.(UNCHECKED_SPEED);
  const { deviceStreams: _, ...kit } = kitOf(plan.settings);
  return tidied({
    perHostMbps: draft.speed?.perHostMbps ?? 0,
    expectedMbps: draft.speed?.eachMbps ?? 0,
    onePersonMbps: onePersonMbps(plan, allocation.aps, draft.estimate),
    bottleneck: bottleneck
      ? {
          point: bottleneck.point,
          kind: bottleneck.kind,
          to: bottleneck.to,
          message: describeBottleneck(bottleneck, nameOf),
        }
      : null,
    cables: options.cable
      ? await cablesFor(plan, allocation, draft.estimate.perHostMbps, options)
      : undefined,
    kit,
    aps,
  });
}
