import { distance, toMm, type Vec } from '../geometry/vec';
import { floorCountOf, type Place, storeyOf } from '../plan/floors';
import type { Plan } from '../plan/plan';
import type { Transmitter } from './heat';
import { rangeOf } from './heat';
import { tracerOf } from './tracer';

export const NO_AP = -1;

export interface Heard {
  /** An index into the APs, or NO_AP if none is in reach. */
  ap: number;
  /** Transformed distance ÷ range. */
  share: number;
}

const TILE_METRES = 6;

/** Works out `list` once for each tile of the plan that is asked about, from its centre and a radius that holds it. */
export function byTile<T>(list: (centre: Vec, radius: number) => T): (at: Vec) => T {
  const known = new Map<number, T>();
  return ({ x, y }) => {
    const [column, row] = [Math.floor(x / TILE_METRES), Math.floor(y / TILE_METRES)];
    const key = row * 2 ** 26 + column;
    const found =
      known.get(key) ??
      list({ x: (column + 0.5) * TILE_METRES, y: (row + 0.5) * TILE_METRES }, 0.71 * TILE_METRES);
    known.set(key, found);
    return found;
  };
}

/** Tells which AP a device at a place would join. */
export function loudestOf(plan: Plan, aps: readonly Transmitter[]): (at: Place) => Heard {
  const tracer = tracerOf(plan);
  const storeys = aps.map((ap) => storeyOf(plan, ap));
  const nearby = Array.from({ length: floorCountOf(plan) }, (_, storey) =>
    byTile((centre, radius) =>
      aps
        .map((ap, index) => ({
          index,
          least:
            Math.max(distance(ap, centre) - radius, tracer.rise(storey, storeys[index]) || -Infinity) /
            rangeOf(plan, ap),
        }))
        .filter(({ least }) => least <= 1)
        .sort((a, b) => a.least - b.least),
    ),
  );
  return (at) => {
    const heard = { ap: NO_AP, share: Infinity };
    const storey = storeyOf(plan, at);
    for (const { index, least } of nearby[storey](at)) {
      if (least >= heard.share) break;
      const { x, y } = aps[index];
      const range = rangeOf(plan, aps[index], at);
      const limit = Math.min(1, heard.share) * range;
      const share =
        tracer.distanceFromMm(toMm(x), toMm(y), toMm(at.x), toMm(at.y), limit, storeys[index], storey) /
        range;
      if (share >= heard.share) continue;
      heard.ap = index;
      heard.share = share;
    }
    return heard;
  };
}
