import type { Job } from '../base/job';
import type { Corner } from '../geometry/polygon';
import { messageOf } from '../plan/input-error';
import type { Ap, Plan } from '../plan/plan';
import { REAL_WORLD_SHARE } from '../plan/wifi';
import { floorRegions, type MapArea } from '../radio/floor-regions';
import { NO_AP } from '../radio/loudest';
import { estimateSpeed, type Speed } from '../speed/estimate';
import { type Demand, type FloorSpeeds, floorSpeedsOf, speedFinder } from '../speed/rooms';
import { SPEED_BANDS } from './speed-bands';

/** One of the two, or neither where there are no APs. */
export interface Estimate {
  speed?: Speed;
  /** Why there is no speed, and what to change. */
  speedProblem?: string;
}

/** A layout is worth having without its speed, so a failure here is only reported. */
export function estimateOf(plan: Plan, aps: readonly Ap[]): Estimate {
  try {
    return aps.length > 0 ? { speed: estimateSpeed(plan, aps) } : {};
  } catch (error) {
    return { speedProblem: messageOf(error) };
  }
}

export interface SpeedSurvey extends Estimate {
  floor?: FloorSpeeds;
}

export function* speedSurveyOf(plan: Plan, aps: readonly Ap[], estimate: Estimate): Job<SpeedSurvey> {
  return { ...estimate, floor: estimate.speed && (yield* floorSpeedsOf(plan, aps, estimate.speed)) };
}

export interface SpeedMap {
  demand: Demand;
  /** The outlines of each of the bands. */
  bands: Corner[][][];
  dark: Corner[][];
}

export function* speedMapOf(
  plan: Plan,
  aps: readonly Ap[],
  speed: Speed,
  demand: Demand,
  area: MapArea,
): Job<SpeedMap> {
  const speedAt = speedFinder(plan, aps, speed);
  const { lit, dark } = yield* floorRegions(plan, area, SPEED_BANDS[demand].length, (at) => {
    const mbps = speedAt(at)[demand] * REAL_WORLD_SHARE;
    return mbps > 0 ? SPEED_BANDS[demand].findLastIndex((least) => mbps >= least) : NO_AP;
  });
  return { demand, bands: lit, dark };
}
