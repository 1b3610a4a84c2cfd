import type { SpeedMap } from '../../worker/speed';
import { paintDarkFloor, traceOutlines } from './cells';
import { faded, type Surface } from './surface';

/** From ColorBrewer's RdYlBu, by Cynthia Brewer, which can be told apart with any common colour vision. */
export const BAND_COLOURS = ['#a50026', '#f46d43', '#fdae61', '#ffffbf', '#abd9e9', '#74add1', '#313695'];
export const BAND_OPACITY = 0.45;

/** Fills the path in hand. */
export function tintBand({ pen }: Surface, band: number): void {
  pen.fillStyle = BAND_COLOURS[band];
  faded(pen, BAND_OPACITY, () => pen.fill('evenodd'));
}

export function paintSpeedMap(surface: Surface, { bands, dark }: SpeedMap): void {
  bands.forEach((outlines, band) => {
    if (outlines.length === 0) return;
    traceOutlines(surface, outlines);
    tintBand(surface, band);
  });
  paintDarkFloor(surface, { lit: [], dark });
}
