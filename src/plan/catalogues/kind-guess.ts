import { areaOf, convexHull } from '../../geometry/polygon';
import { endsOf, totalLength } from '../../geometry/segment';
import { floorCountOf, floorViews } from '../floors';
import type { BuildingKind, Plan } from '../plan';
import { givenNameOf, holdsRacks, segmentsOf } from '../plan';
import { spotsWithinLimit } from '../spots';
import { plainName } from '../words';
import { OPEN } from './materials';
import { patternOf } from './room-use';

/** Names of rooms that tell of the whole building. */
const SIGNS: Record<BuildingKind, RegExp> = {
  home: patternOf(`bed bedroom* bdrm master living family lounge dining nursery wohn* schlaf* kind kinderzimmer eltern essen
    chambre* sejour salon dormitorio* soggiorno camera slaapkamer woonkamer спальня гостиная 寝室 卧室 客厅`),
  office: patternOf(
    'office* meeting conference boardroom buro* buero* besprechung* bureau* reunion oficina* ufficio kantoor офис 办公* 会議* 会议*',
  ),
  school: patternOf('class classroom* lecture teacher* klasse* lehrer* classe aula klaslokaal класс 教室'),
  hotel: patternOf('guest* suite housekeeping gastezimmer hotelzimmer habitacion* 客室 客房'),
  warehouse: patternOf(
    'warehouse racking dock* loading despatch dispatch lagerhalle hochregal* entrepot almacen magazzino magazijn склад 倉庫 仓库',
  ),
};

/** Square metres, on all floors: of a building that may be a home by its names, and by its size alone. */
const LARGEST_NAMED_HOME = 800;
const LARGEST_HOME = 300;
/** No home has this many bedrooms and living rooms. */
const HOTEL_ROOMS = 14;
const SMALLEST_WAREHOUSE = 600;
/** Metres of wall for each square metre: a hall has hardly more than its outer walls. */
const MOST_WALL_IN_A_HALL = 0.2;

function floorAreaOf(plan: Plan): number {
  if (plan.rooms.length > 0) return spotsWithinLimit(plan)?.count ?? Infinity;
  return floorViews(plan).reduce((sum, { walls }) => sum + areaOf(convexHull(walls.flatMap(endsOf))), 0);
}

/** From the rooms' names if they tell, and else from the size. Undefined while there is no floor. */
export function likelyKindOf(plan: Plan): BuildingKind | undefined {
  const area = floorAreaOf(plan);
  if (area < 1) return undefined;
  const names = plan.rooms.map((room) => plainName(givenNameOf(room) ?? ''));
  const [home, office, school, hotel, warehouse] = (
    ['home', 'office', 'school', 'hotel', 'warehouse'] as const
  ).map((kind) => names.filter((name) => SIGNS[kind].test(name)).length);
  if (
    plan.rooms.some(holdsRacks) ||
    (warehouse > 0 && area >= SMALLEST_WAREHOUSE && office < 10 && school + hotel + home < 2)
  )
    return 'warehouse';
  if (school >= 2) return 'school';
  if (area > LARGEST_HOME && (hotel >= 5 || home + hotel >= HOTEL_ROOMS)) return 'hotel';
  if (home >= 2 && home >= office && area <= LARGEST_NAMED_HOME) return 'home';
  if (office >= 2) return 'office';
  if (area <= LARGEST_HOME) return 'home';
  const built = segmentsOf(plan).filter(({ material }) => material !== OPEN);
  const isHall =
    floorCountOf(plan) === 1 && area >= SMALLEST_WAREHOUSE && totalLength(built) < MOST_WALL_IN_A_HALL * area;
  return isHall ? 'warehouse' : 'office';
}
