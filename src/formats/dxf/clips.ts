import { transformed } from '../../geometry/matrix';
import {
  cornersOf,
  distanceToOutline,
  edgesOf,
  type Polygon,
  polygonContains,
  rectangleBetween,
} from '../../geometry/polygon';
import { meetingOf, pointAlong, type Segment, segmentBetween } from '../../geometry/segment';
import type { Vec } from '../../geometry/vec';
import { pointsOf } from './curves';
import type { DxfRecord } from './records';

/** The boundary that XCLIP gave an insert, in its block's coordinates. `objects` are by handle. */
export function clipOf(insert: DxfRecord, objects: Map<string, DxfRecord>): Vec[] | undefined {
  const entry = (dictionary: DxfRecord | undefined, key: string): DxfRecord | undefined =>
    dictionary?.values.includes(key)
      ? objects.get(dictionary.values[dictionary.values.indexOf(key) + 1])
      : undefined;
  const filter = entry(entry(objects.get(insert.text(360) ?? ''), 'ACAD_FILTER'), 'SPATIAL');
  if (!filter || filter.number(71, 1) === 0) return undefined;
  const points = pointsOf(filter, 10);
  if (points.length < 2) return undefined;
  const corners = points.length === 2 ? cornersOf(rectangleBetween(points[0], points[1])) : points;
  // Two matrices of twelve end the record. The first undoes the insert as it stood when it was clipped.
  const m = filter.numbers(40).slice(-24);
  return m.length < 24 ? corners : transformed(corners, [m[0], m[4], m[1], m[5], m[3], m[7]]);
}

/** The parts of a line that are inside a boundary or on it. */
export function partsWithin(line: Segment, boundary: Polygon): Segment[] {
  const cuts = edgesOf(boundary).flatMap((edge) => {
    const [along, alongEdge] = meetingOf(line, edge) ?? [0, 0];
    return along > 0 && along < 1 && alongEdge >= 0 && alongEdge <= 1 ? [along] : [];
  });
  const stops = [...new Set([0, ...cuts, 1])].sort((a, b) => a - b);
  return stops.slice(1).flatMap((to, i) => {
    const middle = pointAlong(line, (stops[i] + to) / 2);
    return polygonContains(boundary, middle) || distanceToOutline(boundary, middle) < 1e-7
      ? [segmentBetween(pointAlong(line, stops[i]), pointAlong(line, to))]
      : [];
  });
}
