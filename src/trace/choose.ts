import { boxOfSegment, distanceToSegment, endsOf, segmentsCross, totalLength } from '../geometry/segment';
import { SegmentGrid } from '../geometry/segment-grid';
import { DOOR_REACH, LIKELY, type Rated } from './rate';

/** A building has at least these metres of wall, and this share of the largest one's. */
const LEAST_BUILDING = { metres: 7, share: 0.03 };

function areNear(a: Rated, b: Rated): boolean {
  const reach = DOOR_REACH + (a.thickness + b.thickness) / 2;
  return (
    endsOf(a).some((end) => distanceToSegment(b, end) <= reach) ||
    endsOf(b).some((end) => distanceToSegment(a, end) <= reach) ||
    segmentsCross(a, b)
  );
}

function buildingsOf(strokes: Rated[]): Rated[][] {
  const grid = new SegmentGrid(strokes, 0.01);
  const left = new Set(strokes);
  const buildings: Rated[][] = [];
  for (const first of left) {
    const building = [first];
    left.delete(first);
    for (const stroke of building)
      for (const other of grid.near(boxOfSegment(stroke, DOOR_REACH + 1)).map((index) => strokes[index]))
        if (left.has(other) && areNear(stroke, other)) {
          left.delete(other);
          building.push(other);
        }
    buildings.push(building);
  }
  return buildings;
}

/**
 * `keenness` runs from 0, only the surest walls, to 1, all that might be. What stands alone is left out: furniture in
 * the middle of a room, a north arrow, a scale bar.
 */
export function chooseWalls(strokes: readonly Rated[], keenness: number): Rated[] {
  const leastScore = LIKELY * 2 ** (2 * (0.5 - keenness));
  const buildings = buildingsOf(strokes.filter(({ score }) => score >= leastScore));
  const largest = buildings.reduce((most, building) => Math.max(most, totalLength(building)), 0);
  const least = Math.max(LEAST_BUILDING.metres, LEAST_BUILDING.share * largest);
  return buildings.filter((building) => totalLength(building) >= least).flat();
}
