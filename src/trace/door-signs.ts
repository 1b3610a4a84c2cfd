import { endsOf, lengthOf } from '../geometry/segment';
import { minus, plus, turned, type Vec } from '../geometry/vec';
import type { Thick } from './join';
import { isSetAt, type Raster } from './raster';

/** In metres. */
const NARROWEST_LEAF = 0.5;
const WIDEST_JAMB = 0.3;
/** In radians from the shut door, clear of the walls at both ends of its swing. */
const ARC = [0.3, 0.44, 0.58, 0.72, 0.86, 1, 1.14, 1.28];
const AJAR = [0.45, 0.55, 0.65, 0.75, 0.85, 0.95, 1.05];
/** Shares of a leaf's length. */
const LEAF = [0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];

/** Whether a door is drawn in a gap: the arc that it swings through, or a leaf that stands ajar. */
export function showsDoor(drawn: Raster, pxPerMetre: number, gap: Thick): boolean {
  const [span, step] = [lengthOf(gap), 1.5 / pxPerMetre];
  const isInked = (at: Vec): boolean => isSetAt(drawn, pxPerMetre, at);
  const swingsFrom = (hinge: Vec, along: Vec, side: number, longest: number): boolean => {
    const at = (angle: number, radius: number): Vec => plus(hinge, turned(along, side * angle), radius);
    // Tiles and hatching have ink wherever one looks, so there must be paper beside the line.
    const isArc = (radius: number): boolean =>
      ARC.every((angle) => [-0.5, 0, 0.5].some((by) => isInked(at(angle, radius + by * step)))) &&
      ARC.filter((angle) => isInked(at(angle, 0.7 * radius))).length <= 2;
    const leaf = Math.max(NARROWEST_LEAF, 0.75 * longest);
    const isLeaf = (angle: number): boolean =>
      LEAF.every((share) => isInked(at(angle, share * leaf))) &&
      [-0.3, 0.3].every(
        (by) => LEAF.slice(2).filter((share) => isInked(at(angle + by, share * leaf))).length <= 1,
      );
    for (
      let radius = Math.max(NARROWEST_LEAF, longest - WIDEST_JAMB);
      radius <= longest + step;
      radius += step
    )
      if (isArc(radius)) return true;
    return AJAR.some(isLeaf);
  };
  return [endsOf(gap), endsOf(gap).toReversed()].some(([from, to]) => {
    const along = plus({ x: 0, y: 0 }, minus(to, from), 1 / span);
    for (let jamb = 0; jamb <= Math.min(WIDEST_JAMB, span - NARROWEST_LEAF); jamb += step)
      for (const side of [1, -1])
        for (const face of [0, gap.thickness / 2]) {
          const hinge = plus(plus(from, along, jamb), turned(along, (side * Math.PI) / 2), face);
          if (swingsFrom(hinge, along, side, span - jamb)) return true;
        }
    return false;
  });
}
