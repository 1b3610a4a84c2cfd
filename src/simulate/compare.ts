import { figuresOf } from '../allocate/figures';
import { evaluateManual } from '../allocate/manual';
import type { Outcome } from '../allocate/outcome';
import { type Algorithm, allocate, outcomeOf } from '../allocate/solve';
import { Best } from '../allocate/state/best';
import type { Problem } from '../allocate/state/problem';
import { asPart, type Job } from '../base/job';
import { oneApPerRoom } from '../plan/edits/layouts';
import { hasBuildingRules, type ManualLayout } from '../plan/plan';
import type { Simulation } from '../plan/simulation';
import { networkOf } from './network';
import { simulateNetwork } from './simulate';

export const COMPARED_NICS = [1, 2, 3, 4];

const METHOD_NAMES: Record<Algorithm, string> = {
  greedy: 'Paper, first stage',
  paper: 'Paper, both stages',
  search: 'Search',
};

export interface ComparedLayout {
  name: string;
  valid: boolean;
  aps: number;
  hops: number;
  cost: number;
  /** For each of COMPARED_NICS. */
  throughputMbps: number[];
}

export interface Comparison {
  layouts: ComparedLayout[];
  /** Null if no layout is valid. */
  lowerBound: { aps: number; hops: number; cost: number } | null;
}

/** The manual layouts (or one AP per room, if there are none) beside each method's, with their throughput. */
export function* compare(
  problem: Problem,
  manual: ManualLayout[],
  settings: Simulation,
  seed: number,
): Job<Comparison> {
  const { plan } = problem;
  const byHand =
    manual.length > 0 || plan.rooms.length === 0
      ? manual
      : [{ name: 'One AP per room', aps: oneApPerRoom(plan) }];
  const outcomes: [string, Outcome][] = byHand.map(({ name, aps }) => [name, evaluateManual(problem, aps)]);
  for (const [i, algorithm] of (['greedy', 'paper', 'search'] as const).entries()) {
    if (algorithm !== 'search' && hasBuildingRules(plan.settings)) continue;
    const best = new Best();
    yield* asPart(allocate(problem, { algorithm, seed }, best), [0, 0.01, 0.27][i], [0.01, 0.27, 0.3][i]);
    outcomes.push([METHOD_NAMES[algorithm], outcomeOf(problem, best, algorithm)]);
  }
  const layouts: ComparedLayout[] = [];
  const share = 0.7 / (outcomes.length * COMPARED_NICS.length);
  let progress = 0.3;
  for (const [name, { allocation, faults }] of outcomes) {
    const network = yield* asPart(networkOf(plan, allocation), progress, progress);
    const throughputMbps: number[] = [];
    for (const gatewayNics of COMPARED_NICS) {
      const traffic = yield* asPart(
        simulateNetwork(network, { ...settings, gatewayNics }, seed),
        progress,
        progress + share,
      );
      throughputMbps.push(traffic.throughputMbps);
      progress += share;
    }
    const { aps, hops, cost } = figuresOf(plan, allocation);
    layouts.push({ name, valid: faults.length === 0, aps, hops, cost, throughputMbps });
  }
  return { layouts, lowerBound: outcomes[outcomes.length - 1][1].bounds ?? null };
}
