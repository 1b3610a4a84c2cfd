import { type Polygon, perimeterOf, totalArea } from '../../geometry/polygon';

/** In metres: from an outer wall's centre line, where outlines run, to its inner face, from which floor areas are measured. */
const HALF_A_WALL = 0.11;

const rimOf = (outlines: readonly Polygon[]): number =>
  HALF_A_WALL * outlines.reduce((sum, outline) => sum + perimeterOf(outline), 0);

/** In square metres, of outlines in pixels. */
export const innerAreaOf = (outlines: readonly Polygon[], metresPerPx: number): number =>
  totalArea(outlines) * metresPerPx ** 2 - rimOf(outlines) * metresPerPx;

/** The scale at which they have this inner area. */
export const scaleForArea = (outlines: readonly Polygon[], squareMetres: number): number =>
  (rimOf(outlines) + Math.sqrt(rimOf(outlines) ** 2 + 4 * totalArea(outlines) * squareMetres)) /
  (2 * totalArea(outlines));
