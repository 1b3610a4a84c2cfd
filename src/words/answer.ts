import type { Assessment, Connection, NamedAp, ShoppingList } from '../assess/assessment';
import type { Place } from '../plan/floors';
import type { Plan, Room } from '../plan/plan';
import { counted, withCommas } from '../plan/words';
import type { RoomSignal } from '../radio/floor-signal';
import type { WordedFinding } from './finding-words';
import { worded } from './finding-words';
import { coveredText, roomSignalText, weakestSpotName } from './floor-words';
import { moneyText } from './price-words';
import { promisedText } from './speed-words';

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
  /** The weightiest first. A layout that does not work gets no tips. */
  findings: WordedFinding[];
}

/** Our own rules of thumb, in promised Mbit/s. */
const GOOD_FOR: [mbps: number, use: string][] = [
  [25, '4K video'],
  [5, 'video calls and HD video'],
  [2, 'browsing and simple video calls'],
  [0.5, 'mail and light browsing'],
];

function weaknessOf(signal: RoomSignal, isAllCovered: boolean): string {
  if (signal.dark === signal.spots) return 'The signal falls short in all of it.';
  if (signal.dark > 0) return `It is ${roomSignalText(signal)}.`;
  return isAllCovered
    ? `Still strong enough, at ${roomSignalText(signal)}.`
    : `About ${roomSignalText(signal)}. Only small corners of the floor fall short.`;
}

function wiringOf(aps: readonly NamedAp[]): string {
  const count = (connection: Connection): number => aps.filter((ap) => ap.connection === connection).length;
  const [wired, wireless, cutOff] = [count('cable'), count('wireless'), count('none')];
  const supposed = aps.find(({ connection }) => connection === 'supposed-cable');
  if (supposed)
    return `No network cable is marked yet. These figures hold only if one comes to ${supposed.name}.`;
  if (wired === 0) return 'None has a network cable yet.';
  if (wired === aps.length) return `${wired === 1 ? 'It plugs' : 'Each plugs'} into a network cable.`;
  const parts = [
    `${counted(wired, 'plugs', 'plug')} into a network cable`,
    wireless > 0 && `${counted(wireless, 'needs', 'need')} only a power socket`,
    cutOff > 0 && `${counted(cutOff, 'has', 'have')} no route`,
  ];
  return `${parts.filter(Boolean).join('; ')}.`;
}

function speedOf({ speed, people: { served, total } }: Assessment<NamedAp>): PlainAnswer['speed'] {
  if (!speed) return undefined;
  const use = GOOD_FOR.find(([mbps]) => speed.eachMbps >= mbps)?.[1];
  const who = served < total ? `only the ${withCommas(served)} who are served` : `all ${withCommas(served)}`;
  const verdict = use ? `Enough for ${use}` : 'Too slow for most uses';
  return {
    each: promisedText(speed.eachMbps),
    meaning: served > 1 ? `${verdict}, with ${who} busy at once.` : `${verdict}.`,
  };
}

function priceOf(plan: Plan, { purchases, total, isTypical }: ShoppingList): PlainAnswer['price'] {
  const each = purchases.find(({ kind }) => kind === 'aps')?.each;
  return total && each && { total: moneyText(plan, total), each: moneyText(plan, each), isTypical };
}

/** `nameOf` is for a page on which the rooms are not labelled as they are on screen. */
export function answerOf(
  plan: Plan,
  assessment: Assessment<NamedAp>,
  nameOf?: (room: Room) => string,
): PlainAnswer {
  const { isValid, aps, people, coverage, shopping } = assessment;
  const [signal, name] = [coverage?.weakest, weakestSpotName(plan, assessment, nameOf)];
  return {
    works: isValid,
    headline: counted(aps.length, 'access point'),
    wiring: wiringOf(aps),
    price: priceOf(plan, shopping),
    covered: coverage ? coveredText(coverage) : undefined,
    served:
      people.served < people.total
        ? `${withCommas(people.served)} of ${withCommas(people.total)}`
        : undefined,
    speed: speedOf(assessment),
    weakest:
      signal && name !== undefined
        ? {
            place: signal.worstAt,
            name,
            signal: roomSignalText(signal),
            meaning: weaknessOf(signal, coverage?.coveredArea === coverage?.floorArea),
          }
        : undefined,
    findings: worded(plan, assessment, name).filter(({ level }) => isValid || level !== 'tip'),
  };
}

/** "5 access points, about €700". */
export const leadOf = ({ headline, price }: PlainAnswer): string =>
  price ? `${headline}, ${price.isTypical ? 'about ' : ''}${price.total}` : headline;
