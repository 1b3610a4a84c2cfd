import type { Assessment, Connection, NamedAp, ShoppingList } from '../assess/assessment';
import { isSlow } from '../assess/assessment';
import { isMountedOverhead } from '../plan/catalogues/presets';
import type { Place } from '../plan/floors';
import type { Plan, Room } from '../plan/plan';
import { buildingKindOf } from '../plan/plan';
import { METRES_PER } from '../plan/units';
import { counted, withCommas } from '../plan/words';
import type { RoomSignal } from '../radio/floor-signal';
import { cablesText } from './cable-words';
import type { WordedFinding } from './finding-words';
import { worded } from './finding-words';
import { coveredIn, leftOutText, roomNameOf, roomSignalText, weakestSpotName } from './floor-words';
import { moneyText, packsText } from './price-words';
import { promisedNumber, promisedText } from './speed-words';
import { troubleHeadline } from './trouble-words';

/** A layout in plain words, for the screen and the report alike. A part is absent where the plan cannot tell. */
export interface PlainAnswer {
  /** It meets every rule of the plan. */
  works: boolean;
  /** "5 access points". */
  headline: string;
  /** Which of them need a cable. */
  wiring: string;
  /** `each` is the price of one AP or, where they come in packs, `packs` says which to buy. */
  price?: { total: string; each?: string; packs?: string; isTypical: boolean };
  /** "5 of 14", unless everyone is. */
  served?: string;
  /** "98.6%". */
  covered?: string;
  leftOut?: string;
  /** For each person, with everyone busy, and what that is good for. */
  speed?: { each: string; meaning: string };
  /** For one person while nobody else is busy. In a home it `comesFirst`. */
  onePerson?: { typical: string; meaning: string; comesFirst: boolean };
  /** The rooms that matter most, with one person's speed there. */
  keyRooms: { room: string; name: string; verdict: string }[];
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

/** Square metres from which a room's share of coverage says little of any one place in it. */
const HALL_AREA = 400;

function weaknessOf(plan: Plan, signal: RoomSignal, isAllCovered: boolean): string {
  if (signal.dark === signal.spots) return 'The signal falls short in all of it.';
  if (signal.dark > 0 && signal.spots > HALL_AREA)
    return `${withCommas(Math.round(signal.dark / METRES_PER[plan.units ?? 'm'] ** 2))} ${plan.units ?? 'm'}² of this hall fall short, and most of all here.`;
  if (signal.dark > 0) return `It is ${roomSignalText(signal)}.`;
  return isAllCovered
    ? `Still strong enough, at ${roomSignalText(signal)}.`
    : `About ${roomSignalText(signal)}. Only small corners of the floor fall short.`;
}

function wiringOf(plan: Plan, { aps, cables }: Assessment<NamedAp>): string {
  const count = (connection: Connection): number => aps.filter((ap) => ap.connection === connection).length;
  const [wired, wireless, cutOff] = [count('cable'), count('wireless'), count('none')];
  const supposed = aps.find(({ connection }) => connection === 'supposed-cable');
  if (supposed)
    return `No network cable is marked yet. These figures hold only if one comes to ${supposed.name}.`;
  if (wired === 0) return 'None has a network cable yet.';
  const toRun = cables.length > 0 ? ` Still to do: ${cablesText(cables.map(({ kind }) => kind))}.` : '';
  if (wired === aps.length) return `${wired === 1 ? 'It plugs' : 'Each plugs'} into a network cable.${toRun}`;
  const parts = [
    `${counted(wired, 'plugs', 'plug')} into a network cable`,
    wireless > 0 &&
      `${counted(wireless, 'needs', 'need')} only ${isMountedOverhead(plan) ? 'power, overhead' : 'a power socket'}`,
    cutOff > 0 && `${counted(cutOff, 'has', 'have')} no route`,
  ];
  return `${parts.filter(Boolean).join('; ')}.${toRun}`;
}

function onePersonOf(plan: Plan, { aloneMbps }: Assessment<NamedAp>): PlainAnswer['onePerson'] {
  if (!aloneMbps) return undefined;
  const { least, typical } = aloneMbps;
  const { lineMbps } = plan.settings;
  const source = typical === lineMbps ? 'All that your line gives, in most rooms' : 'In a typical room';
  const worst =
    promisedText(least) === promisedText(typical)
      ? ''
      : `; ${promisedNumber(least)} at the edge of the signal`;
  const line = lineMbps === undefined ? ' Your internet line may be slower.' : '';
  return {
    typical: promisedText(typical),
    meaning: `${source}${worst}.${line}`,
    comesFirst: buildingKindOf(plan) === 'home',
  };
}

function keyRoomsOf(
  plan: Plan,
  { coverage, roomSpeeds }: Assessment<NamedAp>,
  nameOf?: (room: Room) => string,
): PlainAnswer['keyRooms'] {
  return (coverage?.keyRooms ?? []).map((signal) => {
    const room = plan.rooms.find(({ id }) => id === signal.room);
    const mbps = roomSpeeds?.find((speed) => speed.room === signal.room)?.aloneMbps;
    return {
      room: signal.room,
      name: (room && nameOf?.(room)) ?? roomNameOf(plan, signal),
      verdict: mbps && signal.dark === 0 ? promisedText(mbps) : roomSignalText(signal),
    };
  });
}

function speedOf(
  plan: Plan,
  { speed, aloneMbps, isOwned, people: { served, total } }: Assessment<NamedAp>,
): PlainAnswer['speed'] {
  if (!speed) return undefined;
  // Leaving people out makes the rest faster, and must never look like a gain.
  if (served < total && isOwned)
    return {
      each: 'None for some',
      meaning: `The ${withCommas(served)} who have Wi-Fi get ${promisedText(speed.eachMbps)}.`,
    };
  const isLight = buildingKindOf(plan) === 'warehouse' && !isSlow(speed) && speed.eachMbps < 5;
  const use = isLight ? 'scanners and light use' : GOOD_FOR.find(([mbps]) => speed.eachMbps >= mbps)?.[1];
  const who = served < total ? `only the ${withCommas(served)} who are served` : `all ${withCommas(served)}`;
  const verdict = use ? `Enough for ${use}` : 'Too slow for most uses';
  return {
    each: promisedText(speed.eachMbps),
    meaning: `${verdict}${served > 1 ? `, with ${who} busy at once` : ''}.${speed.isLineLimited ? ' Your line sets this.' : ''}${speed.eachMbps > 1.05 * (aloneMbps?.typical ?? Infinity) ? ' People sit where the signal is better than in most rooms.' : ''}`,
  };
}

function priceOf(plan: Plan, { purchases, total, isTypical }: ShoppingList): PlainAnswer['price'] {
  const { each, packs } = purchases.find(({ kind }) => kind === 'aps') ?? {};
  return (
    total && {
      total: moneyText(plan, total),
      each: each && moneyText(plan, each),
      packs: packs && packsText(packs),
      isTypical,
    }
  );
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
    headline: assessment.isOwned ? troubleHeadline(assessment) : counted(aps.length, 'access point'),
    wiring: wiringOf(plan, assessment),
    price: priceOf(plan, shopping),
    covered: coverage ? coveredIn(plan, coverage) : undefined,
    leftOut: leftOutText(plan),
    served:
      people.served < people.total
        ? `${withCommas(people.served)} of ${withCommas(people.total)}`
        : undefined,
    speed: speedOf(plan, assessment),
    onePerson: onePersonOf(plan, assessment),
    keyRooms: keyRoomsOf(plan, assessment, nameOf),
    weakest:
      signal && name !== undefined
        ? {
            place: signal.worstAt,
            name,
            signal: roomSignalText(signal),
            meaning: weaknessOf(plan, signal, coverage?.coveredArea === coverage?.floorArea),
          }
        : undefined,
    findings: worded(plan, assessment, name).filter(
      ({ level }) => isValid || assessment.isOwned || level !== 'tip',
    ),
  };
}

/** "5 access points, about €700". */
export const leadOf = ({ headline, price }: PlainAnswer): string =>
  price ? `${headline}, ${price.isTypical ? 'about ' : ''}${price.total}` : headline;
