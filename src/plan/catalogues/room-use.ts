import { centreOf } from '../../geometry/box';
import { areaOf, boxOfPolygon, straightenedOf } from '../../geometry/polygon';
import { isFloorArea } from '../edits/floor-area';
import type { Place } from '../floors';
import { floorView, storeyOf } from '../floors';
import { roomAt, roomContains } from '../lookup';
import type { Plan, Room } from '../plan';
import { buildingKindOf, givenNameOf, holdsRacks } from '../plan';
import { needsSignal } from '../spots';
import { plainName } from '../words';
import { isSealed } from './sealed-rooms';

/**
 * `shaft`: needs no signal. `service`: nobody sits there, and no AP should stand there. `passage`: nobody sits there.
 * `mixed`: passages and open space in one outline. `outdoors` has neither people nor, unless it is `powered`, sockets.
 * The rest have people, from few to many.
 */
export type RoomUse =
  'shaft' | 'service' | 'passage' | 'mixed' | 'light' | 'ordinary' | 'busy' | 'outdoors' | 'outdoors-powered';

/** Stairs and wet rooms. */
const UNFIT_FOR_APS = `stair* *treppe* escalier* escalera* scala scale trap trappenhuis лестни* 階段* 楼梯* 계단*
  toil wc toilet* restroom* washroom* lavatory bath bathroom* shower* ensuite powder sauna bad badezimmer dusche
  sdb bain bains douche aseo* bano* banheiro bho bagno badkamer санузел ванная 卫生间 浴室 トイレ 화장실`;

/** The first that matches counts. Whole words, in several languages; `*` stands for any letters. */
const WORDS: [RoomUse, string][] = [
  ['light', 'lobby foyer'],
  [
    'ordinary',
    'garden.office garden.room garden.studio garden.house winter.garden wintergarten gartenhaus sun.porch',
  ],
  [
    'outdoors',
    `porch deck balcon* terrace patio veranda* lanai garden yard courtyard carport driveway balkon terrasse garten
    loggia porche abri varanda jardin terraza terrazz* giardino terras tuin балкон 阳台 バルコニー ベランダ`,
  ],
  [
    'passage',
    'corridor* hallway* landing* passage* vestibule entry entrance *flur gang diele windfang couloir* degt degagement palier entree pasillo* corredor circ distribuidor corridoio disimpegno overloop коридор 廊下 走廊 복도',
  ],
  [
    'shaft',
    'lift lifts elevator* elev shaft* duct riser *aufzug* *schacht ascenseur ascensor ascensore лифт 电梯* エレベータ*',
  ],
  [
    'service',
    `${UNFIT_FOR_APS} closet* clo clos wic cupboard* wardrobe* store storeroom storage coats util pantry linen
    janitor* cleaner* cloak* dressing utility laundry plant boiler mech mechanical electrical server garage archive
    abstell* hwr technik* placard* pl lingerie cellier rangement buanderie armario* trastero ripostiglio berging kast
    кладовая 押入 収納 納戸`,
  ],
  [
    'busy',
    `class classroom* lecture seminar* meeting conference boardroom training auditorium canteen cafeteria living great dining lounge
    family klasse* besprechung* wohn* classe reunion sejour salon aula soggiorno woonkamer`,
  ],
  [
    'light',
    'kitchen* reception gym* atrium *kuche empfang cuisine cuis acuis accueil cocina cozinha recepcion cucina keuken',
  ],
];

/** Matches any of the words in a `plainName`. */
export const patternOf = (words: string): RegExp =>
  new RegExp(
    `(?<!\\p{L})(${plainName(words).replaceAll(' ', '|').replaceAll('*', '\\p{L}*')})(?!\\p{L})`,
    'u',
  );

const PATTERNS = WORDS.map(([use, words]): [RoomUse, RegExp] => [use, patternOf(words)]);
const UNFIT = patternOf(UNFIT_FOR_APS);

/** Square metres under which a room that has no name of its own is a closet, a lift or a toilet. */
const CLOSET_AREA = 6;
/** Square metres over which a "store" or a "plant" is where the work is done. */
const LARGEST_SERVICE_ROOM = 80;
/** Metres. */
const PASSAGE_WIDTH = 2;
const WIDEST_PASSAGE = 4;
const PASSAGE_LENGTHS = 4;

const FROM_MOST_PEOPLE: (RoomUse | undefined)[] = [
  'busy',
  'ordinary',
  undefined,
  'light',
  'passage',
  'outdoors',
  'service',
  'shaft',
];

/** "Kitchen / Dining" is used as the busier of its parts. */
function namedUseOf(name = ''): RoomUse | undefined {
  const plain = plainName(name).replaceAll('.', '');
  const uses = plain
    .replace(/\ben.suite\b/, 'ensuite')
    .split(' / ')
    .map((part) => PATTERNS.find(([, pattern]) => pattern.test(part))?.[0]);
  return FROM_MOST_PEOPLE.find((use) => uses.includes(use));
}

/** A small room under a stairwell holds the stairs. */
function isUnderVoid(plan: Plan, room: Room): boolean {
  const centre = centreOf(boxOfPolygon(room.polygon));
  return plan.rooms.some(
    (above) =>
      above.void && storeyOf(plan, above) === storeyOf(plan, room) + 1 && roomContains(above, centre),
  );
}

const LARGEST_STAIRS = 30;
/** Square metres, under which a room with no name is a cupboard or a duct. */
const CUPBOARD_AREA = 2;
const STORAGE = patternOf(
  'closet* clo clos wic cupboard* wardrobe* coats linen garage garages placard* pl rangement armario* kast 押入',
);

export const namesStorage = (name: string): boolean =>
  namedUseOf(name) === 'service' && STORAGE.test(plainName(name));

/** In a home, nobody pays for another AP to reach it. */
export const isStorage = (room: Room): boolean => {
  const name = givenNameOf(room);
  return name ? namesStorage(name) : areaOf(room.polygon) < CUPBOARD_AREA;
};

export const namesOpenAir = (name: string): boolean => namedUseOf(name) === 'outdoors';

export const isOpenAir = ({ use, name }: Room): boolean =>
  (use ?? namedUseOf(name))?.startsWith('outdoors') === true;

/** What the user said, or else a guess: from the room's name if that tells, and else from its size and shape. */
export function roomUseOf(plan: Plan, room: Room): RoomUse {
  if (!needsSignal(room) || room.material === 'lift shaft') return 'shaft';
  if (holdsRacks(room)) return 'service';
  if (room.use) return room.use;
  if (isFloorArea(room)) return 'mixed';
  const area = areaOf(room.polygon);
  const named = namedUseOf(room.name);
  const isSmall = area <= LARGEST_SERVICE_ROOM;
  if (named && (isSmall || (named !== 'service' && named !== 'shaft'))) return named;
  // Nobody works in a home's cellar, though an AP may stand there.
  if (named === 'service' && buildingKindOf(plan) === 'home') return 'passage';
  // A school's hall is full of people, and a house's is not.
  if (/^hal+\b/i.test(room.name ?? '') && area <= LARGEST_STAIRS) return 'passage';
  const isShaft =
    area <= LARGEST_STAIRS && (isUnderVoid(plan, room) || (!givenNameOf(room) && isSealed(plan, room)));
  if (area < CLOSET_AREA || isShaft) return 'service';
  const { width } = straightenedOf(room.polygon);
  if (width < WIDEST_PASSAGE && area > PASSAGE_LENGTHS * width * width) return 'mixed';
  return width < PASSAGE_WIDTH ? 'passage' : 'ordinary';
}

export const holdsPeople = (use: RoomUse): boolean =>
  use !== 'passage' && use !== 'outdoors-powered' && holdsSockets(use);

export const holdsSockets = (use: RoomUse): boolean =>
  use !== 'shaft' && use !== 'service' && use !== 'outdoors';

/** Outdoors, on stairs, in a lift, a bathroom or a rack, as far as the plan says so. */
export function isBadPlace(plan: Plan, place: Place): boolean {
  const room = roomAt(floorView(plan, place.floor), place);
  if (!room) return false;
  if (room.void || holdsRacks(room) || room.material === 'lift shaft') return true;
  if (room.use) return !holdsSockets(room.use);
  const named = namedUseOf(room.name);
  const isSmall = areaOf(room.polygon) <= LARGEST_SERVICE_ROOM;
  const isUnfit = named === 'shaft' || (named === 'service' && UNFIT.test(plainName(room.name ?? '')));
  return named === 'outdoors' || (isSmall && isUnfit);
}
