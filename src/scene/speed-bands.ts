import type { Demand } from '../plan/mbps';

/** The least promised Mbit/s of each band. The scales are fixed, so that plans can be compared by colour. */
export const SPEED_BANDS: Record<Demand, number[]> = {
  busy: [0, 2, 5, 10, 25, 50, 100],
  alone: [0, 10, 25, 50, 100, 200, 400],
};
