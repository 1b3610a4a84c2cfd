import { expose } from 'comlink';
import { holdLifeline } from './lifeline';
import { Planner } from './planner';

holdLifeline();
expose(new Planner());
