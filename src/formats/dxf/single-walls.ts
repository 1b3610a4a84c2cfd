import { boxAt } from '../../geometry/box';
import {
  boxOfSegment,
  distanceToSegment,
  endsOf,
  lengthOf,
  meetingOf,
  pointAlong,
  projectOnto,
  segmentBetween,
  sideOf,
  sineBetween,
  totalLength,
} from '../../geometry/segment';
import { SegmentGrid } from '../../geometry/segment-grid';
import { distance, lerp, type Vec } from '../../geometry/vec';
import type { MaterialSegment } from '../../plan/plan';
import { type Band, bandsOf, familiesOf, SLACK } from './wall-outlines';

/** Below this sine two walls run on from each other, and where their lines cross means little. */
const LEAST_CORNER_SINE = 0.25;

function isWithin(band: Band, p: Vec): boolean {
  const length = lengthOf(band);
  const along = projectOnto(band, p) * length;
  return (
    along >= -SLACK &&
    along <= length + SLACK &&
    Math.abs(sideOf(band, p)) / length <= band.thickness / 2 + SLACK
  );
}

/** Lines across a wall's thickness (end caps, jambs, mitres, hatching) are no walls themselves. */
function crossLineTest(bands: Band[], thickest: number): (line: MaterialSegment) => boolean {
  const grid = new SegmentGrid(bands, SLACK);
  // Of a square column's two directions, the more level one stays.
  const rank = (s: MaterialSegment): number => lengthOf(s) + (1e-3 * Math.abs(s.x2 - s.x1)) / lengthOf(s);
  const crosses = (line: MaterialSegment, band: Band): boolean =>
    rank(band) > rank(line) &&
    sineBetween(band, line) > LEAST_CORNER_SINE &&
    endsOf(line).every((end) => isWithin(band, end));
  return (line) =>
    lengthOf(line) <= 3 * thickest &&
    grid.near(boxOfSegment(line, thickest)).some((index) => crosses(line, bands[index]));
}

/** Where this end should go to meet the centre line of a wall that it runs into. */
function cornerFor(band: Band, end: 0 | 1, others: Band[]): Vec | undefined {
  const at = endsOf(band)[end];
  const runsOn = (other: Band): boolean =>
    sineBetween(band, other) < LEAST_CORNER_SINE && endsOf(other).some((p) => distance(p, at) <= 2 * SLACK);
  if (others.some(runsOn)) return undefined;
  const corners = others.flatMap((other) => {
    const sine = sineBetween(band, other);
    const [along, alongOther] = (sine >= LEAST_CORNER_SINE && meetingOf(band, other)) || [];
    if (along === undefined || alongOther === undefined || (end === 0 ? along > 0.5 : along < 0.5)) return [];
    const corner = pointAlong(band, along);
    const reach = Math.max(band.thickness, other.thickness) / 2 / sine + 2 * SLACK;
    return distance(corner, at) <= reach && distanceToSegment(other, corner) <= reach ? [corner] : [];
  });
  return corners.sort((a, b) => distance(a, at) - distance(b, at))[0];
}

/** Centre lines stop short of a corner or overshoot it. This brings their ends together. */
function joined(bands: Band[], thickest: number): MaterialSegment[] {
  const grid = new SegmentGrid(bands, SLACK);
  const nearEnd = (index: number, at: Vec): number[] =>
    grid.near(boxAt(at, 2 * thickest)).filter((other) => other !== index);
  const corners = bands.map((band, i) =>
    ([0, 1] as const).map((end) =>
      cornerFor(
        band,
        end,
        nearEnd(i, endsOf(band)[end]).map((k) => bands[k]),
      ),
    ),
  );
  const ends = bands.map((band, i) => endsOf(band).map((end, k) => corners[i][k] ?? end));
  const links: MaterialSegment[] = [];
  bands.forEach((band, i) => {
    ends[i].forEach((at, k) => {
      if (corners[i][k]) return;
      const others = nearEnd(i, at);
      // What is left are ends that run on into another wall, round a curve or with a step to one side.
      const [nearest] = others
        .flatMap((other) => ends[other].map((p, side) => ({ other, side, gap: distance(p, at) })))
        .filter(
          ({ other, gap }) =>
            gap <= Math.max(band.thickness, bands[other].thickness) + SLACK && gap < lengthOf(band),
        )
        .sort((a, b) => a.gap - b.gap);
      if (!nearest || nearest.gap === 0) return;
      const theirs = ends[nearest.other][nearest.side];
      if (nearest.gap > 2 * SLACK) links.push({ ...segmentBetween(at, theirs), material: band.material });
      else if (corners[nearest.other][nearest.side]) ends[i][k] = theirs;
      else ends[i][k] = ends[nearest.other][nearest.side] = lerp(at, theirs, 0.5);
    });
  });
  const keyOf = (link: MaterialSegment): string =>
    endsOf(link)
      .map(({ x, y }) => `${x} ${y}`)
      .sort()
      .join();
  const walls = ends.map(([a, b], i) => ({
    x1: a.x,
    y1: a.y,
    x2: b.x,
    y2: b.y,
    material: bands[i].material,
  }));
  return [...walls, ...new Map(links.map((link) => [keyOf(link), link])).values()];
}

/**
 * Where walls are drawn with two faces, lines left single that nearly all face another are the faces of walls thicker
 * than the rest. Raising the thickness for every line instead would close the corridors.
 */
function withMassiveWalls(bands: Band[], massive: number): Band[] {
  const isFace = (band: Band): boolean =>
    band.thickness <= SLACK && band.material !== 'glass' && lengthOf(band) > massive;
  const faces = bands.filter(isFace);
  const doubled = totalLength(bands.filter(({ thickness }) => thickness > SLACK));
  // Two rings and nothing else are a wall too.
  if (faces.length < 2 || (doubled < 0.03 * totalLength(faces) && faces.length !== 8)) return bands;
  const paired = familiesOf(faces, massive).flatMap((family) => bandsOf(family, massive));
  const thick = paired.filter((band) => band.thickness > SLACK);
  // A few such pairs among many walls are a shaft or a cupboard.
  if (totalLength(thick) < Math.max(0.35 * totalLength(faces), 0.1 * doubled)) return bands;
  const isCrossLine = crossLineTest(thick, massive);
  return [...paired, ...bands.filter((band) => !isFace(band) && !isCrossLine(band))];
}

/**
 * Turns walls drawn as two lines, as outlines or in several leaves into one line each, with their corners joined.
 * With `massive`, walls up to that thick are looked for among the lines that are left single.
 */
export function singleWalls(lines: MaterialSegment[], thickest: number, massive = 0): MaterialSegment[] {
  const drawn = lines.filter((line) => lengthOf(line) > 0.002);
  const families = familiesOf(drawn, thickest);
  const firstTry = families.map((family) => bandsOf(family, thickest));
  const isCrossLine = crossLineTest(firstTry.flat(), thickest);
  const bands = families.flatMap((family, i) => {
    const faces = family.filter((line) => !isCrossLine(line));
    if (faces.length === family.length) return firstTry[i];
    return faces.length > 0 ? bandsOf(faces, thickest) : [];
  });
  const usual = bands.filter((band) => lengthOf(band) > 0.01);
  const all = massive > thickest ? withMassiveWalls(usual, massive) : usual;
  return joined(all, all === usual ? thickest : massive);
}
