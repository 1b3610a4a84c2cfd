import {
  distanceToOutline,
  innerPointOf,
  isNearAny,
  type Polygon,
  polygonContains,
} from '../../geometry/polygon';
import { pointAlong } from '../../geometry/segment';
import type { Vec } from '../../geometry/vec';
import { OPEN } from '../../plan/catalogues/materials';
import { namesOpenAir } from '../../plan/catalogues/room-use';
import { slantOf } from '../../trace/bands';
import type { FoundWall, Ink } from '../../trace/find-walls';
import { floorOutlines, type Outlines } from '../../trace/floor/outline';
import type { FloorPick } from '../../trace/floor/picks';
import { holdsFloorAt } from '../../trace/floor/shape';
import { shellOf } from '../../trace/floor/shell';
import { stairsIn } from '../../trace/floor/stairs';
import { pointedAtFrom } from '../../trace/leaders';
import type { Raster } from '../../trace/raster';
import type { PictureLabel } from './picture-labels';
import { namedRooms } from './picture-rooms';
import { type Sheet, STAIRS } from './sheet';

/** In metres. */
export const ON_THE_EDGE = 0.5;
const ON_THE_LINE = 0.12;

/** A drawing and what the user has said of it. All is in metres. */
export interface Drawing {
  ink: Ink;
  labels: readonly PictureLabel[];
  picks: readonly FloorPick[];
}

export function outlinesOf(
  { ink, labels, picks }: Drawing,
  walls: readonly FoundWall[],
  partitions = walls,
): Outlines {
  const places = labels
    .filter(({ reading }) => reading === 'room')
    .map(({ middle, box, name }) => ({ at: middle, box, isOutdoors: namesOpenAir(name) }));
  return floorOutlines(ink, walls, places, picks, partitions);
}

/** Closes the outlines where `kept` leave them open, with such walls as `approved` lets through, and names the rooms. */
export function floorWithin(
  { ink, labels, picks }: Drawing,
  { whole, picked: outlines, holes, away }: Outlines,
  kept: readonly FoundWall[],
  approved = (added: FoundWall[]): FoundWall[] => added,
): Sheet {
  const shell = shellOf(ink, whole, kept);
  const walls = [...kept, ...approved(shell.added)];
  // The user has said where an added part ends, so nothing more need close it.
  const rim = outlines === whole ? [] : Object.values(shellOf(ink, outlines, walls)).flat();
  const isInHole = (at: Vec): boolean => holes.some((hole) => polygonContains(hole, at));
  const isOnFloor = (at: Vec): boolean => isNearAny(outlines, at, ON_THE_LINE) && !isInHole(at);
  const takenAway = labels.filter(
    ({ middle }) => !isOnFloor(middle) && whole.some((outline) => polygonContains(outline, middle)),
  );
  const gaps = shell.gaps.filter((gap) =>
    outlines.some((outline) => distanceToOutline(outline, pointAlong(gap, 0.5)) <= ON_THE_EDGE),
  );
  const named = namedRooms(
    [...walls, ...[...shell.gaps, ...rim].map((edge) => ({ ...edge, material: OPEN }))],
    outlines,
    labels
      .filter((label) => !takenAway.includes(label))
      .map((label) =>
        label.reading !== 'room' || isOnFloor(label.middle)
          ? label
          : { ...label, pointsAt: pointedAtFrom(ink.drawn, ink.pxPerMetre, label.box, isOnFloor) },
      ),
  );
  const isAdded = (polygon: Polygon): boolean =>
    picks.some((pick) => pick.isFloor && polygonContains(polygon, pick));
  const rooms = named.rooms
    .filter(({ polygon }) => !isInHole(innerPointOf(polygon)))
    .map((room) =>
      isAdded(room.polygon) && namesOpenAir(room.name ?? '') ? { ...room, use: 'outdoors' as const } : room,
    );
  // What is drawn round a terrace is a kerb or a railing.
  const terraces = rooms.filter(({ use }) => use === 'outdoors').map(({ polygon }) => polygon);
  const indoor = [...whole, ...rooms.filter(({ use }) => use !== 'outdoors').map(({ polygon }) => polygon)];
  const isKerb = (wall: FoundWall): boolean =>
    isNearAny(terraces, pointAlong(wall, 0.5), ON_THE_EDGE) &&
    !isNearAny(indoor, pointAlong(wall, 0.5), ON_THE_EDGE);
  const pick = picks.at(-1);
  return {
    idlePick: pick && pick.isFloor !== holdsFloorAt({ outlines, holes }, pick) ? pick : undefined,
    takenAway: away.map((polygon) => ({
      polygon,
      names: takenAway.flatMap(({ name, reading, middle }) =>
        reading === 'room' && polygonContains(polygon, middle) ? name : [],
      ),
    })),
    walls: walls.filter((wall) => !isKerb(wall)).map(({ thickness: _, ...wall }) => wall),
    outlines,
    holes,
    rooms,
    gaps,
    doubts: [
      ...gaps.map((gap) => pointAlong(gap, 0.5)),
      ...named.strays.map(({ middle, name }) => ({ ...middle, room: name })),
    ],
    floors: null,
  };
}

export function withStairs(sheet: Sheet, ink: Raster, pxPerMetre: number, signs: readonly Vec[]): Sheet {
  const stairs = stairsIn(ink, pxPerMetre, slantOf(sheet.walls), signs)
    .filter((flight) => sheet.outlines.some((outline) => polygonContains(outline, innerPointOf(flight))))
    .map((polygon) => ({ polygon, name: STAIRS }));
  return { ...sheet, rooms: [...sheet.rooms, ...stairs] };
}
