import { endsOf, lengthOf, normalOf, pointAlong, type Segment, stretchesWhere } from '../geometry/segment';
import { distance, plus, type Vec } from '../geometry/vec';
import type { Thick } from './join';
import { isSetAt, type Raster } from './raster';

/** In pixels. */
const CUT_STEP = 0.7;
/** In metres. */
const HOLLOW = { shortest: 0.55, longest: 3, jamb: 0.25 };
const MOST_HOLLOW_SHARE = 0.5;

/** Whether the mask is set, at each step of a cut across a band and a little beyond. */
function cutAcross(mask: Raster, pxPerMetre: number, band: Thick, at: Vec): boolean[] {
  const [normal, reach] = [normalOf(band), (band.thickness / 2) * pxPerMetre + 1.5];
  const cut: boolean[] = [];
  for (let across = -reach; across <= reach; across += CUT_STEP)
    cut.push(isSetAt(mask, pxPerMetre, plus(at, normal, across / pxPerMetre)));
  return cut;
}

function shareOfCuts(
  mask: Raster,
  pxPerMetre: number,
  band: Thick,
  holds: (cut: boolean[]) => boolean,
): number {
  const steps = Math.ceil(lengthOf(band) * pxPerMetre);
  let held = 0;
  for (let step = 0; step < steps; step++)
    if (holds(cutAcross(mask, pxPerMetre, band, pointAlong(band, (step + 0.5) / steps)))) held++;
  return held / steps;
}

const metresIn = (cut: boolean[], pxPerMetre: number): number =>
  (cut.filter(Boolean).length * CUT_STEP) / pxPerMetre;

/** The share of a stretch that has a line of this mask along it. */
export const inkAlong = (ink: Raster, pxPerMetre: number, gap: Thick): number =>
  shareOfCuts(ink, pxPerMetre, gap, (cut) => cut.includes(true));

/** Whether no more is drawn than one line of this `pen`, in metres, wherever furniture and figures leave a stretch clear. */
export const isOneLine = (ink: Raster, pxPerMetre: number, gap: Thick, pen: number): boolean =>
  shareOfCuts(
    ink,
    pxPerMetre,
    gap,
    (cut) =>
      cut.filter((isSet, i) => isSet && !cut[i - 1]).length < 2 && metresIn(cut, pxPerMetre) <= 1.5 * pen,
  ) >= 0.25;

/** Where a stout wall is mostly paper, between two jambs: a window whose frame was heavy enough to carry the wall on. */
export const hollowsOf = (heavy: Raster, pxPerMetre: number, wall: Thick): Segment[] =>
  stretchesWhere(
    wall,
    2 / pxPerMetre,
    (at) =>
      metresIn(cutAcross(heavy, pxPerMetre, wall, at), pxPerMetre) <= MOST_HOLLOW_SHARE * wall.thickness,
  ).filter(
    (hollow) =>
      lengthOf(hollow) >= HOLLOW.shortest &&
      lengthOf(hollow) <= HOLLOW.longest &&
      endsOf(hollow).every((end) => endsOf(wall).every((other) => distance(end, other) >= HOLLOW.jamb)),
  );
