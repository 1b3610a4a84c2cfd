import type { Outcome } from '../allocate/outcome';
import type { AssessedAdvice, Standing } from '../assess/counsel';
import { adviceIn, counselOf, MOST_NODES_ADVISED } from '../assess/counsel';
import { apLabelsOf, apNamesOf } from '../calibrate/ap-names';
import { judge } from '../judge/judge';
import type { Change } from '../plan/edits/owned';
import { setOwned, withChanges } from '../plan/edits/owned';
import { InputError } from '../plan/input-error';
import { withoutUnderlays } from '../plan/patch';
import { loadLimitOf } from '../plan/people';
import type { Allocation, Plan } from '../plan/plan';
import { activeLayoutOf, labelOf } from '../plan/plan';
import { usableKit } from '../plan/wifi';
import { listed } from '../plan/words';
import { faultText } from '../words/fault-words';
import { advicePriceText, changeText, comparisonsOf, NOTHING_HELPS, OUTDONE } from '../words/step-words';
import type { RunOptions } from './options';
import { accepted, run, tidied } from './run';
import type { SolvedPlan } from './solve';

export interface LayoutFigures {
  /** People who have any Wi-Fi, and all who want it. */
  served: number;
  people: number;
  /** The share of the floor that has the required signal; null in a plan with no floor. */
  coverage: number | null;
  /** The model's, for those who are served. */
  perHostMbps: number;
  /** What is promised to each with all busy, within what the internet line gives. */
  expectedMbps: number;
}

export interface Step extends LayoutFigures {
  kind: Change['kind'];
  /** The id of the node's point or, for `add`, of its socket; and for `move`, of where it goes. */
  point: string;
  to?: string;
  text: string;
  price: number;
  /** Without pictures. Its `allocation` is the layout after the step. */
  plan: SolvedPlan;
}

export interface ImproveResult {
  now: LayoutFigures & { troubles: string[]; allocation: Allocation };
  /** The best single change of each kind, where that helps. Free ones first, and then the better first. */
  steps: Step[];
  /** The best with the nodes that they own, where that takes several moves. */
  best?: LayoutFigures & { changes: (Change & { text: string })[]; plan: SolvedPlan };
}

const figuresOf = ({ people, coverage, speed }: Standing): LayoutFigures =>
  tidied({
    served: people.served,
    people: people.total,
    coverage: coverage ? coverage.coveredArea / coverage.floorArea : null,
    perHostMbps: speed?.perHostMbps ?? 0,
    expectedMbps: speed?.eachMbps ?? 0,
  });

/** The plan with its layout on show taken as one that somebody has, under the numbers that it has now. */
export async function asOwned(given: Plan, options: RunOptions): Promise<{ plan: Plan; outcome: Outcome }> {
  const { allocation: _, ...plan } = setOwned(given, true);
  const layout = activeLayoutOf(plan);
  if (!layout)
    throw new InputError(
      'The plan has no layout of nodes that you own. Place them in the editor under "Improve what I have", or list them in layouts and name that in activeLayout.',
    );
  const crowded = plan.points.filter(({ hosts = 0 }) => hosts > loadLimitOf(plan));
  if (crowded.length > 0)
    options.onMessage?.(
      `Check: more hosts than the limit of ${loadLimitOf(plan)} for one AP are at ${listed(crowded.map(labelOf))}.`,
    );
  usableKit(plan);
  const outcome = await run(judge(plan, layout.aps), options);
  const others = plan.apLabels?.filter((label) => label.layout !== layout.id) ?? [];
  return { plan: { ...plan, apLabels: [...others, ...apLabelsOf(plan, outcome.allocation.aps)] }, outcome };
}

/** Judges the plan's `activeLayout` as it is, and says what to change. */
export async function improve(given: Plan, options: RunOptions = {}): Promise<ImproveResult> {
  const { onMessage } = options;
  const { plan, outcome } = await asOwned(withoutUnderlays(accepted(given, options)), options);
  const { allocation, faults } = outcome;
  if (allocation.aps.length > MOST_NODES_ADVISED)
    onMessage?.(`Check: steps are sought only for up to ${MOST_NODES_ADVISED} nodes.`);
  const names = apNamesOf(plan, allocation.aps);
  const nameOf = (point: string): string => names.get(point) ?? point;
  const troubles = faults.map((fault) => faultText(plan, fault, nameOf));
  const { now, steps, best } = await run(counselOf(plan), options);
  const solved = (advice: AssessedAdvice): SolvedPlan => ({
    ...withChanges(plan, advice.changes),
    allocation: advice.allocation,
  });
  const told = (advice: AssessedAdvice): string => {
    const gains = comparisonsOf(plan, now, advice.after).map(
      ([what, from, to]) => `${what}: ${from} to ${to}.`,
    );
    return `${advicePriceText(plan, advice)}: ${advice.changes.map((change) => changeText(plan, change, nameOf)).join('; ')}. ${gains.join(' ')}${advice.isOutdone ? ` ${OUTDONE}` : ''}`;
  };
  for (const line of [...troubles, ...adviceIn({ steps, best }).map(told)]) onMessage?.(line);
  if (steps.length === 0) onMessage?.(NOTHING_HELPS);
  return {
    now: { ...figuresOf(now), troubles, allocation },
    steps: steps.map((step) => ({
      ...step.changes[0],
      text: changeText(plan, step.changes[0], nameOf),
      price: step.price,
      ...figuresOf(step.after),
      plan: solved(step),
    })),
    ...(best && {
      best: {
        changes: best.changes.map((change) => ({ ...change, text: changeText(plan, change, nameOf) })),
        ...figuresOf(best.after),
        plan: solved(best),
      },
    }),
  };
}
