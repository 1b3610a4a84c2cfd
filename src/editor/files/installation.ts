import { shallow } from 'zustand/shallow';
import { type ApRadios, plannedRadios, simulatedRadios } from '../../formats/projects/radios';
import type { Plan } from '../../plan/plan';
import { kitOf, kitProblem } from '../../plan/wifi';
import type { Speed } from '../../speed/estimate';
import { currentPlan } from '../document/document';
import { planner } from '../workers/planner-link';
import { currentResult, solvedPlan } from '../workers/result';
import { plannedChannels } from '../workers/traffic';

const hasSpeed = ({ settings }: Plan): boolean =>
  settings.radio.model === 'multi-wall' && !kitProblem(kitOf(settings));

/** What exports tell the installer of the layout on show. */
export interface Installation {
  radios: Map<string, ApRadios>;
  /** Absent where it cannot be worked out; the channels are then the simulator's. */
  speed?: Speed;
}

async function planInstallation(): Promise<Installation> {
  const result = currentResult();
  if (!result || !hasSpeed(result.plan)) return { radios: simulatedRadios(await plannedChannels()) };
  const { plan, allocation } = result;
  const speed = await planner.ask(plan, (remote) => remote.speed(allocation.aps));
  return { speed, radios: plannedRadios(plan, allocation.aps, speed) };
}

let known: { of: unknown[]; installation: Promise<Installation> } | undefined;

/** Kept while the layout stands: a preview, the report and the schedule all ask, and a large plan takes long. */
export function currentInstallation(): Promise<Installation> {
  const result = currentResult();
  const of = [result?.allocation.aps, result?.plan, currentPlan().simulation];
  if (known && shallow(known.of, of)) return known.installation;
  known = { of, installation: planInstallation() };
  known.installation.catch(() => {
    known = undefined;
  });
  return known.installation;
}

/** The plan for a file. If it has a kit, its APs carry their channels; no failure to plan them stops the saving. */
export async function planWithChannels(): Promise<Plan> {
  const plan = solvedPlan();
  const { allocation, settings } = plan;
  if (!allocation || !settings.wifi || !hasSpeed(plan)) return plan;
  try {
    const speed = await planner.ask(plan, (remote) => remote.speed(allocation.aps));
    const { withChannels } = await import('../../speed/estimate');
    return { ...plan, allocation: { ...allocation, aps: withChannels(allocation.aps, speed) } };
  } catch {
    return plan;
  }
}
