import type { Scene } from '../editor/view/scene';
import { AT_THE_WALL } from '../plan/edits/off-walls';
import { floorView, type Place } from '../plan/floors';
import { roomAt, segmentsNear } from '../plan/lookup';
import { activeLayoutOf, isAssumedSocket, type Plan, type PlanPoint } from '../plan/plan';
import { REAL_WORLD_SHARE } from '../plan/wifi';
import { counted, listed } from '../plan/words';
import type { ApView } from '../scene/ap-views';

export interface Tip {
  kind: 'outdoors' | 'slow' | 'unused-cable' | 'dark' | 'narrow-link' | 'assumed-sockets';
  text: string;
  /** The points that it is about. */
  points: PlanPoint[];
}

/** Promised Mbit/s, under which video suffers. */
const SLOW_MBPS = 5;
/** Square metres without signal that are worth another AP. */
const NOTABLE_DARK_AREA = 3;

export const isSlow = ({ speed }: Scene): boolean =>
  speed !== undefined && speed.perHostMbps > 0 && speed.perHostMbps * REAL_WORLD_SHARE < SLOW_MBPS;

function isOutdoors(plan: Plan, place: Place): boolean {
  const view = floorView(plan, place.floor);
  return view.rooms.length > 0 && !roomAt(view, place) && segmentsNear(view, place, AT_THE_WALL).length === 0;
}

const namesOf = (aps: ApView[]): string =>
  listed(
    aps.map(({ name }) => name),
    aps.length > 4 ? 3 : 4,
  );

function cableTips({ building, aps }: Scene): (Tip | false)[] {
  if (building.settings.association !== 'loudest') return [];
  const cables = building.points.filter(({ battery }) => battery?.gateway);
  const outdoors = cables.filter((cable) => isOutdoors(building, cable));
  const unused = cables.filter((cable) => !aps.has(cable.id) && !outdoors.includes(cable));
  const hasRoomForMore = cables.length - unused.length < (building.settings.maxGateways ?? 1);
  return [
    outdoors.length > 0 && {
      kind: 'outdoors',
      text: 'A network cable is marked outside the building. Drag it to where it really is.',
      points: outdoors,
    },
    unused.length > 0 &&
      hasRoomForMore &&
      !activeLayoutOf(building) && {
        kind: 'unused-cable',
        text: `${counted(unused.length, 'network cable is', 'network cables are')} not used by the cheapest layout. An AP there may be faster.`,
        points: unused,
      },
  ];
}

function darkTip({ survey }: Scene, weakest: string | undefined): Tip | false {
  const floor = survey?.floor;
  if (!floor || !weakest || floor.dark.length < NOTABLE_DARK_AREA) return false;
  const others = floor.darkRooms > 1 ? `, and in ${counted(floor.darkRooms - 1, 'other room')}` : '';
  return {
    kind: 'dark',
    text: `Wi-Fi may be patchy in ${weakest}${others}. Another AP would cover more, but may cost speed.`,
    points: [],
  };
}

/** What to do about a layout's weaknesses, the weightiest first. `weakest` names its weakest spot. */
export function tipsOf(scene: Scene, weakest: string | undefined): Tip[] {
  const aps = [...scene.aps.values()];
  const narrow = aps.filter(({ point }) => scene.survey?.narrow.links.has(point));
  const guessed = aps.filter(({ place }) => isAssumedSocket(place));
  const tips: (Tip | false)[] = [
    ...cableTips(scene),
    isSlow(scene) && {
      kind: 'slow',
      text: 'Video will stutter when everyone is busy. Another network cable usually helps most.',
      points: [],
    },
    darkTip(scene, weakest),
    narrow.length > 0 && {
      kind: 'narrow-link',
      text: `The ${narrow.length > 1 ? 'links' : 'link'} of ${namesOf(narrow)} only just ${narrow.length > 1 ? 'reach' : 'reaches'}. Check the signal on site before you mount anything.`,
      points: narrow.map(({ place }) => place),
    },
    guessed.length > 0 && {
      kind: 'assumed-sockets',
      text: `Check that there is a power socket near ${namesOf(guessed)}: ${guessed.length > 1 ? 'they are' : 'it is'} only assumed.`,
      points: guessed.map(({ place }) => place),
    },
  ];
  return tips.filter((tip) => tip !== false);
}
