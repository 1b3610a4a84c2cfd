import { longerSide } from '../../geometry/box';
import type { Segment } from '../../geometry/segment';
import { widenedMask } from '../../trace/raster';
import { likelihoodOfScale, roughSizeOf } from '../../trace/scale/likely';
import { type Vote, voteOn, votersIn } from '../../trace/scale/votes';
import { captionsIn } from '../pictures/picture-labels';
import { drawn } from './drawn-lines';
import type { Sketch } from './sketch';

/** The page is drawn with this longer side, to be measured as a picture is. */
const SIDE_PX = 1600;
const HALF_WALL_PX = 2;

/** The scale that the sizes printed on a page agree on. `walls` are the lines that were taken for such. */
export function voteOnPage({ page, groups, texts = [] }: Sketch, walls: readonly Segment[]): Vote | null {
  if (!texts.some(({ text }) => /\d/.test(text))) return null;
  const factor = SIDE_PX / longerSide(page);
  const ink = drawn(
    groups.flatMap(({ lines }) => lines),
    page,
    factor,
  );
  const linework = { factor, ink, structure: widenedMask(drawn(walls, page, factor), HALF_WALL_PX) };
  const size = roughSizeOf(linework, []);
  return voteOn(votersIn(linework, texts)(size.areas), (metresPerPx) => likelihoodOfScale(size, metresPerPx));
}

export const showsFloors = ({ texts = [] }: Sketch): boolean =>
  new Set(captionsIn(texts).map(({ level }) => level)).size > 1;
