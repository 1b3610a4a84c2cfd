import { heightOf, widthOf } from '../../geometry/box';
import {
  areaOf,
  distanceToOutline,
  edgesOf,
  innerPointOf,
  type Polygon,
  polygonContains,
  totalArea,
} from '../../geometry/polygon';
import { type Segment, segmentsCross } from '../../geometry/segment';
import type { Vec } from '../../geometry/vec';
import { OPEN } from '../../plan/catalogues/materials';
import { namesOpenAir, namesStorage } from '../../plan/catalogues/room-use';
import { enclosedAreas, isRoomy } from '../../plan/edits/find-rooms';
import type { MaterialSegment } from '../../plan/plan';
import type { ImportedRoom } from '../imported';
import { namesMinorRoom } from '../labels/label-words';
import { type LabelledRoom, roomNames } from '../labels/room-names';
import { partedAtDoorways, WALL_SHARE } from './part-rooms';
import type { PictureLabel } from './picture-labels';

/** In metres, from a label's edge: a small room's name is often printed beside the building. */
const CALLOUT_REACH = 2;
/** A room may differ from its printed size by this factor. */
const SIZE_SLACK = 1.8;
const STORE_SLACK = 1.25;
const STRAY_REACH = 6;
const LEAST_CLOSET = 0.4;
const LARGEST_CUPBOARD = 6;
const MOST_OF_THE_FLOOR = 0.93;

const namesSmallRoom = (name: string): boolean =>
  /bath|shower|kitchen|utility|suite|wc\b|toilet|bain|cuisine/i.test(name);

interface PrintedRoom extends LabelledRoom {
  labels: PictureLabel[];
}

/**
 * Whether the label is of a cupboard or a garage that is but a part of this room, as a door or a wall was missed. The
 * room must not take that name, and go without signal.
 */
function isPartOnly(label: PictureLabel, { polygon, labels }: PrintedRoom): boolean {
  if (!namesStorage(label.name) || areaOf(polygon) <= LARGEST_CUPBOARD) return false;
  const printed = labels.flatMap(({ area }) => area ?? []);
  return (
    !/garage|walk/i.test(label.name) ||
    printed.length > 1 ||
    (printed.length > 0 && areaOf(polygon) > printed[0] * WALL_SHARE * STORE_SLACK)
  );
}

/** Whether walls stand close by on two opposite sides. */
const isBetweenWalls = ({ x, y }: Vec, walls: readonly Segment[]): boolean =>
  [
    [3, 0],
    [0, 3],
  ].some(([dx, dy]) =>
    [1, -1].every((way) =>
      walls.some((wall) => segmentsCross(wall, { x1: x, y1: y, x2: x + way * dx, y2: y + way * dy })),
    ),
  );

const isCallout = ({ name, middle }: PictureLabel, walls: readonly Segment[]): boolean =>
  namesSmallRoom(name) && !isBetweenWalls(middle, walls);

export interface NamedRooms {
  rooms: ImportedRoom[];
  /** Names of rooms that stand near the floor, and belong to no part of it. */
  strays: PictureLabel[];
}

const gapBetween = ({ middle, box }: PictureLabel, polygon: Polygon): number =>
  distanceToOutline(polygon, middle) - Math.max(widthOf(box), heightOf(box)) / 2;

function roomsWithin(walls: readonly MaterialSegment[], outlines: readonly Polygon[]): Polygon[] {
  const enclosedBy = (segments: readonly MaterialSegment[]): Polygon[] =>
    enclosedAreas(segments).filter(
      (polygon) =>
        areaOf(polygon) >= LEAST_CLOSET &&
        outlines.some((outline) => polygonContains(outline, innerPointOf(polygon))),
    );
  const walled = enclosedBy(walls);
  if (totalArea(walled) >= MOST_OF_THE_FLOOR * totalArea(outlines)) return walled;
  // The floor's edge closes what the walls leave open, at the price of slivers beside them.
  const edged = enclosedBy([
    ...walls,
    ...outlines.flatMap(edgesOf).map((edge) => ({ ...edge, material: OPEN })),
  ]);
  return totalArea(edged) > totalArea(walled) ? edged : walled;
}

/** The rooms that the walls enclose on the floor, named by the labels in or beside them. All is in metres. */
export function namedRooms(
  walls: readonly MaterialSegment[],
  outlines: readonly Polygon[],
  printed: readonly PictureLabel[],
): NamedRooms {
  const parted = (polygons: Polygon[], by: readonly PictureLabel[]): Polygon[] =>
    polygons.flatMap((polygon) => partedAtDoorways(polygon, walls, by));
  const found = parted(roomsWithin(walls, outlines), printed);
  const unnamed = found.filter(
    (room) => isRoomy(room) && !printed.some(({ name, middle }) => name && polygonContains(room, middle)),
  );
  const labels = printed.map((label) => {
    const { pointsAt } = label;
    const isLed =
      pointsAt && isCallout(label, walls) && unnamed.some((room) => polygonContains(room, pointsAt));
    return isLed ? { ...label, middle: pointsAt } : label;
  });
  const rooms = parted(
    found,
    labels.filter((label) => !printed.includes(label)),
  ).map((polygon): PrintedRoom => ({ polygon, labels: [] }));
  const bySize = rooms.toSorted((a, b) => areaOf(a.polygon) - areaOf(b.polygon));
  const outside = labels.filter((label) => {
    const room = bySize.find(({ polygon }) => polygonContains(polygon, label.middle));
    // Heights as recognised are too rough to tell a room's name from a fitting's.
    room?.labels.push({ ...label, height: 1 });
    const isOnFloor = outlines.some((outline) => polygonContains(outline, label.middle));
    return (
      !room &&
      !isOnFloor &&
      label.reading === 'room' &&
      !namesOpenAir(label.name) &&
      !namesMinorRoom(label.name.replace(/shower/i, 'bath'))
    );
  });
  const strays = outside.filter((label) => {
    const isBeside = isCallout(label, walls);
    const offOf = ({ polygon }: LabelledRoom): number =>
      label.area ? Math.abs(Math.log(areaOf(polygon) / label.area / WALL_SHARE)) : 0;
    const fits = (room: LabelledRoom): boolean =>
      room.labels.length === 0 &&
      isRoomy(room.polygon) &&
      gapBetween(label, room.polygon) <= CALLOUT_REACH &&
      offOf(room) <= Math.log(SIZE_SLACK);
    const [room] = rooms
      .filter((each) => (isBeside || label.area) && fits(each))
      .sort((a, b) => gapBetween(label, a.polygon) + offOf(a) - gapBetween(label, b.polygon) - offOf(b));
    room?.labels.push({ ...label, height: 1 });
    const gap = Math.min(...outlines.map((outline) => gapBetween(label, outline)));
    return !room && gap <= STRAY_REACH && !(isBeside && (gap <= CALLOUT_REACH / 2 || label.pointsAt));
  });
  const names = roomNames(
    rooms.map(({ polygon, labels: own }) => ({
      polygon,
      labels: own.filter((label) => !isPartOnly(label, { polygon, labels: own })),
    })),
  );
  return {
    rooms: rooms
      .map(({ polygon }, i) => ({ polygon, name: names[i] }))
      .filter(({ polygon, name }) => name || isRoomy(polygon)),
    strays,
  };
}
