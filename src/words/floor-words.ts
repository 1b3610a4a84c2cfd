import type { Assessment, Coverage, NamedAp } from '../assess/assessment';
import { floorDoubtsOf, type StandingDoubt } from '../assess/floor-doubts';
import { compassOf } from '../assess/places/compass';
import { areaOf } from '../geometry/polygon';
import { distance, minus } from '../geometry/vec';
import { isFloorArea } from '../plan/edits/floor-area';
import { floorsWithGuessed } from '../plan/edits/floor-guesses';
import { straysOf } from '../plan/extent';
import type { Place } from '../plan/floors';
import { floorCountOf, floorOf, floorView, storeyOf } from '../plan/floors';
import { roomAt } from '../plan/lookup';
import type { Room } from '../plan/plan';
import { givenNameOf, labelOf, type Plan } from '../plan/plan';
import { countOf } from '../plan/refs';
import { METRES_PER_MILE } from '../plan/units';
import { counted, listed, rounded } from '../plan/words';
import type { RoomSignal } from '../radio/floor-signal';

/** Rounded down, so that "100%" means all of it and a missed rule never looks met. */
const shareText = (part: number, whole: number): string => `${Math.floor((1000 * part) / whole) / 10}%`;

export const coveredText = ({
  coveredArea,
  floorArea,
}: Pick<Coverage, 'coveredArea' | 'floorArea'>): string => shareText(coveredArea, floorArea);

export const NOT_KNOWN = 'Not known';

/** No share is given of a floor that may be the wrong one. */
export const coveredIn = (plan: Plan, coverage: Coverage): string =>
  floorDoubtsOf(plan).length > 0 ? NOT_KNOWN : coveredText(coverage);

export function floorDoubtText(doubts: readonly StandingDoubt[]): string {
  const rooms = doubts.flatMap(({ room }) => (room ? `"${room}"` : []));
  const gaps = doubts.filter(({ why }) => why === 'open').length;
  return listed(
    [
      gaps > 0 && `its outline is open in ${counted(gaps, 'place')}`,
      rooms.length > 0 && `${listed(rooms, 3)} ${rooms.length > 1 ? 'lie' : 'lies'} outside it`,
      doubts.some(({ why }) => why === 'router') && 'the router stands outside it',
    ].filter((part) => part !== false),
  );
}

export function floorGuessesText(plan: Plan): string {
  const { floors = [] } = plan;
  const pairs = floorsWithGuessed(plan, 'place').map(
    (floor) => `${labelOf(floor)} stands over ${labelOf(floors[floors.indexOf(floor) - 1])}`,
  );
  return [
    floorsWithGuessed(plan, 'order').length > 0 &&
      `The order of the floors is a guess: ${listed(floors.map(labelOf), 6)}, from the bottom up.`,
    pairs.length > 0 && `Where ${listed(pairs, 3)} is a guess.`,
    'If that is wrong, so are the links between floors.',
  ]
    .filter(Boolean)
    .join(' ');
}

export const coverageRuleText = (coverage: number): string => `${rounded(100 * coverage)}%`;

export const roomSignalText = ({ spots, dark, worstDbm }: RoomSignal): string =>
  dark > 0
    ? `${Math.floor((100 * (spots - dark)) / spots)}% covered`
    : `${Math.round(worstDbm)} dBm`.replace('-', '−');

const isBareFloor = (room: Room): boolean => isFloorArea(room) && !givenNameOf(room);

/** With its floor, in a building. */
export function roomNameOf(plan: Plan, signal: Pick<RoomSignal, 'room'>): string {
  const room = plan.rooms.find(({ id }) => id === signal.room);
  const floor = room && floorCountOf(plan) > 1 && floorOf(plan, room);
  const name = room && isBareFloor(room) ? 'Open floor' : labelOf(room ?? { id: signal.room });
  return floor ? `${name}, ${labelOf(floor)}` : name;
}

/** "Hall", "Hall (First floor)" or "First floor"; empty if there is neither a room nor a floor to name. */
export function whereIs(plan: Plan, place: Place): string {
  const [room, floor] = [roomAt(floorView(plan, place.floor), place), floorOf(plan, place)];
  const [inner = '', outer] = [
    ...(room ? [isBareFloor(room) ? 'the open floor' : labelOf(room)] : []),
    ...(floor ? [labelOf(floor)] : []),
  ];
  return outer === undefined ? inner : `${inner} (${outer})`;
}

/** Square metres. In a larger room, its name alone does not say where to look. */
const LARGE_ROOM = 100;

/** `nameOf` is for a page on which the rooms are not labelled as they are on screen. */
export function weakestSpotName(
  plan: Plan,
  { coverage, aps }: Assessment<NamedAp>,
  nameOf?: (room: Room) => string,
): string | undefined {
  const signal = coverage?.weakest;
  const room = signal && plan.rooms.find(({ id }) => id === signal.room);
  if (!signal || !room) return undefined;
  const place = signal.worstAt;
  const isOpen = isFloorArea(room) && !room.name;
  const [nearest] = aps
    .filter((ap) => storeyOf(plan, ap.place) === storeyOf(plan, place))
    .sort((a, b) => distance(a.place, place) - distance(b.place, place));
  const name = nameOf?.(room) ?? (isOpen ? 'the open floor' : roomNameOf(plan, signal));
  const isVague = nearest && (isOpen || signal.spots > LARGE_ROOM);
  return isVague ? `${name}, ${compassOf(minus(place, nearest.place))} of ${nearest.name}` : name;
}

export function straysText(plan: Plan): string {
  const strays = straysOf(plan);
  if (!strays) return '';
  const { rooms, walls, points, metres } = strays;
  const parts = Object.entries({ room: rooms, wall: walls, point: points })
    .filter(([, items]) => items.length > 0)
    .map(([noun, items]) => counted(items.length, noun));
  const isOne = countOf(strays) === 1;
  const far = Number((metres / (plan.units === 'ft' ? METRES_PER_MILE : 1000)).toPrecision(2));
  return `${listed(parts)} ${isOne ? 'lies' : 'lie'} ${far.toLocaleString('en')} ${plan.units === 'ft' ? 'miles' : 'km'} from the building, and still ${isOne ? 'counts' : 'count'} in the answer. That is usually a slip in the drawing.`;
}

/** Square metres. Nobody misses a cupboard. */
const LEAST_MISSED = 6;

/** The named rooms that the share covered leaves out, as a home's garage is without asking. */
export function leftOutText({ rooms }: Plan): string | undefined {
  const names = rooms.flatMap(
    (room) => (room.unused && areaOf(room.polygon) > LEAST_MISSED && givenNameOf(room)) || [],
  );
  return names.length > 0
    ? `Not counted, as needing no signal: ${listed([...new Set(names)], 3)}.`
    : undefined;
}
