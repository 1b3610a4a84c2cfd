import type { Place } from '../plan/floors';
import type { Plan, PlanPoint } from '../plan/plan';
import type { Transmitter } from './heat';
import { loudestOf } from './loudest';
import { tracerOf } from './tracer';

/** The free socket that is heard best at `place`, of those that reach it and that one of the APs reaches. */
export function socketToCover(
  plan: Plan,
  aps: readonly Transmitter[],
  free: readonly PlanPoint[],
  place: Place,
): PlanPoint | undefined {
  const [tracer, loudestAt] = [tracerOf(plan), loudestOf(plan, aps)];
  const range = Math.max(...plan.settings.ranges);
  return free
    .map((socket) => ({ socket, far: tracer.distance(socket, place) }))
    .filter(({ far }) => far <= range)
    .sort((a, b) => a.far - b.far)
    .find(({ socket }) => loudestAt(socket).share <= 1)?.socket;
}
