import { wallsOfSketch } from '../../formats/vector/import-sketch';

export const sketches = { wallsOfSketch };

export type Sketches = typeof sketches;
