import { type Box, boxesOverlap } from '../../geometry/box';
import { boxOfPolygon, type Polygon, signedArea } from '../../geometry/polygon';
import type { Plan } from '../../plan/plan';
import { indoorsOf } from '../../radio/indoors';
import { mapOf } from '../../scene/overlays';
import type { Drawn } from '../../scene/scene';
import { traceOutlines } from '../maps/regions';
import type { Surface } from '../surface';

const known = new WeakMap<Plan['rooms'], Pick<Plan, 'walls'> & { outlines: Polygon[] }>();

/** Worked out once for a floor's rooms and walls. All run the same way round, so that overlaps do not cancel. */
function outlinesOf(plan: Plan): Polygon[] {
  const { rooms, walls } = plan;
  const last = known.get(rooms);
  if (last?.walls === walls) return last.outlines;
  const outlines = indoorsOf(plan).map((outline) =>
    signedArea(outline) < 0 ? outline.toReversed() : outline,
  );
  known.set(rooms, { walls, outlines });
  return outlines;
}

/** Keeps what is painted, all of it within `reach`, to the building if the map on show keeps to it. */
export function keptIndoors(
  surface: Surface,
  { plan, overlays }: Pick<Drawn, 'plan' | 'overlays'>,
  reach: Box,
  paint: () => void,
): void {
  const { pen } = surface;
  const outlines = (mapOf(overlays) || overlays.contours) && !overlays.outdoors ? outlinesOf(plan) : [];
  pen.save();
  if (outlines.length > 0) {
    traceOutlines(
      surface,
      outlines.filter((outline) => boxesOverlap(reach, boxOfPolygon(outline))),
    );
    pen.clip();
  }
  paint();
  pen.restore();
}
