import { expose } from 'comlink';
import { sketches } from '../library/sessions/sketches';
import { holdLifeline } from './lifeline';

holdLifeline();
expose(sketches);
