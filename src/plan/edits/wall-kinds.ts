import { edgesOf } from '../../geometry/polygon';
import { insideAnyOf } from '../../geometry/polygon-lookup';
import type { Segment } from '../../geometry/segment';
import {
  boxOfSegment,
  endsOf,
  lengthOf,
  normalOf,
  pointAlong,
  segmentKey,
  sideOf,
  totalLength,
  uncoveredPieces,
} from '../../geometry/segment';
import { SegmentGrid } from '../../geometry/segment-grid';
import type { Vec } from '../../geometry/vec';
import { plus } from '../../geometry/vec';
import { DEFAULT_MATERIAL, LIGHT_BLOCK, listedLossDb, TIMBER_FRAME } from '../catalogues/materials';
import { isOpenAir } from '../catalogues/room-use';
import { addsUp, lossTable } from '../catalogues/wall-losses';
import type {
  Contents,
  MaterialSegment,
  OfMaterial,
  Plan,
  Room,
  Settings,
  WallKind,
  WallKinds,
} from '../plan';
import { buildingKindOf, holdsRacks } from '../plan';
import { ON_WALL } from '../refs';
import { bandOf } from '../signal';
import { kitOf } from '../wifi';
import { addedBy, addWalls, roundWall } from './add';
import { changeItems, changeSettings, isOpening } from './change';
import { isFloorArea, withFloor } from './floor-area';
import { editEveryFloor } from './floors';
import { changeRadio } from './radio';

const MATERIALS: Record<WallKind, Record<keyof WallKinds, string>> = {
  timber: { outer: TIMBER_FRAME, inner: DEFAULT_MATERIAL },
  block: { outer: LIGHT_BLOCK, inner: LIGHT_BLOCK },
  brick: { outer: 'brick', inner: 'brick' },
  concrete: { outer: 'concrete', inner: 'concrete' },
};

/** Where most houses are framed in timber. */
const TIMBER_COUNTRIES = 'AU CA FI JP NO NZ SE US'.split(' ');
/** Metres from a wall at which its side is looked at. */
const BESIDE = 0.35;
/** With no floor area, a gap this wide between two rooms is taken for a corridor. */
const ACROSS_A_CORRIDOR = [BESIDE, 1.2, 2.1, 3];
const SHORTEST_FACING = 0.1;

/** Our guess, until the user says. */
export function usualWallKinds(plan: Plan): WallKinds {
  const kind = buildingKindOf(plan);
  if (kind === 'hotel') return { outer: 'brick', inner: 'block' };
  const { country } = kitOf(plan.settings);
  if (kind !== 'home' || country === undefined) return { outer: 'brick', inner: 'timber' };
  return TIMBER_COUNTRIES.includes(country)
    ? { outer: 'timber', inner: 'timber' }
    : { outer: 'brick', inner: 'block' };
}

export const wallKindsOf = (plan: Plan): WallKinds => plan.settings.wallKinds ?? usualWallKinds(plan);

/** Neither the drawing nor the user has said what it is made of. */
const isUnsaid = ({ material, materialGiven }: OfMaterial): boolean =>
  materialGiven === false || (materialGiven === undefined && material === DEFAULT_MATERIAL);

export const hasUnsaidWalls = ({ settings, rooms, walls }: Plan): boolean =>
  settings.radio.model === 'multi-wall' && (rooms.some(isUnsaid) || walls.some(isUnsaid));

/** Whether most of the walls, by length, have their material from the drawing or the user. */
export function hasMostlySaidWalls({ rooms, walls }: Pick<Plan, 'rooms' | 'walls'>): boolean {
  const built = [
    ...rooms.flatMap((room) => edgesOf(room.polygon).map((edge) => ({ ...room, ...edge }))),
    ...walls,
  ].filter((wall) => !isOpening(wall));
  return 2 * totalLength(built.filter(isUnsaid)) < totalLength(built);
}

/** The sides whose answer some wall has really taken. */
export function sidesInUse({ settings: { wallKinds }, rooms, walls }: Plan): (keyof WallKinds)[] {
  const used = new Set(
    [...rooms, ...walls]
      .filter((each) => isUnsaid(each) || 'isFacing' in each)
      .map(({ material }) => material),
  );
  return (['outer', 'inner'] as const).filter(
    (side) => wallKinds && used.has(MATERIALS[wallKinds[side]][side]),
  );
}

/** Tells whether a wall has the building on just one side, along most of its length. */
function outerWallTest(rooms: readonly Room[]): (wall: Segment) => boolean {
  const [isUnderRoof, isInOpenAir] = [false, true].map((wanted) =>
    insideAnyOf(rooms.filter((room) => isOpenAir(room) === wanted).map(({ polygon }) => polygon)),
  );
  const steps = rooms.some(isFloorArea) ? [BESIDE] : ACROSS_A_CORRIDOR;
  const hasBuilding = (at: Vec, normal: Vec, side: number): boolean =>
    !isInOpenAir(plus(at, normal, side * BESIDE)) &&
    steps.some((step) => isUnderRoof(plus(at, normal, side * step)));
  return (wall) => {
    const normal = normalOf(wall);
    const places = [0.2, 0.5, 0.8].map((share) => pointAlong(wall, share));
    return places.filter((at) => hasBuilding(at, normal, 1) !== hasBuilding(at, normal, -1)).length >= 2;
  };
}

/** The parts of these rooms' edges that no other room under the roof shares. */
function unsharedEdges(rooms: readonly Room[], all: readonly Room[]): Segment[] {
  const edges = all
    .filter((room) => !isOpenAir(room) && !isFloorArea(room) && !holdsRacks(room))
    .flatMap((room) => edgesOf(room.polygon).map((edge) => ({ ...edge, room })));
  const grid = new SegmentGrid(edges, ON_WALL);
  const chosen = new Set(rooms);
  return edges
    .filter(({ room }) => chosen.has(room))
    .flatMap((edge) => {
      const isAlong = (other: Segment): boolean =>
        endsOf(other).every((end) => Math.abs(sideOf(edge, end)) <= ON_WALL * lengthOf(edge));
      const shared = grid
        .near(boxOfSegment(edge))
        .map((i) => edges[i])
        .filter((other) => other.room !== edge.room && isAlong(other));
      return uncoveredPieces(edge, shared, SHORTEST_FACING);
    });
}

/** They go first, so that doors and the user's own walls lie over them. */
function withFacings(view: Plan, wanted: MaterialSegment[]): Plan {
  const keyOf = (walls: MaterialSegment[]): string =>
    String(walls.map((wall) => segmentKey(wall) + wall.material));
  if (keyOf(view.walls.filter(({ isFacing }) => isFacing)) === keyOf(wanted)) return view;
  const bare = { ...view, walls: view.walls.filter(({ isFacing }) => !isFacing) };
  const facings = addedBy(bare, addWalls(bare, wanted)).walls.map((wall) => ({ ...wall, isFacing: true }));
  return { ...bare, walls: [...facings, ...bare.walls] };
}

/** For one floor. A room has one material, so its outer edges get walls of their own. */
export function withWallKindsOn(view: Plan): Plan {
  const { wallKinds } = view.settings;
  if (!wallKinds) return view;
  const [outer, inner] = [MATERIALS[wallKinds.outer].outer, MATERIALS[wallKinds.inner].inner];
  const madeOf = <T extends OfMaterial>(item: T, material: string): T =>
    item.material === material ? item : { ...item, material, materialGiven: false };
  const isOuter = outerWallTest(view.rooms);
  const rooms = view.rooms.filter((room) => isUnsaid(room) && !isOpenAir(room));
  const walls = view.walls.filter((wall) => isUnsaid(wall) && !wall.isFacing);
  const next = changeItems(
    changeItems(view, 'rooms', rooms, (room) => madeOf(room, inner)),
    'walls',
    walls,
    (wall) => madeOf(wall, isOuter(wall) ? outer : inner),
  );
  const edges = outer === inner ? [] : unsharedEdges(rooms, view.rooms).filter(isOuter);
  return withFacings(
    next,
    edges.map((edge) => roundWall({ ...edge, material: outer })),
  );
}

/** Gives these materials to every wall whose own is not known, now and after each later edit. */
export function setWallKinds(plan: Plan, wallKinds: NonNullable<Settings['wallKinds']>): Plan {
  const { radio } = plan.settings;
  const table = lossTable(addsUp(radio) ? 'additive' : 'surveyed', bandOf(radio));
  const used = [MATERIALS[wallKinds.outer].outer, MATERIALS[wallKinds.inner].inner];
  const unlisted = used
    .filter((name) => listedLossDb(radio, name) === undefined)
    .map((name) => [name, table[name]]);
  const listed =
    unlisted.length > 0
      ? changeRadio(plan, { wallLossDb: { ...radio.wallLossDb, ...Object.fromEntries(unlisted) } })
      : plan;
  return editEveryFloor(withFloor(changeSettings(listed, { wallKinds })), withWallKindsOn);
}

/** The user's own choice, which `wallKinds` then leaves alone. */
export function setMaterial(plan: Plan, { rooms, walls }: Contents, material: string): Plan {
  const given = <T extends OfMaterial>(item: T): T => ({
    ...item,
    material,
    materialGiven: true,
    isFacing: undefined,
  });
  return changeItems(changeItems(plan, 'rooms', rooms, given), 'walls', walls, given);
}
