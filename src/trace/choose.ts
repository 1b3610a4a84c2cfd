import { heightOf, widthOf } from '../geometry/box';
import {
  boxOfSegment,
  boxOfSegments,
  distanceToSegment,
  endsOf,
  lengthOf,
  pointAlong,
  segmentsCross,
  totalLength,
} from '../geometry/segment';
import { SegmentGrid } from '../geometry/segment-grid';
import { offsetFrom, quantileByLength, type Thick } from './join';
import { WIDEST_WINDOW } from './openings';
import { DOOR_REACH, LIKELY, type Rated } from './rate';

/** A building has at least these metres of wall, and this share of the largest one's. */
const LEAST_BUILDING = { metres: 7, share: 0.03 };

/** In metres: what touches no other wall and fits in this is a car, a table or a bath. */
const LARGEST_THING = { long: 5.5, wide: 2.4 };
/** Among solid walls, it is ragged lettering that stands alone. */
const LONGEST_WORD = 2;
const PIER = { thinnest: 0.2, edged: 0.7 };
const TOUCHING = 0.08;
/** In metres, and how many times as thick the wall is that it runs through. */
const OVERDRAWN = { thickest: 0.065, shortest: 2.5, through: 4, beyond: 0.25 };
const CAR = { strokes: 5, evenness: 0.55, widest: 3, shortest: 3 };

function areNear(a: Thick, b: Thick, gap: number): boolean {
  const reach = gap + (a.thickness + b.thickness) / 2;
  return (
    endsOf(a).some((end) => distanceToSegment(b, end) <= reach) ||
    endsOf(b).some((end) => distanceToSegment(a, end) <= reach) ||
    segmentsCross(a, b)
  );
}

/** Those that are joined, or no further apart than `gap`, which is at most a door's width. */
export function groupsOf<T extends Thick>(strokes: T[], gap: number): T[][] {
  const grid = new SegmentGrid(strokes, 0.01);
  const left = new Set(strokes);
  const buildings: T[][] = [];
  for (const first of left) {
    const building = [first];
    left.delete(first);
    for (const stroke of building)
      for (const other of grid.near(boxOfSegment(stroke, DOOR_REACH + 1)).map((index) => strokes[index]))
        if (left.has(other) && areNear(stroke, other, gap)) {
          left.delete(other);
          building.push(other);
        }
    buildings.push(building);
  }
  return buildings;
}

/** Of its box, the shorter first. */
export function sidesOf(group: Rated[]): number[] {
  const box = boxOfSegments(group);
  return box ? [widthOf(box), heightOf(box)].sort((a, b) => a - b) : [0, 0];
}

/** A short block between two windows stands in line with the wall that they are in, and is as stout. */
const isPier = (block: Rated, all: readonly Rated[]): boolean =>
  block.thickness >= PIER.thinnest &&
  block.edged >= PIER.edged &&
  all.some(
    (wall) =>
      Math.abs(block.thickness / wall.thickness - 1) <= 0.25 &&
      wall.edged >= PIER.edged &&
      distanceToSegment(wall, pointAlong(block, 0.5)) > DOOR_REACH &&
      distanceToSegment(wall, pointAlong(block, 0.5)) <= WIDEST_WINDOW &&
      offsetFrom(wall, pointAlong(block, 0.5)) <= wall.thickness / 3,
  );

function isThing(group: Rated[]): boolean {
  const [wide, long] = sidesOf(group);
  const evenness = quantileByLength(group, ({ even }) => even, 0.5);
  if (group.some(({ isSolid }) => isSolid)) return long <= LONGEST_WORD && wide <= 0.5 && evenness < 0.8;
  return (
    group.length > 2 &&
    wide > 0.6 &&
    wide <= LARGEST_THING.wide &&
    long <= LARGEST_THING.long &&
    evenness < 0.7
  );
}

/** A dimension line may tie a car to its garage, but all its strokes are ragged and the walls' are not. */
function withoutCars(strokes: Rated[]): Rated[] {
  const ragged = strokes.filter(({ even, isSolid }) => !isSolid && even < CAR.evenness);
  const cars = groupsOf(ragged, TOUCHING).filter((group) => {
    const [wide, long] = sidesOf(group);
    return (
      group.length >= CAR.strokes && wide <= CAR.widest && long >= CAR.shortest && long <= LARGEST_THING.long
    );
  });
  const parts = new Set(cars.flat());
  return strokes.filter((stroke) => !parts.has(stroke));
}

/** A ridge or a section line runs on through the outer wall, and ends in the open. A partition stops at that wall. */
export function withoutOverdrawn(strokes: Thick[]): Thick[] {
  const isOverdrawn = (line: Thick): boolean => {
    if (line.thickness > OVERDRAWN.thickest || lengthOf(line) < OVERDRAWN.shortest) return false;
    const others = strokes.filter((other) => other !== line);
    const crossed = others.filter(
      (wall) => wall.thickness >= OVERDRAWN.through * line.thickness && segmentsCross(line, wall),
    );
    return endsOf(line).some(
      (end) =>
        crossed.some((wall) => distanceToSegment(wall, end) <= DOOR_REACH) &&
        others.every((wall) => distanceToSegment(wall, end) > OVERDRAWN.beyond + wall.thickness / 2),
    );
  };
  return strokes.filter((stroke) => !isOverdrawn(stroke));
}

/**
 * `keenness` runs from 0, only the surest walls, to 1, all that might be. What stands alone is left out: furniture in
 * the middle of a room, a north arrow, a scale bar.
 */
export function chooseWalls(strokes: readonly Rated[], keenness: number): Rated[] {
  const leastScore = LIKELY * 2 ** (2 * (0.5 - keenness));
  const rated = withoutCars(strokes.filter(({ score }) => score >= leastScore));
  const likely = groupsOf(rated, TOUCHING).filter(
    (group) => !isThing(group) || group.some((block) => block.isSolid && isPier(block, rated)),
  );
  const buildings = groupsOf(likely.flat(), DOOR_REACH);
  const largest = buildings.reduce((most, building) => Math.max(most, totalLength(building)), 0);
  const least = Math.max(LEAST_BUILDING.metres, LEAST_BUILDING.share * largest);
  return buildings.flatMap((building) =>
    totalLength(building) >= least ? building : building.filter(({ isSolid }) => isSolid),
  );
}
