import { proxy } from 'comlink';
import { create } from 'zustand';
import { type Advice, type Offer, withUpgrade } from '../../allocate/explain/offer';
import type { Listener, SpeedQuestion } from '../../library/sessions/planner';
import { showLayout } from '../../plan/edits/layouts';
import { messageOf } from '../../plan/input-error';
import { type Plan, pointsById, sameProblem } from '../../plan/plan';
import type { Derivation } from '../derived/cache';
import { derive, known, problemParts, remember } from '../derived/cache';
import { currentPlan, edit, useDocument } from '../document/document';
import { notify } from '../view/notices';
import { goToPoint } from '../view/showing';
import { adopt, runAllocator } from './allocator';
import { PlannerLink } from './planner-link';
import type { Result } from './result';
import { currentResult, useResult } from './result';

interface AdviceState {
  asking: { question: SpeedQuestion } | null;
  progress: number;
}

export const useAdvice = create<AdviceState>(() => ({ asking: null, progress: 0 }));

/** A worker of its own, so that advice neither waits for the allocator nor cancels it. */
const adviser = new PlannerLink();

export function cancelAdvice(): void {
  adviser.cancel();
  useAdvice.setState({ asking: null });
}

/** A question is about the plan: the trade holds for whichever of its layouts is on show. */
function adviceOn(
  question: SpeedQuestion,
  result: Result,
  listener: Listener = () => {},
): Derivation<Advice> {
  return {
    name: 'advice',
    variant: question,
    from: problemParts(currentPlan()),
    work: () =>
      adviser.ask(result.plan, (remote) => remote.advise(question, result.allocation, proxy(listener))),
  };
}

/** What has been worked out for the plan as it now is. */
export function knownAdvice(question: SpeedQuestion): Advice | undefined {
  const { result } = useResult.getState();
  return result ? known(adviceOn(question, result)) : undefined;
}

export function showCable({ change }: Offer): void {
  const socket = change.wire === undefined ? undefined : pointsById(currentPlan()).get(change.wire);
  if (socket) goToPoint(socket);
}

export async function askAdvice(question: SpeedQuestion): Promise<void> {
  const result = currentResult();
  if (!result) return;
  cancelAdvice();
  const asking = { question };
  useAdvice.setState({ asking, progress: 0 });
  const isWanted = (): boolean => useAdvice.getState().asking === asking;
  const listener = (progress: number): void => {
    if (isWanted()) useAdvice.setState({ progress });
  };
  const stopWatching = useDocument.subscribe(
    ({ plan }) => isWanted() && !sameProblem(plan, result.plan) && cancelAdvice(),
  );
  try {
    const advice = await derive(adviceOn(question, result, listener));
    if (!advice || !isWanted()) return;
    if (question === 'cable' && advice.offers.length > 0) showCable(advice.offers[0]);
  } catch (error) {
    if (isWanted()) notify('error', `That could not be worked out: ${messageOf(error)}`);
  } finally {
    stopWatching();
    if (isWanted()) useAdvice.setState({ asking: null });
  }
}

/** One undo step. The trade stays on show after one of its own layouts is taken, as the others still hold. */
export function takeOffer(offer: Offer): void {
  const [trade, { result }] = [knownAdvice('trade'), useResult.getState()];
  edit((plan): Plan => showLayout(withUpgrade(plan, offer.change), undefined));
  if (result && trade?.offers.includes(offer)) remember(adviceOn('trade', result), trade);
  void (offer.isFastEnough ? adopt(offer.allocation) : runAllocator(offer.allocation));
}
