import { centreOf } from '../../geometry/box';
import { areaOf, boxOfPolygon, straightenedOf } from '../../geometry/polygon';
import { isFloorArea } from '../edits/floor-area';
import { storeyOf } from '../floors';
import { roomContains } from '../lookup';
import type { Plan, Room } from '../plan';
import { needsSignal } from '../spots';
import { plainName } from '../words';

/**
 * `shaft`: needs no signal. `service`: nobody sits there, and no AP should stand there. `passage`: nobody sits there.
 * `mixed`: passages and open space in one outline. The rest have people, from few to many.
 */
export type RoomUse = 'shaft' | 'service' | 'passage' | 'mixed' | 'light' | 'ordinary' | 'busy';

/** The first that matches counts. Whole words, in several languages; `*` stands for any letters. */
const WORDS: [RoomUse, string][] = [
  ['light', 'lobby foyer'],
  [
    'passage',
    'corridor* hallway* landing* passage* vestibule porch entry entrance *flur gang diele windfang couloir* degagement palier entree pasillo* distribuidor corridoio disimpegno overloop коридор 廊下 走廊 복도',
  ],
  [
    'shaft',
    'lift lifts elevator* elev shaft* duct riser *aufzug* *schacht ascenseur ascensor ascensore лифт 电梯* エレベータ*',
  ],
  [
    'service',
    `stair* *treppe* escalier* escalera* scala scale trap trappenhuis closet* clo clos wic cupboard* wardrobe* store storeroom
    storage coats util toil deck balcony terrace patio balkon terrasse balcon terraza pantry linen janitor* cleaner* cloak* wc toilet* restroom* washroom* lavatory bath bathroom* shower* ensuite powder
    dressing utility laundry plant boiler mech mechanical electrical server garage archive abstell* hwr technik* bad
    badezimmer dusche placard* cellier rangement sdb bain bains douche buanderie armario* trastero aseo* bano* ripostiglio
    bagno berging kast badkamer лестни* кладовая санузел ванная 階段* 楼梯* 卫生间 押入 収納 納戸 浴室 トイレ 계단* 화장실`,
  ],
  [
    'busy',
    `class classroom* lecture seminar* meeting conference boardroom training auditorium canteen cafeteria living great dining lounge
    family klasse* besprechung* wohn* classe reunion sejour salon aula soggiorno woonkamer`,
  ],
  ['light', 'kitchen* reception gym* atrium *kuche empfang cuisine accueil cocina recepcion cucina keuken'],
];

const PATTERNS = WORDS.map(([use, words]): [RoomUse, RegExp] => [
  use,
  new RegExp(
    `(?<!\\p{L})(${plainName(words).replaceAll(' ', '|').replaceAll('*', '\\p{L}*')})(?!\\p{L})`,
    'u',
  ),
]);

/** Square metres under which a room that has no name of its own is a closet, a lift or a toilet. */
const CLOSET_AREA = 6;
/** Square metres over which a "store" or a "plant" is where the work is done. */
const LARGEST_SERVICE_ROOM = 80;
/** Metres. */
const PASSAGE_WIDTH = 2;
const WIDEST_PASSAGE = 4;
const PASSAGE_LENGTHS = 4;

const FROM_MOST_PEOPLE: (RoomUse | undefined)[] = ['busy', undefined, 'light', 'passage', 'service', 'shaft'];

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

/** A guess, from the room's name if that tells, and else from its size and shape. */
export function roomUseOf(plan: Plan, room: Room): RoomUse {
  if (!needsSignal(room) || room.material === 'lift shaft') return 'shaft';
  if (isFloorArea(room)) return 'mixed';
  const area = areaOf(room.polygon);
  const named = namedUseOf(room.name);
  const isSmall = area <= LARGEST_SERVICE_ROOM;
  if (named && (isSmall || (named !== 'service' && named !== 'shaft'))) return named;
  // A school's hall is full of people, and a house's is not.
  if (/^hal+\b/i.test(room.name ?? '') && area <= LARGEST_STAIRS) return 'passage';
  if (area < CLOSET_AREA || (area <= LARGEST_STAIRS && isUnderVoid(plan, room))) return 'service';
  const { width } = straightenedOf(room.polygon);
  if (width < WIDEST_PASSAGE && area > PASSAGE_LENGTHS * width * width) return 'mixed';
  return width < PASSAGE_WIDTH ? 'passage' : 'ordinary';
}

export const holdsPeople = (use: RoomUse): boolean => use !== 'passage' && holdsSockets(use);

export const holdsSockets = (use: RoomUse): boolean => use !== 'shaft' && use !== 'service';
