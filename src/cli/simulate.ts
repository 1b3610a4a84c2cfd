import { finish } from '../base/job';
import { readPlanFile } from '../formats/plan-files/plan-file';
import { layOutJson } from '../formats/plan-files/plan-json';
import type { Allocation, Plan } from '../plan/plan';
import { channelProblem, SIMULATION_LIMITS, type Simulation, simulationOf } from '../plan/simulation';
import { simulate } from '../simulate/simulate';
import { Args, EXIT_DONE, readInput, UsageError } from './args';
import { validAllocation } from './solved';

export const SIMULATION_FLAGS = ['ap-nics', 'host-channels', 'backhaul-channels', 'runs', 'seed'];

/** The plan's own simulation settings, under those given as flags. */
export function simulationFrom(args: Args, plan: Plan): Simulation {
  const own = simulationOf(plan);
  const settings = {
    ...own,
    gatewayNics: args.whole('nics', ...SIMULATION_LIMITS.gatewayNics) ?? own.gatewayNics,
    apNics: args.whole('ap-nics', ...SIMULATION_LIMITS.apNics) ?? own.apNics,
    runs: args.whole('runs', ...SIMULATION_LIMITS.runs) ?? own.runs,
    hostChannels: args.text('host-channels')?.split(',').map(Number) ?? own.hostChannels,
    backhaulChannels: args.text('backhaul-channels')?.split(',').map(Number) ?? own.backhaulChannels,
  };
  const problem = channelProblem(settings);
  if (problem) throw new UsageError(`Channels are numbers with commas between. ${problem}`);
  return settings;
}

function readSolved(bytes: Uint8Array): [Plan, Allocation] {
  const plan = readPlanFile(bytes);
  return [plan, validAllocation(plan)];
}

export async function simulateCommand(argv: string[]): Promise<number> {
  const args = new Args(argv, ['nics', ...SIMULATION_FLAGS]);
  const seed = args.seed();
  const [plan, allocation] = readInput(args.onlyFile(), readSolved);
  const traffic = finish(simulate(plan, allocation, simulationFrom(args, plan), seed));
  const tidied = JSON.stringify(traffic, (_, value) =>
    typeof value === 'number' ? Number(value.toFixed(6)) : value,
  );
  process.stdout.write(layOutJson(JSON.parse(tidied)));
  return EXIT_DONE;
}
