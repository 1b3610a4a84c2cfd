import { clamp } from '../geometry/vec';
import type { HeatMap } from '../radio/heat';

/** The scale is fixed, so that a colour means one signal on every plan. */
export const HEAT_SCALE_DBM = { weakest: -80, strongest: -30, step: 5 };

/** Viridis, by van der Walt and Smith (CC0): it reads the same with any colour vision, and in grey. */
const VIRIDIS = [
  0x440154, 0x482878, 0x3e4989, 0x31688e, 0x26828e, 0x1f9e89, 0x35b779, 0x6ece58, 0xb5de2b, 0xfde725,
];

export const DEAD_ZONE = { ground: 0xf3dede, stripe: 0xa3202c };

export function heatColour(dbm: number): number {
  const { weakest, step } = HEAT_SCALE_DBM;
  return VIRIDIS[clamp(Math.floor((dbm - weakest) / step), 0, VIRIDIS.length - 1)];
}

/** Places with less than the required signal are hatched, never left blank. */
export function heatImage({ columns, rows, dbm }: HeatMap): ImageData {
  const pixels = new DataView(new ArrayBuffer(4 * dbm.length));
  dbm.forEach((signal, i) => {
    const onStripe = ((i % columns) + Math.floor(i / columns)) % 8 < 2;
    const colour = signal > -Infinity ? heatColour(signal) : onStripe ? DEAD_ZONE.stripe : DEAD_ZONE.ground;
    pixels.setUint32(4 * i, colour * 256 + 255);
  });
  return new ImageData(new Uint8ClampedArray(pixels.buffer), columns, rows);
}
