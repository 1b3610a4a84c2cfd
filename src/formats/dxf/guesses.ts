import { type Box, boxAt, boxesOverlap, growBox, heightOf, widthOf } from '../../geometry/box';
import {
  boxOfSegments,
  lengthOf,
  pointAlong,
  projectOnto,
  type Segment,
  sideOf,
  sineBetween,
  totalLength,
} from '../../geometry/segment';
import { SegmentGrid } from '../../geometry/segment-grid';
import { DEFAULT_MATERIAL } from '../../plan/materials';
import { LENGTH_UNITS, type LengthUnit, METRES_PER } from '../../plan/units';
import { type Layer, segmentsOfLayer } from './drawing';

const WALL =
  /wall|w(a|ä|ae)nd|mauer|schall?e|partition|cloison|pare[dt]|tabique|v[aäe]gg|(^|[^a-z])(mur[ois]?s?|muur|muren)([^a-z]|$)|стен|ścian|墙|牆|壁|벽/i;
const GLASS = /glas|glaz|crystal|cristal|window|fenster|vitr|ventana|fen[eê]tre/i;
const NOT_BUILT = /stem|found|foot|hatch|schraff|patt|dim|te?xt|anno|demo|iden|tag|symb|note/i;

export function guessMaterial(layerName: string): string {
  if (GLASS.test(layerName)) return 'glass';
  if (/concrete|beton|b[eé]ton|hormig/i.test(layerName)) return 'concrete';
  if (/brick|mauer|masonry|ziegel|schall?e|ladrillo/i.test(layerName)) return 'brick';
  return /door|t(ü|ue)r(en)?$|puerta|porte/i.test(layerName) ? 'door' : DEFAULT_MATERIAL;
}

/** An external reference puts its own name, up to a dollar sign or a bar, before each layer's. */
const ownName = ({ name }: Layer): string => name.replace(/^.*[$|]/, '');

/** Layers named like walls or glazing; failing that, the one that looks most like walls. */
export function guessLayers(layers: Layer[]): { chosen: Layer[]; byName: boolean } {
  const drawn = layers.filter(({ entities }) => entities > 0);
  const likely = drawn.filter((layer) => !layer.hidden && !NOT_BUILT.test(ownName(layer)));
  const named = likely.filter((layer) => WALL.test(ownName(layer)) || GLASS.test(ownName(layer)));
  if (named.some((layer) => WALL.test(ownName(layer)))) return { chosen: named, byName: true };
  const scored = (likely.length > 0 ? likely : drawn).map((layer) => {
    const segments = segmentsOfLayer(layer);
    return { layer, score: totalLength(segments) * (twinGaps(segments).length > 0 ? 5 : 1) };
  });
  return { chosen: [scored.reduce((a, b) => (b.score > a.score ? b : a)).layer], byName: false };
}

const THICKNESS_SAMPLE = 400;

/** The gaps between the long lines and their twins, ascending; none if most lines have no twin. */
export function twinGaps(segments: Segment[]): number[] {
  const grid = new SegmentGrid(
    segments,
    1e-9 * (lengthOf(segments[0] ?? { x1: 0, y1: 0, x2: 1, y2: 0 }) || 1),
  );
  const sample = segments
    .toSorted((a, b) => lengthOf(b) - lengthOf(a))
    .slice(0, Math.min(THICKNESS_SAMPLE, Math.ceil(segments.length / 2)));
  const gaps = sample.flatMap((line) => {
    const middle = pointAlong(line, 0.43);
    const most = lengthOf(line) / 4;
    const gap = grid.near(boxAt(middle, most)).reduce((least, index) => {
      const other = segments[index];
      const across = Math.abs(sideOf(other, middle)) / lengthOf(other);
      const beside = sineBetween(line, other) < 0.02 && Math.abs(projectOnto(other, middle) - 0.5) <= 0.5;
      return beside && across > most * 1e-3 ? Math.min(least, across) : least;
    }, most);
    return gap < most ? [gap] : [];
  });
  return gaps.length > sample.length * 0.6 ? gaps.sort((a, b) => a - b) : [];
}

const longestSide = (box: Box): number => Math.max(widthOf(box), heightOf(box));

export function isPlausible(unit: LengthUnit, box: Box, thickness: number | null): boolean {
  const size = longestSide(box) * METRES_PER[unit];
  const wall = thickness === null ? 0.2 : thickness * METRES_PER[unit];
  return (
    size >= 2.5 && size <= 1500 && !(size < 12 && wall < 0.035) && !(size > 150 && wall > 1.5 && unit !== 'm')
  );
}

/** The unit under which the building's size and its walls' thickness are most like a building's. */
export function fittingUnit(box: Box, thickness: number | null): LengthUnit {
  const oddness = (unit: LengthUnit): number => {
    const size = Math.log((longestSide(box) * METRES_PER[unit]) / 25) ** 2;
    const wall = thickness === null ? 0 : Math.log((thickness * METRES_PER[unit]) / 0.17) ** 2;
    // Inches and feet are the rarer units, so they have to fit clearly better.
    return size + 2 * Math.min(wall, 9) + (unit === 'in' || unit === 'ft' ? 0.5 : 0);
  };
  return LENGTH_UNITS.toSorted((a, b) => oddness(a) - oddness(b))[0];
}

const MAIN_SHARE = 0.8;

interface Cluster {
  box: Box;
  length: number;
}

/** Splits the lines at every clear lane, either way, that is wider than `gap`. */
export function clustersOf(segments: Segment[], gap: number, across = true, triedOther = false): Cluster[] {
  const least = (s: Segment): number => (across ? Math.min(s.x1, s.x2) : Math.min(s.y1, s.y2));
  const most = (s: Segment): number => (across ? Math.max(s.x1, s.x2) : Math.max(s.y1, s.y2));
  const parts: Segment[][] = [];
  let reached = -Infinity;
  for (const segment of segments.toSorted((a, b) => least(a) - least(b))) {
    if (least(segment) > reached + gap) parts.push([]);
    parts[parts.length - 1].push(segment);
    reached = Math.max(reached, most(segment));
  }
  const box = boxOfSegments(segments);
  if (parts.length === 1 && triedOther && box) return [{ box, length: totalLength(segments) }];
  return parts.flatMap((part) => clustersOf(part, gap, !across, true));
}

/**
 * The box of the main drawing on a sheet that also holds details or strays, or null if there is nothing to leave out.
 * Unless one drawing holds most of the lines, only far strays go: the rest may be free-standing walls or a second building.
 */
export function mainDrawing(segments: Segment[]): Box | null {
  const lengths = Float64Array.from(segments, lengthOf).sort();
  const clusters = clustersOf(segments, lengths[Math.floor(lengths.length * 0.9)] / 2).sort(
    (a, b) => b.length - a.length,
  );
  const [main] = clusters;
  const size = longestSide(main.box);
  const leeway = main.length >= MAIN_SHARE * totalLength(segments) ? 0.05 : 4;
  const belongs = ({ box }: Cluster): boolean => boxesOverlap(box, growBox(main.box, size * leeway));
  const kept = clusters.filter(belongs);
  if (kept.length === clusters.length) return null;
  const box = boxOfSegments(
    kept.map(({ box: { minX, minY, maxX, maxY } }) => ({ x1: minX, y1: minY, x2: maxX, y2: maxY })),
  );
  return box && growBox(box, size * 0.01);
}
