import { medianOf } from '../base/averages';
import { asPart, type Job } from '../base/job';
import { type Box, scaledBox } from '../geometry/box';
import {
  endOf,
  endsOf,
  normalOf,
  pointAlong,
  type Segment,
  segmentBetween,
  startOf,
} from '../geometry/segment';
import { clamp, plus } from '../geometry/vec';
import { DEFAULT_MATERIAL, DOOR } from '../plan/catalogues/materials';
import type { MaterialSegment } from '../plan/plan';
import { chooseWalls, withoutOverdrawn } from './choose';
import { showsDoor } from './door-signs';
import { heavyWalls } from './heavy-walls';
import { hollowsOf, inkAlong } from './ink-along';
import { joined, merged, quantileByLength, type Thick } from './join';
import { masksOf } from './masks';
import { openingsIn } from './openings';
import { mapped, type Raster, resized, shareBelow } from './raster';
import { type Inked, type Rated, rateStrokes } from './rate';
import { areOutlines, solidWalls, withoutSymbols } from './solid-walls';
import { type Stroke, StrokeFinder } from './strokes';
import { doorsBySwings } from './swings';

export const DEFAULT_KEENNESS = 0.5;

/** A picture is worked on at between these many pixels a metre, and at no more than this many pixels. */
const PX_PER_METRE = { least: 30, most: 50 };
const MOST_PIXELS = 5e6;
const MOST_ENLARGEMENT = 3;
/** In metres. A wall this thick is masonry; so is one of the second that is clearly thicker than the thin ones. */
const MASONRY = { always: 0.35, ifThicker: 0.19 };
/** In metres. No window's frame is solid over this width. */
const STOUT = 0.24;

/** A drawing is mostly paper and flat colour, and its strokes have straight sides. A photograph fails one or both. */
const PAPER_CONTRAST = 30;
const LEAST_PAPER_SHARE = 0.66;
const SURE_PAPER_SHARE = 0.8;
/** Of the ink, in a drawing whose walls are dark right through. Hatched and outlined ones have up to 0.38. */
const LEAST_SOLID_SHARE = 0.45;
const LEAST_PAPER_AND_EVENNESS = 1.35;

/** What a picture shows, from which walls can be chosen again and again at little cost. */
export interface Tracing {
  strokes: Rated[];
  ink: Raster;
  drawn: Raster;
  /** In a drawing with solid or heavily outlined walls, their ink, whether or not a wall was made of it. */
  heavy?: Raster;
  /** The width of an ordinary line, in metres. */
  pen: number;
  pxPerMetre: number;
}

/** All that the floor is found by, apart from its walls. */
export type Ink = Pick<Tracing, 'drawn' | 'heavy' | 'pxPerMetre'> & Partial<Pick<Tracing, 'strokes'>>;

/** An opening is as thick as the wall that it is in. */
export type FoundWall = MaterialSegment & Thick;

const INK_SAMPLES = 15;

/** Medians over a few cuts across a stroke, which is in pixels. */
function inkOf({ data, width }: Raster, stroke: Stroke): { weightPx: number; darkness: number } {
  const normal = normalOf(stroke);
  const cuts = Array.from({ length: INK_SAMPLES }, (_, i) => {
    const { x, y } = pointAlong(stroke, (i + 0.5) / INK_SAMPLES);
    let [sum, most] = [0, 0];
    for (let across = -stroke.thickness / 2 - 0.5; across <= stroke.thickness / 2 + 0.6; across++) {
      const value =
        (data[Math.floor(y + across * normal.y) * width + Math.floor(x + across * normal.x)] ?? 0) / 255;
      [sum, most] = [sum + value, Math.max(most, value)];
    }
    return { sum, most };
  });
  return { weightPx: medianOf(cuts.map(({ sum }) => sum)), darkness: medianOf(cuts.map(({ most }) => most)) };
}

/** `lettering` is where print was read, in the picture's pixels. */
export function* tracePicture(
  onPaper: Raster,
  metresPerPx: number,
  lettering: readonly Box[] = [],
  mostPixels = MOST_PIXELS,
): Job<Tracing> {
  const wanted = clamp(1 / metresPerPx, PX_PER_METRE.least, PX_PER_METRE.most) * metresPerPx;
  const factor = Math.min(wanted, MOST_ENLARGEMENT, Math.sqrt(mostPixels / (onPaper.width * onPaper.height)));
  const pxPerMetre = factor / metresPerPx;
  const light = resized(onPaper, factor);
  yield 0.1;
  const masks = yield* asPart(
    masksOf(
      light,
      pxPerMetre,
      lettering.map((box) => scaledBox(box, factor)),
      factor,
    ),
    0.1,
    0.5,
  );
  const { contrast, ink, drawn, solid, filled, penPx, solidShare } = masks;
  const isSolid = solidShare >= LEAST_SOLID_SHARE;
  const paperShare = shareBelow(contrast, PAPER_CONTRAST);
  const blank = { ink, drawn, pxPerMetre, pen: penPx / pxPerMetre, strokes: [] };
  if (paperShare < LEAST_PAPER_SHARE) return blank;
  function* strokesIn(mask: Raster, from: number, to: number): Job<Inked[]> {
    const strokes = yield* asPart(new StrokeFinder(mask, pxPerMetre).find(), from, to);
    return strokes.map((stroke) => {
      const [x1, y1, x2, y2, thickness] = (['x1', 'y1', 'x2', 'y2', 'thickness'] as const).map(
        (key) => stroke[key] / pxPerMetre,
      );
      const { weightPx, darkness } = inkOf(contrast, stroke);
      return { ...stroke, x1, y1, x2, y2, thickness, darkness, weight: weightPx / pxPerMetre };
    });
  }
  function* asSolid(): Job<Tracing> {
    const mask = withoutSymbols(masks, pxPerMetre);
    const heavy = mapped(mask, (value, at) => value & solid.data[at]);
    return { ...blank, heavy, strokes: yield* solidWalls(mask, masks, pxPerMetre, metresPerPx) };
  }
  const sure = isSolid && paperShare >= SURE_PAPER_SHARE && (yield* asPart(asSolid(), 0.5, 0.9));
  if (sure && !areOutlines(sure.strokes)) return sure;
  const strokes = rateStrokes({
    pen: blank.pen,
    solid: sure ? [] : yield* strokesIn(solid, 0.5, 0.6),
    outlined: [
      ...(yield* strokesIn(filled('little'), 0.6, 0.8)),
      ...(yield* strokesIn(filled('more'), 0.8, 1)),
    ],
  });
  const likely = chooseWalls(strokes, DEFAULT_KEENNESS);
  const evenness = quantileByLength(likely, (stroke) => stroke.even, 0.5);
  if (paperShare + evenness < LEAST_PAPER_AND_EVENNESS && paperShare < SURE_PAPER_SHARE) return blank;
  if (isSolid && !sure) return yield* asPart(asSolid(), 1, 1);
  const cut = yield* asPart(heavyWalls(masks, pxPerMetre, metresPerPx, likely), 1, 1);
  return { ...blank, strokes, ...cut };
}

const shiftedAside = (segment: Segment, metres: number): Segment => {
  const [from, to] = endsOf(segment).map((end) => plus(end, normalOf(segment), metres));
  return segmentBetween(from, to);
};

/** Walls, doors and windows in metres from the picture's top left corner. `keenness`, 0 to 1, is for fewer or more. */
export function wallsIn(tracing: Tracing, keenness = DEFAULT_KEENNESS): FoundWall[] {
  const walls = joined(withoutOverdrawn(merged(chooseWalls(tracing.strokes, keenness))));
  const masonry = clamp(
    1.5 * quantileByLength(walls, (wall) => wall.thickness, 0.2),
    MASONRY.ifThicker,
    MASONRY.always,
  );
  const { ink, drawn, heavy, pxPerMetre } = tracing;
  // A window in a thick wall may be drawn very faintly.
  const openings = openingsIn(
    walls,
    (gap) => inkAlong(gap.thickness >= MASONRY.ifThicker ? drawn : ink, pxPerMetre, gap),
    (gap) => showsDoor(drawn, pxPerMetre, gap),
  );
  const materials = { door: DOOR, window: 'glass', break: DEFAULT_MATERIAL };
  const materialOf = ({ thickness }: Pick<Thick, 'thickness'>): string =>
    thickness >= masonry ? 'brick' : DEFAULT_MATERIAL;
  // A chimney breast is too stout to be followed as a wall, and leaves a gap between those that meet it.
  const isBuilt = (gap: Thick): boolean =>
    heavy !== undefined &&
    [-1, 1].every(
      (side) =>
        inkAlong(heavy, pxPerMetre, { ...shiftedAside(gap, (side * STOUT) / 2), thickness: 0 }) >= 0.8,
    );
  return [
    ...walls.flatMap((wall) => {
      const { thickness } = wall;
      const windows = heavy && thickness >= STOUT ? hollowsOf(heavy, pxPerMetre, wall) : [];
      const ends = [startOf(wall), ...windows.flatMap(endsOf), endOf(wall)];
      return ends.slice(1).map((to, i) => ({
        ...segmentBetween(ends[i], to),
        thickness,
        material: i % 2 ? materials.window : materialOf(wall),
      }));
    }),
    ...doorsBySwings(drawn, pxPerMetre, walls, openings).map((door) => ({ ...door, material: DOOR })),
    ...openings.map(({ kind, ...gap }) => ({
      ...gap,
      material: isBuilt(gap) ? materialOf(gap) : materials[kind],
    })),
  ];
}
