import { expose } from 'comlink';
import { wallsOfSketch } from '../formats/vector/import-sketch';
import { holdLifeline } from './lifeline';

const sketches = { wallsOfSketch };

export type Sketches = typeof sketches;

holdLifeline();
expose(sketches);
