import { expose } from 'comlink';
import { builder } from '../library/sessions/builder';
import { holdLifeline } from './lifeline';

holdLifeline();
expose(builder);
