import { paperLowerBound } from '../allocate/figures';
import { wiredToday } from '../plan/cables';
import { isBadPlace } from '../plan/catalogues/room-use';
import { AT_THE_WALL } from '../plan/edits/off-walls';
import type { Place } from '../plan/floors';
import { floorView } from '../plan/floors';
import { roomAt, segmentsNear } from '../plan/lookup';
import { promisedIn, promisedMinOf } from '../plan/mbps';
import { mostDevicesOf, totalHosts } from '../plan/people';
import type { Plan } from '../plan/plan';
import { buildingKindOf, holdsRacks, pointsById } from '../plan/plan';
import type { ApFacts, Draft } from './assessment';
import { isSlow } from './assessment';
import type { Doubt, Finding } from './findings';
import { tipOn } from './findings';
import { apPointsOf, onAssumedSockets } from './shopping';

/** What Ubiquiti advises, at most. */
const ADVISED_HOPS = 2;

/** The others are about buying and mounting, or are among an owner's troubles already. */
const FOR_OWNERS: Finding['kind'][] = [
  'outdoors',
  'slow',
  'slow-line',
  'too-close',
  'many-hops',
  'unchecked-speed',
];

export function isOutdoors(plan: Plan, place: Place): boolean {
  const view = floorView(plan, place.floor);
  return view.rooms.length > 0 && !roomAt(view, place) && segmentsNear(view, place, AT_THE_WALL).length === 0;
}

function cableTips(plan: Plan, { aps, isByHand, cables: runs }: Draft): Finding[] {
  if (plan.settings.association !== 'loudest') return [];
  const taken = new Set([...apPointsOf(aps), ...runs.map(({ from }) => from.id)]);
  const cables = wiredToday(plan);
  const outdoors = cables.filter((cable) => isOutdoors(plan, cable)).map(({ id }) => id);
  const unused = cables.map(({ id }) => id).filter((id) => !taken.has(id) && !outdoors.includes(id));
  const hasRoomForMore = cables.length - unused.length < (plan.settings.maxGateways ?? 1);
  return [
    ...tipOn('outdoors', outdoors),
    ...tipOn('unused-cable', hasRoomForMore && !isByHand ? unused : []),
  ];
}

/** What is doubtful wherever so many APs stand. */
export function planDoubtsOf(plan: Plan, aps: number): Doubt[] {
  const { wifi, idleDevices = 0 } = plan.settings;
  const asked = promisedMinOf(wifi?.minMbps) ?? 0;
  const doubts: Doubt[] = [];
  if (promisedIn(plan, Infinity, 'busy') < asked) doubts.push({ kind: 'line-too-slow', points: [] });
  // A plan that has not been asked about its walls is from before racks, and may have them drawn as walls.
  const isBare = !plan.rooms.some(holdsRacks) && plan.settings.wallKinds !== undefined;
  if (buildingKindOf(plan) === 'warehouse' && isBare) doubts.push({ kind: 'no-racks', points: [] });
  if (aps > 0 && idleDevices > 0 && totalHosts(plan) + idleDevices > aps * mostDevicesOf(plan))
    doubts.push({ kind: 'too-many-devices', points: [] });
  return doubts;
}

/** An AP by the router goes wherever that is. Any other has a choice. */
function badlyPlaced(plan: Plan, aps: readonly ApFacts[]): string[] {
  return apPointsOf(aps.filter(({ connection }) => connection !== 'cable')).filter((point) => {
    const place = pointsById(plan).get(point);
    return place !== undefined && isBadPlace(plan, place);
  });
}

function isSetByDevices(plan: Plan, aps: number): boolean {
  const { hostLimit, idleDevices } = plan.settings;
  return (
    Boolean(idleDevices) && aps === paperLowerBound(plan) && aps > Math.ceil(totalHosts(plan) / hostLimit)
  );
}

function isRouterEnough(plan: Plan, { aps, speed, isByHand, cables }: Draft): boolean {
  const isAtRouter = aps.length === 1 && aps[0].connection === 'cable' && cables.length === 0;
  return (
    isAtRouter && !isByHand && speed !== undefined && !isSlow(speed) && buildingKindOf(plan) !== undefined
  );
}

/** Metres. */
const BESIDE = 3;

const isBesideParent = ({ link }: ApFacts): boolean =>
  link !== undefined && link.metres < BESIDE && link.walls.length + link.slabs.length === 0;

/** The weaknesses that show without a look at the floor. */
export function tipsOf(plan: Plan, draft: Draft): Finding[] {
  const { aps, speed } = draft;
  const narrow = aps.filter(({ link }) => link?.signal?.isNarrow);
  const isWeak = ({ link }: ApFacts): boolean => (link?.signal?.spareDb ?? 0) < 0;
  const tips = [
    ...cableTips(plan, draft),
    ...tipOn('weak-link', apPointsOf(narrow.filter(isWeak))),
    ...tipOn('bad-place', badlyPlaced(plan, aps)),
    ...tipOn(
      speed?.isLineLimited ? 'slow-line' : 'slow',
      speed && isSlow(speed) ? [speed.bottleneck.point] : [],
    ),
    ...tipOn(
      'weather-radar',
      apPointsOf(
        aps.filter(({ radio, linkRadios }) => [radio, ...linkRadios].some((each) => each?.hasWeatherRadar)),
      ),
    ),
    ...tipOn(
      'unchecked-speed',
      speed && plan.settings.wifi?.standard === 'be' ? [speed.bottleneck.point] : [],
    ),
    ...tipOn('device-limit', isSetByDevices(plan, aps.length) ? apPointsOf(aps) : []),
    ...tipOn('router-alone', isRouterEnough(plan, draft) ? apPointsOf(aps) : []),
    ...tipOn('too-close', draft.isOwned ? apPointsOf(aps.filter(isBesideParent)) : []),
    ...tipOn('many-hops', speed ? apPointsOf(aps.filter(({ hops = 0 }) => hops > ADVISED_HOPS)) : []),
    ...tipOn('narrow-link', apPointsOf(narrow.filter((ap) => !isWeak(ap)))),
    ...tipOn('assumed-sockets', onAssumedSockets(plan, aps)),
  ];
  return draft.isOwned ? tips.filter(({ kind }) => FOR_OWNERS.includes(kind)) : tips;
}
