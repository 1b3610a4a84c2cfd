import { meanOf } from '../../base/averages';
import { asPart, type Job } from '../../base/job';
import type { Box } from '../../geometry/box';
import {
  endsOf,
  lengthOf,
  meetingOf,
  normalOf,
  pointAlong,
  type Segment,
  segmentBetween,
} from '../../geometry/segment';
import { minus, plus, type Vec } from '../../geometry/vec';
import { DOOR } from '../../plan/catalogues/materials';
import type { MaterialSegment } from '../../plan/plan';
import { type Tracing, tracePicture, wallsIn } from '../find-walls';
import { quantileByLength } from '../join';
import type { Raster } from '../raster';

/** The usual gap for an inside door, in metres. */
export const USUAL_DOOR = 0.85;

/** Metres across, and the natural logarithm of the factor by which rooms commonly differ from that. */
const USUAL_ROOM = { span: 3.5, spread: 0.25 };
/** Lengths in metres that the picture's longer side might be. At each, doors from two thirds to 1.5 times it show. */
const SIDES_TRIED = [11, 18, 30, 50, 85];
const MOST_PIXELS = 0.9e6;
const ALIKE = 0.13;
const LEAST_DOORS = 3;
const SWING_ANGLES = [0.35, 0.55, 0.75, 0.95, 1.15];
/** What a swing drawn at a gap adds to its worth. */
const SWING_WORTH = 1;

export interface ScaleGuess {
  metresPerPx: number;
  /** The doors that it rests on, in the picture's pixels. */
  doors: MaterialSegment[];
}

/** Whether a quarter circle is drawn from one side of the gap, about the other. */
function hasSwing({ ink, pxPerMetre }: Tracing, door: Segment): boolean {
  const isInked = ({ x, y }: Vec): boolean =>
    ink.data[Math.floor(y * pxPerMetre) * ink.width + Math.floor(x * pxPerMetre)] === 1;
  return [endsOf(door), endsOf(door).toReversed()].some(([hinge, latch]) =>
    [1, -1].some((way) => {
      const { x, y } = minus(latch, hinge);
      const isDrawnAt = (angle: number, from: number, to: number): boolean => {
        const [cos, sin] = [Math.cos(angle), way * Math.sin(angle)];
        for (let radius = from; radius <= to; radius += 0.02)
          if (isInked(plus(hinge, { x: x * cos - y * sin, y: x * sin + y * cos }, radius))) return true;
        return false;
      };
      return SWING_ANGLES.every((angle) => isDrawnAt(angle, 0.75, 1.2)) && !isDrawnAt(Math.PI / 4, 0.35, 0.6);
    }),
  );
}

/** The usual distance from a wall to the one that faces it. */
function roomSpanOf(walls: MaterialSegment[]): number {
  const spans = walls.flatMap((wall) =>
    [1, -1].flatMap((way) => {
      const middle = pointAlong(wall, 0.5);
      const across = segmentBetween(middle, plus(middle, normalOf(wall), way));
      const span = walls.reduce((least, other) => {
        const [metres, along] = meetingOf(across, other) ?? [0, 0];
        return metres > 0.3 && along >= 0 && along <= 1 ? Math.min(least, metres) : least;
      }, Infinity);
      return span < Infinity ? [{ ...wall, span }] : [];
    }),
  );
  return quantileByLength(spans, ({ span }) => span, 0.5);
}

/** A scale at which the doors are of the usual width; null if too few are found. It is a guess, for the user to confirm. */
export function* scaleByDoors(
  onPaper: Raster,
  lettering: readonly Box[] = [],
  isPossible = (_metresPerPx: number): boolean => true,
): Job<ScaleGuess | null> {
  let best: ScaleGuess | null = null;
  let mostMerit = 0;
  for (const [i, side] of SIDES_TRIED.entries()) {
    const tried = side / Math.max(onPaper.width, onPaper.height);
    if (![0.7, 1, 1.4].some((factor) => isPossible(tried * factor))) continue;
    const tracing = yield* asPart(
      tracePicture(onPaper, tried, lettering, MOST_PIXELS),
      i / SIDES_TRIED.length,
      (i + 1) / SIDES_TRIED.length,
    );
    const walls = wallsIn(tracing);
    const span = roomSpanOf(walls);
    const doors = walls.filter(({ material }) => material === DOOR);
    const swinging = new Set(doors.filter((door) => hasSwing(tracing, door)));
    for (const width of doors.map(lengthOf)) {
      const alike = doors.filter((door) => Math.abs(lengthOf(door) / width - 1) <= ALIKE);
      // Real doors are of a kind, and gaps that only pass for doors are not; and rooms must come out a likely size.
      const swings = alike.filter((door) => swinging.has(door)).length;
      const oddness = Math.log((span * USUAL_DOOR) / width / USUAL_ROOM.span) / USUAL_ROOM.spread;
      const merit =
        ((alike.length * (alike.length + SWING_WORTH * swings)) / (doors.length + 4)) *
        Math.exp(-0.5 * oddness * oddness);
      if (
        alike.length + swings < LEAST_DOORS ||
        merit <= mostMerit ||
        !isPossible((tried * USUAL_DOOR) / width)
      )
        continue;
      mostMerit = merit;
      const mean = meanOf(alike.map(lengthOf));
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
