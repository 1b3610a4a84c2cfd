import { cableOffers } from '../allocate/explain/cable';
import { problemOf } from '../allocate/state/problem';
import { finish } from '../base/job';
import { readPlanFile } from '../formats/plan-files/plan-file';
import { layOutJson } from '../formats/plan-files/plan-json';
import { InputError } from '../plan/input-error';
import { type Allocation, type Ap, type Plan, pointsById } from '../plan/plan';
import { checkForeignWifi } from '../plan/schema';
import { kitOf, REAL_WORLD_SHARE, usableKit } from '../plan/wifi';
import { percent } from '../plan/words';
import { buildReach } from '../radio/reach';
import { aloneMbps, estimateSpeed, type Speed } from '../speed/estimate';
import { Rates } from '../speed/rates';
import { Signals } from '../speed/signals';
import { describeBottleneck, formatMbps } from '../words/bottleneck-words';
import { Args, EXIT_DONE, readInput } from './args';
import { validAllocation } from './solved';
import { offerText } from './speed-advice';

function readSolved(bytes: Uint8Array): [Plan, Allocation] {
  const plan = readPlanFile(bytes);
  checkForeignWifi(plan);
  usableKit(plan);
  // A layout that is slow, or leaves some floor dark or without a backup, still has a speed.
  const { coverage, surviveFault, wifi, ...settings } = plan.settings;
  try {
    return [plan, validAllocation({ ...plan, settings })];
  } catch (error) {
    if (!(error instanceof InputError && plan.allocation)) throw error;
    throw new InputError(`${error.message} Run "meshplan solve" on the plan again.`);
  }
}

/** What one host gets while nobody else is busy: at the worst, the middle and the best host point. */
function onePersonMbps(plan: Plan, aps: Ap[], speed: Speed): Record<string, number> | null {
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

function summaryOf({ settings }: Plan, { perHostMbps, bottleneck }: Speed): string {
  if (!bottleneck) return 'No hosts are served, so there is no speed to give.';
  const least = settings.wifi?.minMbps ?? 0;
  const rule = perHostMbps < least ? `, which is under the plan's rule of ${least}` : '';
  return `With everyone busy, the model gives each host ${formatMbps(perHostMbps)}${rule}. Expect about ${percent(REAL_WORLD_SHARE)} of that once installed: ${formatMbps(REAL_WORLD_SHARE * perHostMbps)}.`;
}

function cablesFor(plan: Plan, allocation: Allocation): object[] {
  const offers = finish(cableOffers(problemOf(buildReach(plan)), allocation));
  if (offers.length === 0) console.error('No single cable was found that adds speed or saves an AP.');
  for (const offer of offers) console.error(`${offerText(plan, offer)}.`);
  return offers.map(({ change, mbps, installCost, allocation: { aps } }) => ({
    point: change.wire,
    perHostMbps: mbps,
    apCount: aps.length,
    installCost,
  }));
}

export async function speedCommand(argv: string[]): Promise<number> {
  const args = new Args(argv, [], ['cable']);
  const [plan, allocation] = readInput(args.onlyFile(), readSolved);
  const speed = estimateSpeed(plan, allocation.aps);
  const { perHostMbps, bottleneck, warnings } = speed;
  const nameOf = (id: string): string => pointsById(plan).get(id)?.name || `AP ${id}`;
  const speedAt = new Map(speed.aps.map((ap) => [ap.point, ap]));
  console.error(summaryOf(plan, speed));
  for (const warning of warnings) console.error(`Warning: ${warning}`);
  const report = {
    perHostMbps,
    expectedMbps: REAL_WORLD_SHARE * perHostMbps,
    onePersonMbps: onePersonMbps(plan, allocation.aps, speed),
    bottleneck: bottleneck && {
      point: bottleneck.point,
      kind: bottleneck.kind,
      to: bottleneck.to,
      message: describeBottleneck(bottleneck, nameOf),
    },
    cables: args.has('cable') ? cablesFor(plan, allocation) : undefined,
    kit: kitOf(plan.settings),
    aps: allocation.aps.map(({ point }) => {
      const { hostChannel, linkChannel, needsRadarCheck } = speedAt.get(point) ?? {};
      return {
        point,
        hostChannel,
        linkChannel: linkChannel ?? undefined,
        needsRadarCheck: needsRadarCheck?.includes(true),
      };
    }),
  };
  const tidied = JSON.stringify(report, (_, value) =>
    typeof value === 'number' ? Number(value.toFixed(6)) : value,
  );
  process.stdout.write(layOutJson(JSON.parse(tidied)));
  return EXIT_DONE;
}
