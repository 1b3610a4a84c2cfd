import { asPart, type Job } from '../base/job';
import { lengthOf } from '../geometry/segment';
import { DOOR } from '../plan/materials';
import type { MaterialSegment } from '../plan/plan';
import { tracePicture, wallsIn } from './find-walls';
import type { Pixels } from './raster';

/** The usual gap for an inside door, in metres. */
export const USUAL_DOOR = 0.87;

/** Lengths in metres that the picture's longer side might be. At each, doors from two thirds to 1.5 times it show. */
const SIDES_TRIED = [11, 18, 30, 50, 85];
const MOST_PIXELS = 0.9e6;
const ALIKE = 0.13;
const LEAST_DOORS = 3;

export interface ScaleGuess {
  metresPerPx: number;
  /** The doors that it rests on, in the picture's pixels. */
  doors: MaterialSegment[];
}

/** A scale at which the doors are of the usual width; null if too few are found. It is a guess, for the user to confirm. */
export function* suggestScale(pixels: Pixels): Job<ScaleGuess | null> {
  let best: ScaleGuess | null = null;
  let mostMerit = 0;
  for (const [i, side] of SIDES_TRIED.entries()) {
    const tried = side / Math.max(pixels.width, pixels.height);
    const tracing = yield* asPart(
      tracePicture(pixels, tried, MOST_PIXELS),
      i / SIDES_TRIED.length,
      (i + 1) / SIDES_TRIED.length,
    );
    const doors = wallsIn(tracing).filter(({ material }) => material === DOOR);
    for (const width of doors.map(lengthOf)) {
      const alike = doors.filter((door) => Math.abs(lengthOf(door) / width - 1) <= ALIKE);
      // Real doors are of a kind, and gaps that only pass for doors are not.
      const merit = alike.length ** 2 / (doors.length + 2);
      if (alike.length < LEAST_DOORS || merit <= mostMerit) continue;
      mostMerit = merit;
      const mean = alike.reduce((sum, door) => sum + lengthOf(door), 0) / alike.length;
      best = {
        metresPerPx: (tried * USUAL_DOOR) / mean,
        doors: alike.map(({ x1, y1, x2, y2 }) => ({
          x1: x1 / tried,
          y1: y1 / tried,
          x2: x2 / tried,
          y2: y2 / tried,
          material: DOOR,
        })),
      };
    }
  }
  return best;
}
