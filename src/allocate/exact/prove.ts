import type { Highs } from 'highs';
import { finish } from '../../base/job';
import { fullBounds } from '../bounds/bounds';
import { figuresOf } from '../figures';
import type { Outcome } from '../outcome';
import { outcomeOf } from '../solve';
import { layoutFrom } from '../state/allocation';
import { Best } from '../state/best';
import { meshOf } from '../state/mesh';
import type { Problem } from '../state/problem';
import { type Proof, runExact } from './exact';

export interface ProvedOutcome extends Outcome {
  proof: Proof;
}

/** Hands an outcome to HiGHS. If it has faults, HiGHS looks for a valid allocation or proves that there is none. */
export function prove(
  highs: Highs,
  problem: Problem,
  known: Outcome,
  seconds: number,
  onStage?: (outcome: ProvedOutcome) => void,
): ProvedOutcome {
  if (known.faults.some(({ kind }) => kind !== 'not-found' && kind !== 'too-few-gateways'))
    return { ...known, proof: { kind: 'infeasible', message: 'Proven: this plan has no valid allocation.' } };
  const best = new Best();
  if (known.faults.length === 0) {
    const mesh = meshOf(problem, layoutFrom(problem, known.allocation));
    best.offer(mesh, mesh.route());
    best.bounds = known.bounds ?? finish(fullBounds(problem, figuresOf(problem.plan, known.allocation)));
  }
  const outcome = (proof: Proof): ProvedOutcome => ({
    ...(best.layout ? outcomeOf(problem, best, 'search') : known),
    proof,
  });
  return outcome(runExact(highs, problem, best, seconds, onStage && ((proof) => onStage(outcome(proof)))));
}
