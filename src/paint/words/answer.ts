import { totalHosts } from '../../allocate/figures';
import type { ApView } from '../../editor/view/ap-views';
import type { Scene } from '../../editor/view/scene';
import { priceOf } from '../../plan/edits/kits';
import { isAssumedSocket, type Room } from '../../plan/plan';
import { REAL_WORLD_SHARE } from '../../plan/wifi';
import { counted, listed, withCommas } from '../../plan/words';
import type { RoomSignal } from '../../radio/floor-signal';
import { asPromised } from './fault-words';
import { coveredText, roomNameOf, roomSignalText } from './floor-words';
import { isTypicalPrice, moneyText } from './price-words';
import { promisedText } from './speed-words';

export interface Tip {
  kind: 'slow' | 'dark' | 'narrow-link' | 'assumed-sockets';
  text: string;
  /** The points that it is about. */
  points: string[];
}

/** A layout in plain words, for the screen and the report alike. A part is absent where the plan cannot tell. */
export interface PlainAnswer {
  /** It meets every rule of the plan. */
  works: boolean;
  /** "5 access points". */
  headline: string;
  /** Which of them need a cable. */
  wiring: string;
  price?: { total: string; each: string; isTypical: boolean };
  /** "98.6%". */
  covered?: string;
  /** For each person, with everyone busy, and what that is good for. */
  speed?: { each: string; meaning: string; isTooSlow: boolean };
  weakest?: { room: Room; name: string; signal: string; meaning: string; isDark: boolean };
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
const SLOW_MBPS = 5;
const TOO_SLOW_MBPS = 2;

function wiringOf(aps: ApView[]): string {
  const wired = aps.filter(({ parent }) => parent === null).length;
  const others = aps.length - wired;
  if (wired === 0) return 'None has a network cable yet.';
  if (others === 0) return `${wired === 1 ? 'It plugs' : 'Each plugs'} into a network cable.`;
  return `${counted(wired, 'plugs', 'plug')} into a network cable; ${counted(others, 'needs', 'need')} only a power socket.`;
}

function speedOf({ speed, building }: Scene): PlainAnswer['speed'] {
  if (!speed?.perHostMbps) return undefined;
  const use = GOOD_FOR.find(([mbps]) => speed.perHostMbps * REAL_WORLD_SHARE >= mbps)?.[1];
  const hosts = totalHosts(building);
  const verdict = use ? `Enough for ${use}` : 'Too slow for most uses';
  return {
    each: promisedText(speed.perHostMbps),
    isTooSlow: speed.perHostMbps * REAL_WORLD_SHARE < TOO_SLOW_MBPS,
    meaning: hosts > 1 ? `${verdict}, with all ${withCommas(hosts)} busy at once.` : `${verdict}.`,
  };
}

function weaknessOf(signal: RoomSignal): string {
  if (signal.dark === signal.spots) return 'The signal falls short in all of it.';
  return signal.dark > 0
    ? `It is ${roomSignalText(signal)}.`
    : `Still strong enough, at ${roomSignalText(signal)}.`;
}

function tipsOf(scene: Scene, aps: ApView[], weakest: PlainAnswer['weakest']): Tip[] {
  const tips: Tip[] = [];
  const tell = (kind: Tip['kind'], text: string, about: ApView[] = []): unknown =>
    tips.push({ kind, text, points: about.map(({ point }) => point) });
  const namesOf = (some: ApView[]): string =>
    listed(
      some.map(({ name }) => name),
      some.length > 4 ? 3 : 4,
    );
  const mbps = (scene.speed?.perHostMbps ?? 0) * REAL_WORLD_SHARE;
  if (mbps > 0 && mbps < SLOW_MBPS)
    tell('slow', 'It will feel slow when everyone is busy. Another network cable usually helps most.');
  if (weakest?.isDark)
    tell('dark', `Wi-Fi may be patchy in ${weakest.name}. If people need it there, add an AP nearby.`);
  const narrow = aps.filter(({ point }) => scene.survey?.narrow.links.has(point));
  if (narrow.length > 0)
    tell(
      'narrow-link',
      `The ${narrow.length > 1 ? 'links' : 'link'} of ${namesOf(narrow)} only just ${narrow.length > 1 ? 'reach' : 'reaches'}. Check the signal on site before you fix anything to a wall.`,
      narrow,
    );
  const guessed = aps.filter(({ place }) => isAssumedSocket(place));
  if (guessed.length > 0)
    tell(
      'assumed-sockets',
      `Check that there is a power socket near ${namesOf(guessed)}: ${guessed.length > 1 ? 'they are' : 'it is'} only assumed.`,
      guessed,
    );
  return tips;
}

/** Null until there is a layout. `nameOf` is for a page on which the rooms are not labelled as they are on screen. */
export function answerOf(scene: Scene, nameOf?: (room: Room) => string): PlainAnswer | null {
  const { building, result, survey } = scene;
  const aps = [...scene.aps.values()];
  if (!result || aps.length === 0) return null;
  const price = building.settings.radio.model === 'multi-wall' ? priceOf(building) : undefined;
  const signal = survey?.floor?.weakest;
  const room = building.rooms.find(({ id }) => id === signal?.room);
  const weakest = signal &&
    room && {
      room,
      name: nameOf?.(room) ?? roomNameOf(building, signal),
      signal: roomSignalText(signal),
      meaning: weaknessOf(signal),
      isDark: signal.dark > 0,
    };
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
    speed: speedOf(scene),
    weakest,
    faults: result.faults.map((fault) => asPromised(scene, fault).message),
    tips: tipsOf(scene, aps, weakest),
  };
}
