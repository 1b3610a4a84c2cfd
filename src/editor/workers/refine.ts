import { proxy } from 'comlink';
import { canTighten, THOROUGH } from '../../allocate/bounds/tighten';
import type { ProvedOutcome } from '../../allocate/exact/prove';
import { figuresOf } from '../../allocate/figures';
import type { Bounds, Outcome } from '../../allocate/outcome';
import { DEFAULT_EXACT_SECONDS } from '../../allocate/outcome';
import { improveInRounds, type Searcher } from '../../allocate/search/rounds';
import type { Prover } from '../../library/sessions/prover';
import { withoutPictures } from '../../plan/patch';
import { blankPlan, type Plan, sameProblem } from '../../plan/plan';
import type { Derivation } from '../derived/cache';
import { derive, known, problemParts } from '../derived/cache';
import { usePreferences } from '../view/preferences';
import { planner, plannerPool } from './planner-link';
import { amendResult, currentResult, type Result, useResult, validResult } from './result';
import { ignoreFailure, runTask, type Task } from './task';
import { WorkerLink } from './worker-link';

/** A layout that has stood this long is worth a proof. */
const SETTLED_MS = 800;

/** Without the picture and the like, which no worker needs. */
export const bareProblem = ({ settings, floors, rooms, walls, points }: Plan): Plan => ({
  ...blankPlan(),
  settings,
  floors: withoutPictures(floors),
  rooms,
  walls,
  points,
});

async function showOutcome({ show, signal }: Task, from: Result, outcome: Outcome): Promise<void> {
  if (signal.aborted) return;
  const answer = await planner.ask(from.plan, async (remote) => remote.answer(outcome));
  show({ result: { ...from, simulated: undefined, ...answer } });
}

/** Searches on several cores until it is cancelled, or nothing better can exist. */
export function keepImproving(): void {
  const result = validResult();
  if (!result) return;
  const { plan } = result;
  void runTask('improving', async (task) => {
    const links = plannerPool();
    task.signal.addEventListener('abort', () => {
      for (const link of links) link.stop();
    });
    const searchers = links.map(
      (link): Searcher =>
        async (options) =>
          task.signal.aborted ? null : link.ask(plan, (remote) => remote.allocate(options)),
    );
    const from = { ...result, proof: undefined, alternatives: undefined };
    // A new seed each time, or pressing the button again would only repeat the last attempt.
    const best = await improveInRounds(
      result,
      Date.now(),
      searchers,
      (better) => void showOutcome(task, from, better).catch(ignoreFailure),
    );
    if (best !== result) await showOutcome(task, from, best);
  });
}

const proverLink = (): WorkerLink<Prover> =>
  new WorkerLink(
    () => new Worker(new URL('../../worker/exact.worker.ts', import.meta.url), { type: 'module' }),
  );

/** Tightens the bounds of the result that is shown, and nothing else, without a task. Returns how to stop it. */
export function tightenInBackground(): (() => void) | undefined {
  const result = validResult();
  if (!result?.bounds) return;
  const { plan, bounds: from } = result;
  const show = (bounds: Bounds): void => {
    const shown = validResult();
    if (shown?.bounds && sameProblem(shown.plan, plan) && bounds.cost > shown.bounds.cost)
      amendResult(shown, { bounds });
  };
  const figures = figuresOf(plan, result.allocation);
  const link = proverLink();
  const tightening: Derivation<Bounds> = {
    name: 'bounds',
    from: problemParts(plan),
    work: () =>
      link
        .call((prover) => prover.tighten(bareProblem(plan), from, figures, proxy(show)))
        .finally(() => link.stop()),
  };
  const proven = known(tightening);
  if (proven) return void show(proven);
  if (!canTighten(plan, from, figures, THOROUGH)) return;
  const timer = setTimeout(
    () => derive(tightening).then((bounds) => bounds && show(bounds), ignoreFailure),
    SETTLED_MS,
  );
  return () => {
    clearTimeout(timer);
    link.stop();
  };
}

export function proveResult(): void {
  const result = currentResult();
  if (!result) return;
  const { plan, allocation, faults, bounds } = result;
  void runTask('proving', async (task) => {
    const link = proverLink();
    const startedAt = performance.now();
    const ticker = setInterval(
      () => task.show({ progress: (performance.now() - startedAt) / 1000 / DEFAULT_EXACT_SECONDS }),
      250,
    );
    task.signal.addEventListener('abort', () => {
      clearInterval(ticker);
      link.stop();
    });
    const onStage = (outcome: ProvedOutcome): void =>
      void showOutcome(task, result, outcome).catch(ignoreFailure);
    const proved = await link.call((prover) =>
      prover.prove(bareProblem(plan), { allocation, faults, bounds }, DEFAULT_EXACT_SECONDS, proxy(onStage)),
    );
    await showOutcome(task, result, proved);
  });
}

export function chartTradeOff(): void {
  const result = validResult();
  if (!result || useResult.getState().task === 'charting') return;
  void runTask('charting', async ({ show }) => {
    const listener = proxy((progress: number) => show({ progress }));
    const alternatives = await planner.ask(result.plan, (remote) =>
      remote.tradeOff(result.allocation, usePreferences.getState().seed, listener),
    );
    if (alternatives) amendResult(result, { alternatives });
  });
}
