import { depthsOf, loadOf, unservedOf } from '../allocate/figures';
import type { Outcome } from '../allocate/outcome';
import { runsTo } from '../plan/cables';
import { DEFAULT_PRESET, PRESETS } from '../plan/catalogues/presets';
import { floorView } from '../plan/floors';
import { roomAt } from '../plan/lookup';
import { promised, promisedIn } from '../plan/mbps';
import { totalHosts } from '../plan/people';
import type { Ap, Plan, PlanPoint, Room } from '../plan/plan';
import { buildingKindOf, ownedLayoutOf, pointsById, setsItselfUp } from '../plan/plan';
import { kitOf, kitProblem } from '../plan/wifi';
import type { Speed } from '../speed/estimate';
import { estimateSpeed, UnknownChannelError } from '../speed/estimate';
import type { ApFacts, Draft, SpeedFacts } from './assessment';
import { isWired } from './assessment';
import type { Doubt } from './findings';
import { asDoubt, asFault, withFindings } from './findings';
import type { ApChannelPair } from './radios';
import { withInstalledLink, withRadios } from './radios';
import { apPointsOf, shoppingListOf } from './shopping';
import { planDoubtsOf, tipsOf } from './tips';

/** A layout with its routes and hosts worked out, and the rules that it breaks. */
export interface Layout extends Pick<Outcome, 'allocation' | 'faults'> {
  isByHand: boolean;
}

/** A layout is worth assessing without its speed, so what stands in the way of that is only noted. */
function estimateOf(
  plan: Plan,
  aps: readonly Ap[],
  withSpeed: boolean,
): { estimate?: Speed; doubts: Doubt[] } {
  if (plan.settings.radio.model !== 'multi-wall') return { doubts: [] };
  if (kitProblem(kitOf(plan.settings))) return { doubts: [{ kind: 'impossible-kit', points: [] }] };
  try {
    const estimate = withSpeed && aps.length > 0 ? estimateSpeed(plan, aps) : undefined;
    return { estimate, doubts: estimate?.warnings ?? [] };
  } catch (error) {
    if (!(error instanceof UnknownChannelError)) throw error;
    return {
      doubts: [{ kind: 'unknown-channel', points: [error.point], channel: error.channel, band: error.band }],
    };
  }
}

const roomsKnown = new WeakMap<Room[], WeakMap<PlanPoint, Room | undefined>>();

/** Remembered, since most APs stand still through a drag. */
function roomOf(plan: Plan, place: PlanPoint): Room | undefined {
  const known = roomsKnown.get(plan.rooms) ?? new WeakMap();
  roomsKnown.set(plan.rooms, known);
  if (!known.has(place)) known.set(place, roomAt(floorView(plan, place.floor), place));
  return known.get(place);
}

function apFactsOf(plan: Plan, aps: readonly Ap[], estimate: Speed | undefined): ApFacts[] {
  const depths = depthsOf(aps);
  const speeds = new Map(estimate?.aps.map((ap) => [ap.point, ap]));
  const bare = aps.flatMap((ap): ApFacts[] => {
    const { point, range } = ap;
    const [place, hops, speed] = [pointsById(plan).get(point), depths.get(point), speeds.get(point)];
    if (!place) return [];
    const cable = place.battery?.gateway ? 'cable' : 'supposed-cable';
    const people = hops === undefined ? 0 : loadOf(plan, ap);
    return [
      {
        point,
        room: roomOf(plan, place)?.id,
        range,
        connection: hops === undefined ? 'none' : hops === 0 ? cable : 'wireless',
        parent: hops === undefined ? null : ap.parent,
        hops,
        serves: hops === undefined ? [] : ap.serves,
        people,
        busyMbps: speed && people > 0 ? promisedIn(plan, speed.busyMbps, 'busy') : undefined,
        linkRadios: [],
      },
    ];
  });
  // The estimate had to suppose channels, but kit that sets itself up will choose its own.
  const channels = [...(setsItselfUp(plan.settings) ? [] : speeds)].map(
    ([point, { hostChannel, linkChannel }]): [string, ApChannelPair] => [
      point,
      { host: hostChannel, link: linkChannel ?? undefined },
    ],
  );
  const tuned = withRadios(plan, bare, new Map(channels));
  return ownedLayoutOf(plan) ? tuned.map((ap) => withInstalledLink(plan, ap, speeds.get(ap.point))) : tuned;
}

function speedFactsOf(plan: Plan, { perHostMbps, bottleneck }: Speed): SpeedFacts | undefined {
  if (!bottleneck || perHostMbps === 0) return undefined;
  const eachMbps = promisedIn(plan, perHostMbps, 'busy');
  const { neededMbps } = PRESETS[buildingKindOf(plan) ?? DEFAULT_PRESET];
  return { perHostMbps, eachMbps, isLineLimited: eachMbps < promised(perHostMbps), neededMbps, bottleneck };
}

/**
 * The first stage of an assessment, which is quick enough for each step of a drag. On a large plan that takes leaving
 * the speed and the channels out.
 */
export function draftOf(plan: Plan, { allocation, faults, isByHand }: Layout, withSpeed = true): Draft {
  const { estimate, doubts } = estimateOf(plan, allocation.aps, withSpeed);
  const aps = apFactsOf(plan, allocation.aps, estimate);
  const draft: Draft = {
    isValid: faults.length === 0,
    isByHand,
    isOwned: ownedLayoutOf(plan) !== undefined,
    aps,
    hops: aps.reduce((most, { hops = 0 }) => Math.max(most, hops), 0),
    people: { total: totalHosts(plan), served: aps.reduce((sum, { people }) => sum + people, 0) },
    unserved: unservedOf(plan, aps).map(({ id }) => id),
    speed: estimate && speedFactsOf(plan, estimate),
    cables: runsTo(plan, apPointsOf(aps.filter(isWired))),
    shopping: shoppingListOf(plan, aps),
    findings: [...faults.map(asFault), ...[...doubts, ...planDoubtsOf(plan, aps.length)].map(asDoubt)],
    estimate,
  };
  return withFindings(draft, tipsOf(plan, draft));
}
