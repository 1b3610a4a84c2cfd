import { type Box, boxContains, growBox } from '../geometry/box';
import { distance, minus, plus, type Vec } from '../geometry/vec';
import type { Raster } from './raster';

/** In metres. */
const FRAME_GAP = 0.35;
const LONGEST_LEADER = 3;
const SHORTEST_LEADER = 0.25;
const STRAIGHT_FOR = 0.4;
/** How far past the middle of the outer wall a leader is taken to point. */
const DEPTH = 0.5;

/**
 * The place on the floor that a line from a label beside the building points at. `drawn` is the ink without its
 * lettering, and all else is in metres.
 */
export function pointedAtFrom(
  { data, width, height }: Raster,
  pxPerMetre: number,
  label: Box,
  isOnFloor: (at: Vec) => boolean,
): Vec | undefined {
  const placeOf = (at: number): Vec => ({
    x: ((at % width) + 0.5) / pxPerMetre,
    y: (Math.floor(at / width) + 0.5) / pxPerMetre,
  });
  const frame = growBox(label, FRAME_GAP);
  const bounds = growBox(frame, LONGEST_LEADER);
  /** By pixel: the one that it was reached from. */
  const reached = new Map<number, number | undefined>();
  const [left, top] = [frame.minX, frame.minY].map((side) => Math.max(0, Math.floor(side * pxPerMetre)));
  for (let y = top; y < Math.min(height, frame.maxY * pxPerMetre); y++)
    for (let x = left; x < Math.min(width, frame.maxX * pxPerMetre); x++)
      if (data[y * width + x]) reached.set(y * width + x, undefined);
  for (const at of reached.keys()) {
    const end = placeOf(at);
    if (isOnFloor(end)) {
      let back = at;
      while (distance(placeOf(back), end) < STRAIGHT_FOR && reached.get(back) !== undefined)
        back = reached.get(back) ?? back;
      const length = distance(placeOf(back), end);
      return length < SHORTEST_LEADER ? undefined : plus(end, minus(end, placeOf(back)), DEPTH / length);
    }
    // Straight steps first, so that the way through a thick wall does not drift.
    for (const step of [1, -1, width, -width, width + 1, width - 1, 1 - width, -1 - width])
      if (data[at + step] && !reached.has(at + step) && boxContains(bounds, placeOf(at + step)))
        reached.set(at + step, at);
  }
  return undefined;
}
