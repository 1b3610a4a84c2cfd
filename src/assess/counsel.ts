import type { Job } from '../base/job';
import { asPart } from '../base/job';
import { judge, weaknessesOf } from '../judge/judge';
import type { Advice } from '../judge/steps';
import { improvementsOf } from '../judge/steps';
import { withChanges } from '../plan/edits/owned';
import type { Allocation, Plan } from '../plan/plan';
import { ownedLayoutOf } from '../plan/plan';
import { kitOf, kitProblem } from '../plan/wifi';
import type { Draft, FloorFacts } from './assessment';
import { draftOf } from './draft';
import { floorFactsOf } from './floor-facts';

/** Beyond this many nodes, trying every change would take minutes. */
export const MOST_NODES_ADVISED = 60;

/** What one layout is set beside another by. */
export type Standing = Pick<Draft, 'people' | 'speed'> &
  Pick<FloorFacts, 'coverage' | 'roomSpeeds' | 'aloneMbps'> & { weakPeople: number; weakLinks: number };

export interface AssessedAdvice extends Advice {
  allocation: Allocation;
  after: Standing;
}

/** What to tell somebody who has a network: the best step of each kind, and the best with what they own. */
export interface Counsel {
  now: Standing;
  steps: AssessedAdvice[];
  best?: AssessedAdvice;
}

/** Of the plan's layout on show, which somebody has. */
export function* standingOf(plan: Plan): Job<{ allocation: Allocation; standing: Standing }> {
  const outcome = yield* asPart(judge(plan, ownedLayoutOf(plan)?.aps ?? []), 0, 0.3);
  const draft = draftOf(plan, { ...outcome, isByHand: true });
  const { coverage, roomSpeeds, aloneMbps } = yield* asPart(floorFactsOf(plan, draft), 0.3, 1);
  return {
    allocation: outcome.allocation,
    standing: {
      people: draft.people,
      speed: draft.speed,
      coverage,
      roomSpeeds,
      aloneMbps,
      ...weaknessesOf(plan, outcome.faults),
    },
  };
}

/** Each figure is from the assessment that applying the step then gives. */
export function* counselOf(plan: Plan): Job<Counsel> {
  const aps = ownedLayoutOf(plan)?.aps ?? [];
  const { standing: now } = yield* asPart(standingOf(plan), 0, 0);
  if (aps.length > MOST_NODES_ADVISED || kitProblem(kitOf(plan.settings))) return { now, steps: [] };
  const { steps, best } = yield* asPart(improvementsOf(plan, aps), 0, 0.9);
  const assessed: AssessedAdvice[] = [];
  for (const advice of best ? [...steps, best] : steps) {
    const { allocation, standing } = yield* asPart(standingOf(withChanges(plan, advice.changes)), 0.9, 0.9);
    assessed.push({ ...advice, allocation, after: standing });
  }
  return { now, steps: assessed.slice(0, steps.length), ...(best && { best: assessed[steps.length] }) };
}

/** In the order to offer it. Several moves come first, as the best single one may lead away from them. */
export const adviceIn = ({ steps, best }: Pick<Counsel, 'steps' | 'best'>): AssessedAdvice[] =>
  best ? [best, ...steps] : steps;
