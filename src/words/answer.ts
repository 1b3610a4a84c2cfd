import { totalHosts } from '../allocate/figures';
import { compassOf } from '../assess/places/compass';
import type { Scene } from '../editor/view/scene';
import { distance, minus } from '../geometry/vec';
import { isFloorArea } from '../plan/edits/floor-area';
import { priceOf } from '../plan/edits/kits';
import { type Place, storeyOf } from '../plan/floors';
import type { Room } from '../plan/plan';
import { REAL_WORLD_SHARE } from '../plan/wifi';
import { counted, withCommas } from '../plan/words';
import type { RoomSignal } from '../radio/floor-signal';
import type { ApView } from '../scene/ap-views';
import { asPromised } from './fault-words';
import { coveredText, roomNameOf, roomSignalText } from './floor-words';
import { isTypicalPrice, moneyText } from './price-words';
import { promisedText } from './speed-words';
import { type Tip, tipsOf } from './tips';

/** A layout in plain words, for the screen and the report alike. A part is absent where the plan cannot tell. */
export interface PlainAnswer {
  /** It meets every rule of the plan. */
  works: boolean;
  /** "5 access points". */
  headline: string;
  /** Which of them need a cable. */
  wiring: string;
  price?: { total: string; each: string; isTypical: boolean };
  /** "5 of 14", unless everyone is. */
  served?: string;
  /** "98.6%". */
  covered?: string;
  /** For each person, with everyone busy, and what that is good for. */
  speed?: { each: string; meaning: string };
  weakest?: { place: Place; name: string; signal: string; meaning: string };
  /** The rules that it breaks. */
  faults: string[];
  /** What to do about its weaknesses, the weightiest first. */
  tips: Tip[];
}

/** Our own rules of thumb, in promised Mbit/s. */
const GOOD_FOR: [mbps: number, use: string][] = [
  [25, '4K video'],
  [5, 'video calls and HD video'],
  [2, 'browsing and simple video calls'],
  [0.5, 'mail and light browsing'],
];

function wiringOf(aps: ApView[]): string {
  const wired = aps.filter(({ parent }) => parent === null).length;
  const others = aps.length - wired;
  if (wired === 0) return 'None has a network cable yet.';
  if (others === 0) return `${wired === 1 ? 'It plugs' : 'Each plugs'} into a network cable.`;
  return `${counted(wired, 'plugs', 'plug')} into a network cable; ${counted(others, 'needs', 'need')} only a power socket.`;
}

function speedOf({ speed, building }: Scene, served: number): PlainAnswer['speed'] {
  if (!speed?.perHostMbps) return undefined;
  const use = GOOD_FOR.find(([mbps]) => speed.perHostMbps * REAL_WORLD_SHARE >= mbps)?.[1];
  const who =
    served < totalHosts(building)
      ? `only the ${withCommas(served)} who are served`
      : `all ${withCommas(served)}`;
  const verdict = use ? `Enough for ${use}` : 'Too slow for most uses';
  return {
    each: promisedText(speed.perHostMbps),
    meaning: served > 1 ? `${verdict}, with ${who} busy at once.` : `${verdict}.`,
  };
}

function weaknessOf(signal: RoomSignal): string {
  if (signal.dark === signal.spots) return 'The signal falls short in all of it.';
  return signal.dark > 0
    ? `It is ${roomSignalText(signal)}.`
    : `Still strong enough, at ${roomSignalText(signal)}.`;
}

/** Square metres. In a larger room, its name alone does not say where to look. */
const LARGE_ROOM = 100;

function weakestOf(scene: Scene, nameOf?: (room: Room) => string): PlainAnswer['weakest'] {
  const { building, survey, aps } = scene;
  const signal = survey?.floor?.weakest;
  const room = building.rooms.find(({ id }) => id === signal?.room);
  if (!signal || !room) return undefined;
  const place = signal.worstAt;
  const isOpen = isFloorArea(room) && !room.name;
  const [nearest] = [...aps.values()]
    .filter((ap) => storeyOf(building, ap.place) === storeyOf(building, place))
    .sort((a, b) => distance(a.place, place) - distance(b.place, place));
  const name = nameOf?.(room) ?? (isOpen ? 'the open floor' : roomNameOf(building, signal));
  const isVague = nearest && (isOpen || signal.spots > LARGE_ROOM);
  return {
    place,
    name: isVague ? `${name}, ${compassOf(minus(place, nearest.place))} of ${nearest.name}` : name,
    signal: roomSignalText(signal),
    meaning: weaknessOf(signal),
  };
}

/** Null until there is a layout. `nameOf` is for a page on which the rooms are not labelled as they are on screen. */
export function answerOf(scene: Scene, nameOf?: (room: Room) => string): PlainAnswer | null {
  const { building, result, survey } = scene;
  const aps = [...scene.aps.values()];
  if (!result || aps.length === 0) return null;
  const price = building.settings.radio.model === 'multi-wall' ? priceOf(building) : undefined;
  const weakest = weakestOf(scene, nameOf);
  const hosts = totalHosts(building);
  const served = aps.reduce((sum, { depth, load }) => sum + (depth === undefined ? 0 : load), 0);
  return {
    works: result.faults.length === 0,
    headline: counted(aps.length, 'access point'),
    wiring: wiringOf(aps),
    price: price
      ? {
          total: moneyText(building, price * aps.length),
          each: moneyText(building, price),
          isTypical: isTypicalPrice(building),
        }
      : undefined,
    covered: survey?.floor ? coveredText(survey.floor) : undefined,
    served: served < hosts ? `${withCommas(served)} of ${withCommas(hosts)}` : undefined,
    speed: speedOf(scene, served),
    weakest,
    faults: result.faults.map((fault) => asPromised(scene, fault).message),
    tips: tipsOf(scene, weakest?.name),
  };
}
