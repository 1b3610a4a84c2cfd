import { boxesOverlap, centreOf } from '../../geometry/box';
import {
  areaOf,
  boxOfPolygon,
  cornersOf,
  gapTo,
  innerPointOf,
  isNearAny,
  type Polygon,
  polygonContains,
} from '../../geometry/polygon';
import type { Segment } from '../../geometry/segment';
import { distance, minus, plus, type Vec } from '../../geometry/vec';
import { byLevel } from '../levels';
import { bestOverlap, overlapOn } from '../merging/align';
import type { Caption } from './picture-labels';

/** Of the largest outline. With no caption, a smaller one is a garage or a shed. */
const LEAST_FLOOR = 0.4;
/** A caption stands within this many of its drawing's longer sides. A row of them may stand at the foot of the sheet. */
const CAPTION_REACH = { near: 0.5, straightUnder: 2 };
/** In metres, and the share of overlapping walls that stairs over stairs are worth. */
const STAIRS = { reach: 2, worth: 0.35 };
/** A place that is further off than this, and trails by less, may as well be the right one. */
const RIVAL = { metres: 1.5, lead: 0.08 };
const OVERHANG = { metres: 1, cost: 0.6 };

/** One of the floors that are drawn side by side. `outlines` are places in the sheet's list. */
export interface SheetFloor {
  name: string;
  outlines: number[];
}

export interface SheetFloors {
  /** From the bottom up. */
  floors: SheetFloor[];
  /** Each has a caption that tells its level. */
  isSure: boolean;
}

/** Captions stand all under or all over their drawings, so the side that most are on is preferred. */
function captionsOf(outlines: readonly Polygon[], captions: readonly Caption[]): Map<number, Caption> {
  const pairs = outlines.flatMap((outline, index) => {
    const { minX, minY, maxX, maxY } = boxOfPolygon(outline);
    return captions.flatMap((caption) => {
      const at = centreOf(caption.box);
      const gap = gapTo(outline, at) / Math.max(maxX - minX, maxY - minY);
      const side = at.y > maxY ? 'under' : at.y < minY ? 'over' : at.x < minX ? 'left' : 'right';
      const isStraightUnder = side === 'under' && at.x > minX && at.x < maxX;
      return gap > 0 && gap <= CAPTION_REACH[isStraightUnder ? 'straightUnder' : 'near']
        ? { index, caption, gap, side }
        : [];
    });
  });
  const matchings = ['under', 'over', 'left', 'right', undefined].map((side) => {
    const matched = new Map<number, Caption>();
    let cost = 0;
    for (const pair of pairs
      .filter((each) => (side ?? each.side) === each.side)
      .sort((a, b) => a.gap - b.gap))
      if (!matched.has(pair.index) && ![...matched.values()].includes(pair.caption)) {
        matched.set(pair.index, pair.caption);
        cost += pair.gap + (side ? 0 : 0.1);
      }
    return { matched, cost };
  });
  return matchings.sort((a, b) => b.matched.size - a.matched.size || a.cost - b.cost)[0].matched;
}

function floorsAmong(outlines: readonly Polygon[], captions: readonly Caption[]): SheetFloors | null {
  const named = captionsOf(outlines, captions);
  const middleOf = (index: number): Vec => centreOf(boxOfPolygon(outlines[index]));
  const isAbreast = (a: number, b: number): boolean =>
    Math.abs(middleOf(a).x - middleOf(b).x) > Math.abs(middleOf(a).y - middleOf(b).y);
  const main = [...outlines.keys()]
    .filter((index) => named.has(index) || areaOf(outlines[index]) >= LEAST_FLOOR * areaOf(outlines[0]))
    .sort((a, b) => (isAbreast(a, b) ? middleOf(a).x - middleOf(b).x : middleOf(a).y - middleOf(b).y));
  // Where just one has no caption that could be read, it is the ground floor unless another is.
  const spare = [...named.values()].some(({ level }) => level === 0) || named.size === 0 ? undefined : 0;
  const { ordered, sure } = byLevel(main, (index) => named.get(index)?.level ?? spare);
  // The wings of one floor may fall apart where a corridor is missed, but they then reach into each other's boxes.
  const boxes = main.map((index) => boxOfPolygon(outlines[index]));
  const isInterlocked = boxes.some((box, i) => boxes.slice(0, i).some((other) => boxesOverlap(box, other)));
  if (main.length < 2 || (isInterlocked && named.size < 2)) return null;
  const floors = ordered.map((index, i) => ({
    name: named.get(index)?.name ?? (i === 0 ? 'Ground floor' : `Floor ${i + 1}`),
    outlines: [index],
  }));
  const ground =
    floors[
      Math.max(
        0,
        ordered.findIndex((index) => named.get(index)?.level === 0),
      )
    ];
  ground.outlines.push(...[...outlines.keys()].filter((index) => !main.includes(index)));
  return { floors, isSure: sure && named.size === main.length };
}

/**
 * Null unless the sheet seems to show several floors. `outlines` are largest first, and `whole` are the drawings as they
 * were before the user's clicks: one that a click cut in two is still one floor.
 */
export function floorsOnSheet(
  outlines: readonly Polygon[],
  captions: readonly Caption[],
  whole = outlines,
): SheetFloors | null {
  const drawingOf = outlines.map((outline) => {
    const within = whole.find((each) => polygonContains(each, innerPointOf(outline)));
    return within && areaOf(within) > areaOf(outline) ? within : outline;
  });
  const drawings = [...new Set(drawingOf)].sort((a, b) => areaOf(b) - areaOf(a));
  const found = floorsAmong(drawings, captions);
  const partsOf = (own: number[]): number[] =>
    own.flatMap((index) => [...outlines.keys()].filter((part) => drawingOf[part] === drawings[index]));
  return (
    found && {
      ...found,
      floors: found.floors.map((floor) => ({ ...floor, outlines: partsOf(floor.outlines) })),
    }
  );
}

export interface Storey {
  walls: Segment[];
  outlines: readonly Polygon[];
  /** Their middles. */
  stairs: Vec[];
}

/** The shift, in metres, that stands most of a floor's walls on those below, and its stairs over theirs. */
export function shiftOnto(below: Storey, above: Storey): { shift: Vec; isSure: boolean } {
  const overlapAt = overlapOn(below.walls, above.walls);
  const byStairs = below.stairs.flatMap((to) => above.stairs.map((from) => minus(to, from)));
  const overhangOf = (over: Storey, under: Storey, shift: Vec, way: number): number => {
    const corners = over.outlines.flatMap(cornersOf).map((corner) => plus(corner, shift, way));
    const isOff = (at: Vec): boolean => !isNearAny(under.outlines, at, OVERHANG.metres);
    return corners.filter(isOff).length / (corners.length || 1);
  };
  // One of two floors mostly lies within the other.
  const meritOf = (shift: Vec): number =>
    overlapAt(shift) -
    OVERHANG.cost * Math.min(overhangOf(above, below, shift, 1), overhangOf(below, above, shift, -1)) +
    STAIRS.worth * Math.max(0, ...byStairs.map((each) => 1 - distance(each, shift) / STAIRS.reach));
  const { shift, others } = bestOverlap(below.walls, above.walls);
  const tried = [shift, ...others, ...byStairs].map((each) => ({ each, merit: meritOf(each) }));
  const best = tried.reduce((most, next) => (next.merit > most.merit ? next : most));
  const hasRival = tried.some(
    ({ each, merit }) => distance(each, best.each) > RIVAL.metres && merit > best.merit - RIVAL.lead,
  );
  return { shift: best.each, isSure: !hasRival };
}
