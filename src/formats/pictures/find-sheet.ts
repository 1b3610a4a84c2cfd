import { distanceToOutline, innerPointOf, type Polygon, polygonContains } from '../../geometry/polygon';
import { lengthOf, pointAlong, totalLength } from '../../geometry/segment';
import type { Vec } from '../../geometry/vec';
import { DOOR, OPEN } from '../../plan/catalogues/materials';
import { namesOpenAir } from '../../plan/catalogues/room-use';
import { slantOf } from '../../trace/bands';
import { type FoundWall, type Tracing, wallsIn } from '../../trace/find-walls';
import { floorOutlines } from '../../trace/floor/outline';
import { partsOnFloor, shellOf } from '../../trace/floor/shell';
import { stairsIn } from '../../trace/floor/stairs';
import { pointedAtFrom } from '../../trace/leaders';
import type { Caption, PictureLabel } from './picture-labels';
import { namedRooms } from './picture-rooms';
import { type Mending, type Moving, movedLabel, movedMending, movedSheet, type Sheet, STAIRS } from './sheet';
import { floorsOnSheet } from './sheet-floors';
import { type TouchUp, touchedUp } from './touch-ups';

/** In metres: walls this near each other are the same wall. */
const SAME_WALL = 0.12;
const THINNEST_OUTER_WALL = 0.065;
const WIDEST_DOOR = 1.3;
const ON_THE_EDGE = 0.5;

export interface Words {
  labels: readonly PictureLabel[];
  captions: readonly Caption[];
}

/** Roof lines and kerbs pass for the thinnest walls, so those shelter no floor where most are thicker. */
function firmOf(walls: FoundWall[]): FoundWall[] {
  const firm = walls.filter(({ thickness }) => thickness >= THINNEST_OUTER_WALL);
  return totalLength(firm) > totalLength(walls) / 3 ? firm : walls;
}

/** A sill is drawn across doorways too, and no window that narrow stands between two rooms. */
const asBuilt = (wall: FoundWall, outlines: Polygon[]): FoundWall =>
  wall.material === 'glass' &&
  lengthOf(wall) <= WIDEST_DOOR &&
  outlines.every((outline) => distanceToOutline(outline, pointAlong(wall, 0.5)) > ON_THE_EDGE)
    ? { ...wall, material: DOOR }
    : wall;

/** `tracing` is of the picture at `metresPerPx`. */
export function sheetOf(
  tracing: Tracing,
  metresPerPx: number,
  { labels: printed, captions }: Words,
  mending: Mending = {},
): Sheet {
  const inMetres: Moving = ({ x, y }) => ({ x: x * metresPerPx, y: y * metresPerPx });
  const labels = printed.map((label) => movedLabel(label, inMetres));
  const { keenness, picks = [], touchUps: drawn = [] } = movedMending(mending, inMetres);
  const touchUps = drawn.map(
    (each): TouchUp<FoundWall> =>
      'added' in each ? { added: { ...each.added, thickness: SAME_WALL } } : each,
  );
  const found = wallsIn(tracing, keenness);
  const mended = touchedUp(found, touchUps, SAME_WALL);
  const places = labels
    .filter(({ reading }) => reading === 'room')
    .map(({ middle, box, name }) => ({ at: middle, box, isOutdoors: namesOpenAir(name) }));
  const whole = floorOutlines(tracing, firmOf(mended), places);
  const outlines = picks.length > 0 ? floorOutlines(tracing, firmOf(mended), places, picks) : whole;
  // A part that is taken away needs no signal, but its walls still stand.
  const built = [...new Set([...whole, ...outlines])];
  const kept =
    whole.length === 0
      ? mended
      : mended.flatMap((wall) => (found.includes(wall) ? partsOnFloor(built, asBuilt(wall, whole)) : wall));
  const shell = shellOf(tracing, whole, kept);
  const walls = [
    ...kept,
    ...touchedUp(
      shell.added,
      touchUps.filter((each) => 'rubbed' in each),
      SAME_WALL,
    ),
  ];
  // The user has said where an added part ends, so nothing more need close it.
  const rim = outlines === whole ? [] : Object.values(shellOf(tracing, outlines, walls)).flat();
  const isOnFloor = (at: Vec): boolean =>
    outlines.some((outline) => polygonContains(outline, at) || distanceToOutline(outline, at) <= SAME_WALL);
  const gaps = shell.gaps.filter((gap) =>
    outlines.some((outline) => distanceToOutline(outline, pointAlong(gap, 0.5)) <= ON_THE_EDGE),
  );
  const named = namedRooms(
    [...walls, ...[...shell.gaps, ...rim].map((edge) => ({ ...edge, material: OPEN }))],
    outlines,
    labels
      .filter(({ middle }) => isOnFloor(middle) || !whole.some((outline) => polygonContains(outline, middle)))
      .map((label) =>
        label.reading !== 'room' || isOnFloor(label.middle)
          ? label
          : { ...label, pointsAt: pointedAtFrom(tracing.drawn, tracing.pxPerMetre, label.box, isOnFloor) },
      ),
  );
  const isAdded = (polygon: Polygon): boolean =>
    picks.some((pick) => pick.isFloor && polygonContains(polygon, pick));
  const rooms = named.rooms.map((room) =>
    isAdded(room.polygon) && namesOpenAir(room.name ?? '') ? { ...room, use: 'outdoors' as const } : room,
  );
  const { strays } = named;
  const stairs = stairsIn(tracing, slantOf(walls))
    .filter((flight) => outlines.some((outline) => polygonContains(outline, innerPointOf(flight))))
    .map((polygon) => ({ polygon, name: STAIRS }));
  const sheet = movedSheet(
    {
      walls: walls.map(({ thickness: _, ...wall }) => wall),
      outlines,
      rooms: [...rooms, ...stairs],
      gaps,
      doubts: [
        ...gaps.map((gap) => pointAlong(gap, 0.5)),
        ...strays.map(({ middle, name }) => ({ ...middle, room: name })),
      ],
      floors: null,
    },
    ({ x, y }) => ({ x: x / metresPerPx, y: y / metresPerPx }),
  );
  return { ...sheet, floors: floorsOnSheet(sheet.outlines, captions) };
}
