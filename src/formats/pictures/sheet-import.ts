import { extremesOf, growBox } from '../../geometry/box';
import { boxOfPolygon, cornersOf, gapTo, innerPointOf, isNearAny } from '../../geometry/polygon';
import { pointAlong } from '../../geometry/segment';
import type { Vec } from '../../geometry/vec';
import { croppedTo, pixelToPlan, type Underlay } from '../../plan/underlay';
import { counted, listed } from '../../plan/words';
import { groupsOf } from '../../trace/choose';
import {
  type Imported,
  type ImportedArea,
  type ImportedFloor,
  inGuessedOrder,
  orderCheck,
  quoted,
} from '../imported';
import { movedFloor } from '../merging/align';
import { ON_THE_EDGE } from './find-floor';
import { movedSegment, movedSheet, type Sheet, STAIRS, toMetresAt } from './sheet';
import { type Storey, shiftOnto } from './sheet-floors';

/** In metres, of picture round a floor that has the sheet in common with others. */
const PICTURE_MARGIN = 0.8;

export interface SheetChoices {
  name: string;
  /** Take drawings that stand side by side as floors. */
  splits: boolean;
  withRooms: boolean;
}

/** What was taken away of the building stays as needing no signal, so that the answer can name it. All is in metres. */
const areasLeftOut = ({ takenAway, outlines }: Sheet): ImportedArea[] =>
  takenAway.flatMap(({ polygon, names }) => {
    const corners = cornersOf(polygon);
    const isOfBuilding =
      names.length > 0
        ? corners.some((corner) => isNearAny(outlines, corner, ON_THE_EDGE))
        : isNearAny(outlines, innerPointOf(polygon), 0);
    const name = names.join(' / ');
    return isOfBuilding ? { name: name || 'Left out', nameGiven: name !== '', unused: true, corners } : [];
  });

/** `holds` tells whether a place, in pixels, is of this floor. */
function floorOf(
  sheet: Sheet,
  underlay: Underlay,
  { name, withRooms }: SheetChoices,
  holds: (px: Vec) => boolean,
): ImportedFloor {
  const own = {
    ...sheet,
    walls: sheet.walls.filter((wall) => holds(pointAlong(wall, 0.5))),
    outlines: sheet.outlines.filter((outline) => holds(innerPointOf(outline))),
    takenAway: sheet.takenAway.filter(({ polygon }) => holds(innerPointOf(polygon))),
    rooms: sheet.rooms.filter(({ polygon }) => holds(innerPointOf(polygon))),
  };
  const placed = movedSheet(own, (px) => pixelToPlan(underlay, px));
  const { walls, outlines, rooms } = placed;
  const areas = areasLeftOut(placed);
  const { floorDoubts: _, ...picture } = underlay;
  const floorDoubts = sheet.doubts
    .filter(holds)
    .map((doubt) => ({ ...doubt, x: Math.round(doubt.x), y: Math.round(doubt.y) }));
  return {
    name,
    points: [],
    walls,
    outlines,
    ...(areas.length > 0 && { areas }),
    ...(withRooms && { rooms }),
    underlay: floorDoubts.length > 0 ? { ...picture, floorDoubts } : picture,
  };
}

const storeyOf = ({ walls, outlines = [], rooms = [] }: ImportedFloor): Storey => ({
  walls,
  outlines,
  stairs: rooms.filter(({ name }) => name === STAIRS).map(({ polygon }) => innerPointOf(polygon)),
});

/** A drawing that was clicked away is no part of the floor next to it, but a garage that was is joined to its house. */
function withoutStrayWalls(sheet: Sheet, metresPerPx: number): Sheet {
  const inMetres = toMetresAt(metresPerPx);
  const walls = groupsOf(
    sheet.walls.map((wall) => ({ ...movedSegment(wall, inMetres), thickness: 0, wall })),
    ON_THE_EDGE,
  )
    .map((group) => group.map(({ wall }) => wall))
    .filter((group) =>
      group.some((wall) => isNearAny(sheet.outlines, pointAlong(wall, 0.5), ON_THE_EDGE / metresPerPx)),
    )
    .flat();
  return { ...sheet, walls };
}

function stacked(
  sheet: Sheet,
  underlay: Underlay,
  choices: SheetChoices,
): { floors: ImportedFloor[]; checks: string[] } {
  const nearestTo = (px: Vec): number => {
    const gaps = sheet.outlines.map((outline) => gapTo(outline, px));
    return gaps.indexOf(Math.min(...gaps));
  };
  const own = withoutStrayWalls(sheet, underlay.metresPerPx);
  const floors: ImportedFloor[] = [];
  const checks: string[] = [];
  for (const { name, outlines } of sheet.floors?.floors ?? []) {
    const floor = floorOf(own, underlay, { ...choices, name, withRooms: true }, (px) =>
      outlines.includes(nearestTo(px)),
    );
    const corners = outlines
      .map((index) => growBox(boxOfPolygon(sheet.outlines[index]), PICTURE_MARGIN / underlay.metresPerPx))
      .flatMap(extremesOf)
      .map((px) => pixelToPlan(underlay, px));
    const cropped = { ...floor, underlay: floor.underlay && croppedTo(floor.underlay, corners) };
    const below = floors.at(-1);
    const placed = below && shiftOnto(storeyOf(below), storeyOf(cropped));
    const moved = placed ? movedFloor(cropped, placed.shift) : cropped;
    floors.push(placed?.isSure === false ? { ...moved, guessed: ['place'] } : moved);
    if (below && !placed?.isSure)
      checks.push(
        `Where "${name}" stands over "${below.name}" is a guess: their walls and stairs fit in more than one way. If it is wrong, use "Move this floor".`,
      );
  }
  return { floors: choices.withRooms ? floors : floors.map(({ rooms: _, ...floor }) => floor), checks };
}

/** What is doubtful about the floor that was found. */
export function floorChecksOf({ walls, outlines, gaps, doubts }: Sheet): string[] {
  const strays = doubts.flatMap(({ room }) => room ?? []);
  return [
    walls.length > 0 && outlines.length === 0 && 'The walls that were found close in no floor.',
    gaps.length > 0 &&
      `The floor's outline is not closed in ${counted(gaps.length, 'place')}, so a room may be missing.`,
    strays.length > 0 &&
      `${quoted(strays)} ${strays.length > 1 ? 'are' : 'is'} named on the picture, but outside the floor that was found.`,
  ].filter((check) => check !== false);
}

/** What a sheet brings to a plan, where its picture lies as `underlay`. */
export function importedSheet(sheet: Sheet, underlay: Underlay, choices: SheetChoices): Imported {
  const names = choices.withRooms
    ? sheet.rooms.flatMap(({ name }) => (name && name !== STAIRS ? name : []))
    : [];
  const rest = {
    skipped: [],
    notes:
      names.length > 0 ? [`Read the names of ${counted(names.length, 'room')}: ${listed(names, 8)}.`] : [],
  };
  if (!choices.splits || !sheet.floors)
    return { ...floorOf(sheet, underlay, choices, () => true), ...rest, checks: floorChecksOf(sheet) };
  const { floors, checks: placing } = stacked(sheet, underlay, choices);
  const checks = [...floorChecksOf(sheet), ...(sheet.floors.isSure ? [] : [orderCheck(floors)]), ...placing];
  const apart = sheet.walls.length - floors.reduce((sum, { walls }) => sum + walls.length, 0);
  const skipped = apart > 0 ? [`${apart} × wall that stands on no floor`] : [];
  return {
    name: choices.name,
    walls: [],
    points: [],
    floors: sheet.floors.isSure ? floors : inGuessedOrder(floors),
    ...rest,
    skipped,
    checks,
  };
}

export const WORDS_UNREAD = 'The words on the picture could not be read, as the text reader did not load.';
