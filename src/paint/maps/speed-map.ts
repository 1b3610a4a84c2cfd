import type { SpeedMap } from '../../scene/speed-map';
import { faded, fill, type Surface } from '../surface';
import { traceOutlines } from './regions';
import { paintDarkFloor } from './signal-map';

/** Red to blue, after Cynthia Brewer's RdYlBu, so that the bands can be told apart with any common colour vision. */
export const BAND_COLOURS = ['#a50026', '#f46d43', '#fdae61', '#ffffbf', '#b8e3f0', '#4393c3', '#1b1f7a'];
export const BAND_OPACITY = 0.45;

/** Fills the path in hand. */
export function tintBand({ pen }: Surface, band: number): void {
  faded(pen, BAND_OPACITY, () => fill(pen, BAND_COLOURS[band]));
}

export function paintSpeedMap(surface: Surface, { bands, dark }: SpeedMap): void {
  bands.forEach((outlines, band) => {
    if (outlines.length === 0) return;
    traceOutlines(surface, outlines);
    tintBand(surface, band);
  });
  paintDarkFloor(surface, dark);
}
