import type { Outcome } from '../../allocate/outcome';
import { NO_CONTENTS, sameContents } from '../../plan/patch';
import { isLarge, type Plan, sameProblem } from '../../plan/plan';
import type { Moment } from '../document/document';
import type { Result } from './result';

/** Whole results come back at once. Older ones are assessed again from their outcome. */
const WHOLE_RESULTS = 16;

/** A thousand layouts of a campus would fill the memory. */
const LARGE_OUTCOMES = 200;

let large: Moment[] = [];
let recent: Result[] = [];
/** Lives as long as the history does, so undo and redo always bring back the layout that went with the plan. */
let outcomes = new WeakMap<Moment, Outcome>();

/** An undo rebuilds the lists, so here they are compared item by item. */
const answers = (result: Result, plan: Plan): boolean =>
  sameProblem({ ...result.plan, ...NO_CONTENTS }, { ...plan, ...NO_CONTENTS }) &&
  sameContents(result.plan, plan);

/** The newest first. */
export const recentResults = (): readonly Result[] => recent;

export function rememberResult(result: Result): void {
  recent = [result, ...recent.filter((other) => !answers(other, result.plan))].slice(0, WHOLE_RESULTS);
}

export const rememberOutcome = (moment: Moment, { allocation, faults, bounds, rank }: Outcome): void =>
  void outcomes.set(moment, { allocation, faults, bounds, rank });

export function rememberSettled(moment: Moment, result: Result): void {
  rememberOutcome(moment, result);
  if (!isLarge(result.plan) || large.includes(moment)) return;
  large.push(moment);
  if (large.length > LARGE_OUTCOMES) outcomes.delete(large.shift() as Moment);
}

export function recall(moment: Moment, plan: Plan): { result?: Result; outcome?: Outcome } {
  const outcome = outcomes.get(moment);
  const isIt = ({ allocation }: Result): boolean => !outcome || allocation.aps === outcome.allocation.aps;
  return { outcome, result: recent.find((each) => isIt(each) && answers(each, plan)) };
}

export function forgetAnswers(): void {
  recent = [];
  large = [];
  outcomes = new WeakMap();
}
