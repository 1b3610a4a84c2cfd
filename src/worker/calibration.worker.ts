import { expose } from 'comlink';
import { calibrator } from '../library/sessions/calibrator';
import { holdLifeline } from './lifeline';

holdLifeline();
expose(calibrator);
