import { Random } from '../geometry/random';
import { allocationOf, emptyLayout } from './allocation';
import { diagnose } from './diagnose';
import { Best, type Job } from './job';
import type { Outcome } from './outcome';
import { PAPER_ITERATIONS, paperAlgorithm } from './paper';
import type { Layout, Problem } from './problem';
import { bestScopes } from './scope';
import { validate } from './validate';

export const ALGORITHMS = ['greedy', 'paper'] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

export interface SolveOptions {
  algorithm: Algorithm;
  seed: number;
}

/** Every layout leaves the allocator through here, and so past the validator. */
export function outcomeOf(problem: Problem, layout: Layout): Outcome {
  const allocation = allocationOf(problem, layout);
  const faults = diagnose(problem, layout);
  const violation = validate(problem.plan, allocation).find(
    ({ kind }) => kind === 'broken' || faults.length === 0,
  );
  if (violation) throw new Error(`The allocator made an invalid layout: ${violation.message}`);
  return { allocation, faults };
}

/** Improves `best` as it goes, so that a run that is stopped early still has an answer. */
export function* allocate(problem: Problem, { algorithm, seed }: SolveOptions, best: Best): Job {
  const scopes = bestScopes(problem);
  if (scopes.length === 0) best.layout = emptyLayout(problem);
  yield* paperAlgorithm(
    problem,
    scopes,
    algorithm === 'paper' ? PAPER_ITERATIONS : 0,
    new Random(seed),
    best,
  );
}

/** Runs to the end, or until the time is up and there is a layout to show. */
export function solve(problem: Problem, options: SolveOptions, seconds = Infinity): Outcome {
  const deadline = performance.now() + seconds * 1000;
  const best = new Best();
  for (const _ of allocate(problem, options, best)) if (best.layout && performance.now() > deadline) break;
  return outcomeOf(problem, best.layout ?? emptyLayout(problem));
}
