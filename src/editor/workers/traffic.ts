import { proxy } from 'comlink';
import { type Simulation, simulationOf } from '../../plan/simulation';
import type { Comparison } from '../../simulate/compare';
import { currentPlan, edit } from '../document/document';
import { prefer, usePreferences } from '../view/preferences';
import { planner } from './planner-link';
import { amendResult, currentResult } from './result';
import { runTask } from './task';

export const changeSimulation = (change: Partial<Simulation>): void =>
  edit((plan) => ({ ...plan, simulation: { ...plan.simulation, ...change } }));

export function simulateTraffic(): void {
  const result = currentResult();
  if (!result) return;
  void runTask('simulating', async ({ show }) => {
    const plan = currentPlan();
    const { seed, overlays } = usePreferences.getState();
    const listener = proxy((progress: number) => show({ progress }));
    const traffic = await planner.ask(plan, (remote) =>
      remote.simulate(result.allocation, simulationOf(plan), seed, listener),
    );
    if (!traffic) return;
    amendResult(result, { simulated: { traffic, settings: plan.simulation } });
    prefer({ overlays: { ...overlays, channels: true } });
  });
}

/** Null if it is cancelled or fails. */
export async function compareLayouts(runs: number): Promise<Comparison | null> {
  let comparison: Comparison | null = null;
  await runTask('comparing', async ({ show }) => {
    const plan = currentPlan();
    const listener = proxy((progress: number) => show({ progress }));
    const settings = { ...simulationOf(plan), runs };
    comparison = await planner.ask(plan, (remote) =>
      remote.compare(plan.layouts ?? [], settings, usePreferences.getState().seed, listener),
    );
  });
  return comparison;
}
