import { perimeterOf, totalArea } from '../../geometry/polygon';
import type { FloorShape } from '../../trace/floor/shape';

/** In metres: from an outer wall's centre line, where outlines run, to its inner face, from which floor areas are measured. */
const HALF_A_WALL = 0.11;

const grossOf = ({ outlines, holes }: FloorShape): number => totalArea(outlines) - totalArea(holes);

const rimOf = ({ outlines, holes }: FloorShape): number =>
  HALF_A_WALL * [...outlines, ...holes].reduce((sum, outline) => sum + perimeterOf(outline), 0);

/** In square metres, of a shape in pixels. */
export const innerAreaOf = (shape: FloorShape, metresPerPx: number): number =>
  grossOf(shape) * metresPerPx ** 2 - rimOf(shape) * metresPerPx;

/** The scale at which it has this inner area. */
export const scaleForArea = (shape: FloorShape, squareMetres: number): number =>
  (rimOf(shape) + Math.sqrt(rimOf(shape) ** 2 + 4 * grossOf(shape) * squareMetres)) / (2 * grossOf(shape));
