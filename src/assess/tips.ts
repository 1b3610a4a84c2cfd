import { AT_THE_WALL } from '../plan/edits/off-walls';
import type { Place } from '../plan/floors';
import { floorView } from '../plan/floors';
import { roomAt, segmentsNear } from '../plan/lookup';
import type { Plan } from '../plan/plan';
import type { ApFacts, Draft } from './assessment';
import { isSlow } from './assessment';
import type { Finding } from './findings';
import { tipOn } from './findings';
import { apPointsOf, onAssumedSockets } from './shopping';

export function isOutdoors(plan: Plan, place: Place): boolean {
  const view = floorView(plan, place.floor);
  return view.rooms.length > 0 && !roomAt(view, place) && segmentsNear(view, place, AT_THE_WALL).length === 0;
}

function cableTips(plan: Plan, { aps, isByHand }: Draft): Finding[] {
  if (plan.settings.association !== 'loudest') return [];
  const taken = new Set(apPointsOf(aps));
  const cables = plan.points.filter(({ battery }) => battery?.gateway);
  const outdoors = cables.filter((cable) => isOutdoors(plan, cable)).map(({ id }) => id);
  const unused = cables.map(({ id }) => id).filter((id) => !taken.has(id) && !outdoors.includes(id));
  const hasRoomForMore = cables.length - unused.length < (plan.settings.maxGateways ?? 1);
  return [
    ...tipOn('outdoors', outdoors),
    ...tipOn('unused-cable', hasRoomForMore && !isByHand ? unused : []),
  ];
}

/** The weaknesses that show without a look at the floor. */
export function tipsOf(plan: Plan, draft: Draft): Finding[] {
  const { aps, speed } = draft;
  const narrow = aps.filter(({ link }) => link?.signal?.isNarrow);
  const isWeak = ({ link }: ApFacts): boolean => (link?.signal?.spareDb ?? 0) < 0;
  return [
    ...cableTips(plan, draft),
    ...tipOn('weak-link', apPointsOf(narrow.filter(isWeak))),
    ...tipOn('slow', speed && isSlow(speed) ? [speed.bottleneck.point] : []),
    ...tipOn('narrow-link', apPointsOf(narrow.filter((ap) => !isWeak(ap)))),
    ...tipOn('assumed-sockets', onAssumedSockets(plan, aps)),
  ];
}
