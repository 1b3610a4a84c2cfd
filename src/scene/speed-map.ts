import type { Job } from '../base/job';
import type { Corner } from '../geometry/polygon';
import type { Demand } from '../plan/mbps';
import { promisedIn } from '../plan/mbps';
import type { ManualAp, Plan } from '../plan/plan';
import { floorRegions, type MapArea } from '../radio/floor-regions';
import { NO_AP } from '../radio/loudest';
import type { Speed } from '../speed/estimate';
import { speedFinder } from '../speed/rooms';
import { SPEED_BANDS } from './speed-bands';

export interface SpeedMap {
  demand: Demand;
  /** The outlines of each of the bands. */
  bands: Corner[][][];
  dark: Corner[][];
}

export function* speedMapOf(
  plan: Plan,
  aps: readonly ManualAp[],
  speed: Speed,
  demand: Demand,
  area: MapArea,
): Job<SpeedMap> {
  const speedAt = speedFinder(plan, aps, speed);
  const { lit, dark } = yield* floorRegions(plan, area, SPEED_BANDS[demand].length, (at) => {
    const mbps = promisedIn(plan, speedAt(at)[demand], demand);
    return mbps > 0 ? SPEED_BANDS[demand].findLastIndex((least) => mbps >= least) : NO_AP;
  });
  return { demand, bands: lit, dark };
}
