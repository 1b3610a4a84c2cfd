import { proxy } from 'comlink';
import { create } from 'zustand';
import { type Advice, type Offer, withUpgrade } from '../../allocate/explain/offer';
import { showLayout } from '../../plan/edits/layouts';
import { messageOf } from '../../plan/input-error';
import { type Plan, pointsById, sameProblem } from '../../plan/plan';
import type { SpeedQuestion } from '../../worker/planner';
import { currentPlan, edit, useDocument } from '../document/document';
import { notify } from '../view/notices';
import { goToPoint } from '../view/showing';
import { adopt, runAllocator } from './allocator';
import { PlannerLink } from './planner-link';
import { currentResult } from './result';

interface AdviceState {
  /** What has been worked out for the plan as it now is. */
  answers: Partial<Record<SpeedQuestion, Advice>>;
  asking: { question: SpeedQuestion } | null;
  progress: number;
}

export const useAdvice = create<AdviceState>(() => ({ answers: {}, asking: null, progress: 0 }));

/** A worker of its own, so that advice neither waits for the allocator nor cancels it. */
const adviser = new PlannerLink();

export function cancelAdvice(): void {
  adviser.cancel();
  useAdvice.setState({ asking: null });
}

useDocument.subscribe((now, before) => {
  if (sameProblem(now.plan, before.plan)) return;
  cancelAdvice();
  useAdvice.setState({ answers: {} });
});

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
  try {
    const advice = await adviser.ask(result.plan, (remote) =>
      remote.advise(question, result.allocation, proxy(listener)),
    );
    if (!advice || !isWanted()) return;
    useAdvice.setState(({ answers }) => ({ answers: { ...answers, [question]: advice } }));
    if (question === 'cable' && advice.offers.length > 0) showCable(advice.offers[0]);
  } catch (error) {
    if (isWanted()) notify('error', `That could not be worked out: ${messageOf(error)}`);
  } finally {
    if (isWanted()) useAdvice.setState({ asking: null });
  }
}

/** One undo step. The trade stays on show after one of its own layouts is taken, as the others still hold. */
export function takeOffer(offer: Offer): void {
  const { trade } = useAdvice.getState().answers;
  edit((plan): Plan => showLayout(withUpgrade(plan, offer.change), undefined));
  if (trade?.offers.includes(offer)) useAdvice.setState({ answers: { trade } });
  void (offer.isFastEnough ? adopt(offer.allocation) : runAllocator(offer.allocation));
}
