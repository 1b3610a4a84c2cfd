import { expose } from 'comlink';
import { furnisher } from '../library/sessions/furnisher';
import { holdLifeline } from './lifeline';

holdLifeline();
expose(furnisher);
