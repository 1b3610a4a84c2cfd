import type { Highs } from 'highs';
import { finish } from '../../base/job';
import { hasBuildingRules } from '../../plan/plan';
import { fullBounds } from '../bounds/bounds';
import { THOROUGH, tightened } from '../bounds/tighten';
import { withSpeedChecked } from '../explain/speed-fault';
import { figuresOf } from '../figures';
import { isProvenOptimal, type Outcome, withBounds } from '../outcome';
import { outcomeOf, solve } from '../solve';
import { layoutFrom } from '../state/allocation';
import { Best } from '../state/best';
import { meshOf } from '../state/mesh';
import type { Problem } from '../state/problem';
import { validate } from '../validate';
import { runExact } from './exact';
import type { Proof } from './proof';
import { INFEASIBLE, OPTIMAL } from './proof';

/** Of the time, for branch and cut before HiGHS starts. */
const TIGHTENING_SHARE = 0.5;

export interface ProvedOutcome extends Outcome {
  proof: Proof;
}

const secondsUntil = (deadline: number): number => (deadline - performance.now()) / 1000;

function tightenedAfresh(problem: Problem, known: Outcome, deadline: number): Outcome {
  const bounds = finish(fullBounds(problem, figuresOf(problem.plan, known.allocation)));
  const until = performance.now() + TIGHTENING_SHARE * (deadline - performance.now());
  return tightened(problem, { ...known, bounds }, { ...THOROUGH, deadline: until });
}

const costBound = ({ bounds }: Outcome): number => bounds?.cost ?? 0;

function proveUnderPaperRules(
  highs: Highs,
  problem: Problem,
  known: Outcome,
  deadline: number,
  onStage?: (outcome: ProvedOutcome) => void,
): ProvedOutcome {
  if (known.faults.some(({ kind }) => kind !== 'not-found' && kind !== 'too-few-gateways'))
    return { ...known, proof: INFEASIBLE };
  const best = new Best();
  let floor = 0;
  if (known.faults.length === 0) {
    const mesh = meshOf(problem, layoutFrom(problem, known.allocation));
    best.offer(mesh, mesh.route());
    // Afresh, as a known bound may count longer ranges, and so is no floor under the other two terms.
    const tight = tightenedAfresh(problem, known, deadline);
    floor = costBound(tight) - problem.weights.gamma * problem.ranges[0];
    best.bounds = costBound(tight) >= costBound(known) ? tight.bounds : known.bounds;
  }
  const outcome = (proof: Proof): ProvedOutcome => ({
    ...(best.layout ? outcomeOf(problem, best, 'search') : known),
    proof,
  });
  const report = onStage && ((proof: Proof): void => onStage(outcome(proof)));
  return outcome(runExact(highs, problem, best, secondsUntil(deadline), report, floor));
}

/** Every valid allocation of a plan is one of this too, so its bounds hold for the plan. */
function underPaperRules(problem: Problem): Problem {
  const { association, coverage, surviveFault, wifi, ...settings } = problem.plan.settings;
  return { ...problem, plan: { ...problem.plan, settings } };
}

/** HiGHS knows only the paper's rules, so it gives a bound, and a layout only if that happens to keep the plan's. */
function proveUnderBuildingRules(
  highs: Highs,
  problem: Problem,
  known: Outcome,
  deadline: number,
): ProvedOutcome {
  const { plan } = problem;
  const isValid = known.faults.length === 0;
  const tight = isValid ? tightenedAfresh(problem, known, deadline) : known;
  let outcome = costBound(tight) >= costBound(known) ? tight : known;
  const relaxed = underPaperRules(problem);
  const start = solve(relaxed, { algorithm: 'search', seed: 1 }, secondsUntil(deadline));
  if (start.faults.length > 0 || start.allocation.cost > costBound(outcome)) {
    const { proof, allocation, faults, bounds } = proveUnderPaperRules(highs, relaxed, start, deadline);
    if (proof.kind === 'infeasible' && !isValid) return { ...known, proof };
    const isBetter = faults.length === 0 && (!isValid || allocation.cost < known.allocation.cost - 1e-9);
    if (isBetter && validate(plan, allocation).length === 0)
      outcome = withSpeedChecked(plan, { ...outcome, allocation, faults });
    const strongest = bounds && bounds.cost > costBound(outcome) ? bounds : outcome.bounds;
    if (strongest && outcome.faults.length === 0) outcome = withBounds(outcome, strongest);
  }
  if (outcome.faults.length > 0) return { ...outcome, proof: { kind: 'nothing', cause: 'rules' } };
  const { cost } = outcome.allocation;
  if (isProvenOptimal(cost, outcome.bounds)) return { ...outcome, proof: OPTIMAL };
  return { ...outcome, proof: { kind: 'bound', cost, bound: costBound(outcome) } };
}

/** Hands an outcome to HiGHS. If it has faults, HiGHS looks for a valid allocation or proves that there is none. */
export function prove(
  highs: Highs,
  problem: Problem,
  known: Outcome,
  seconds: number,
  onStage?: (outcome: ProvedOutcome) => void,
): ProvedOutcome {
  const { settings } = problem.plan;
  const deadline = performance.now() + seconds * 1000;
  if (settings.apCount !== undefined) return { ...known, proof: { kind: 'nothing', cause: 'ap-count' } };
  return hasBuildingRules(settings)
    ? proveUnderBuildingRules(highs, problem, known, deadline)
    : proveUnderPaperRules(highs, problem, known, deadline, onStage);
}
