import { expose } from 'comlink';
import { prover } from '../library/sessions/prover';
import { holdLifeline } from './lifeline';

holdLifeline();
expose(prover);
