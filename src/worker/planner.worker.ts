import { expose } from 'comlink';
import { Planner } from '../library/sessions/planner';
import { holdLifeline } from './lifeline';

// Safari runs a worker's first module again when a module loaded later imports it.
if (!('hasPlanner' in self)) {
  Object.assign(self, { hasPlanner: true });
  holdLifeline();
  expose(new Planner());
}
