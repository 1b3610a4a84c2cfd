import { expose } from 'comlink';
import { tracer } from '../library/sessions/tracer';
import { holdLifeline } from './lifeline';

holdLifeline();
expose(tracer);
