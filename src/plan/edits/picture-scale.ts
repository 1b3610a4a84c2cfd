import { edgesOf } from '../../geometry/polygon';
import { boxOfSegment, liesOn } from '../../geometry/segment';
import { SegmentGrid } from '../../geometry/segment-grid';
import { lerp, roundVec, type Vec } from '../../geometry/vec';
import { floorViews } from '../floors';
import { roomAt } from '../lookup';
import type { Contents, Plan, Wall } from '../plan';
import { contentsOf, countOf, KINDS, ON_WALL, type Ref, refsOf } from '../refs';
import { hasGuessedScale, scaledAbout, type Underlay, withKnownScale } from '../underlay';
import { isOpening } from './change';
import { mapReadings } from './readings';
import { mapContents } from './transform';

/** The places from the bottom of the floors whose picture has no scale but a guess. */
export const storeysOfGuessedScale = (plan: Plan): number[] =>
  floorViews(plan).flatMap(({ underlay }, storey) => (underlay && hasGuessedScale(underlay) ? [storey] : []));

const isRef = (value: string): value is Ref => KINDS.some((kind) => value.startsWith(`${kind}:`));

const untracedRefs = ({ notTraced = [] }: Underlay): Ref[] => notTraced.filter(isRef);

/** Notes on a floor's picture that these have a scale of their own. */
export function markUntraced(floor: Plan, contents: Contents): Plan {
  const { underlay } = floor;
  if (!underlay || countOf(contents) === 0) return floor;
  const notTraced = [...new Set([...untracedRefs(underlay), ...refsOf(contents)])];
  return { ...floor, underlay: { ...underlay, notTraced } };
}

/** What has a scale of its own, with the doors put on it and the points put in its rooms since. */
function untracedOn(floor: Plan): { items: Set<object>; holds: (place: Vec) => boolean } {
  const { rooms, walls, points } = contentsOf(floor, floor.underlay ? untracedRefs(floor.underlay) : []);
  const items = new Set<object>([...rooms, ...walls, ...points]);
  const holds = (place: Vec): boolean => rooms.length > 0 && items.has(roomAt(floor, place) ?? {});
  const segments = [...rooms.flatMap(({ polygon }) => edgesOf(polygon)), ...walls];
  const grid = new SegmentGrid(segments, ON_WALL);
  const isDoorOnThem = (wall: Wall): boolean =>
    isOpening(wall) && grid.near(boxOfSegment(wall)).some((index) => liesOn(wall, segments[index], ON_WALL));
  for (const item of [...floor.walls.filter(isDoorOnThem), ...floor.points.filter(holds)]) items.add(item);
  return { items, holds };
}

/** What takes its size from a floor's picture. */
export function tracedOn(floor: Plan): Contents {
  const { items } = untracedOn(floor);
  const isTraced = (item: object): boolean => !items.has(item);
  return {
    rooms: floor.rooms.filter(isTraced),
    walls: floor.walls.filter(isTraced),
    points: floor.points.filter(isTraced),
  };
}

/** Resizes a floor's picture, whose scale is then known. What was traced on it goes along, unless `alone`. */
export function scalePicture(floor: Plan, fixed: Vec, factor: number, alone = false): Plan {
  if (!floor.underlay) return floor;
  const resized = { ...floor, underlay: withKnownScale(scaledAbout(floor.underlay, fixed, factor)) };
  if (alone) return resized;
  const map = (p: Vec): Vec => lerp(fixed, p, factor);
  const traced = tracedOn(floor);
  const scaled = mapContents(resized, traced, map);
  const { holds } = untracedOn(floor);
  const isAllTraced = countOf(traced) === countOf(floor);
  if (!floor.signalReadings || (countOf(traced) === 0 && !isAllTraced)) return scaled;
  return mapReadings(scaled, (reading) =>
    holds(reading) ? reading : { ...reading, ...roundVec(map(reading)) },
  );
}
