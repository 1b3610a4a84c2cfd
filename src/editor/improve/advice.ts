import type { AssessedAdvice, Counsel, Standing } from '../../assess/counsel';
import { showLayout } from '../../plan/edits/layouts';
import { originalOf, withChanges } from '../../plan/edits/owned';
import { InputError } from '../../plan/input-error';
import { pointsById } from '../../plan/plan';
import { arrowsOf } from '../../scene/arrows';
import type { Derivation } from '../derived/cache';
import { derive, problemParts } from '../derived/cache';
import { edit } from '../document/document';
import { showFloor } from '../document/floor';
import { askAside, previewFor } from '../options/previews';
import type { Preview } from '../view/view';
import { useView } from '../view/view';
import { planner } from '../workers/planner-link';
import type { Result } from '../workers/result';
import { currentResult, labelledPlan } from '../workers/result';
import { ignoreFailure } from '../workers/task';

export const counselFor = ({ plan, allocation }: Result): Derivation<Counsel> => ({
  name: 'counsel',
  from: [allocation.aps],
  work: async () =>
    currentResult()?.allocation.aps === allocation.aps
      ? planner.ask(plan, (remote) => remote.advise())
      : null,
});

/** Of the layout that the user began with. Undefined until a step has been applied. */
export function originalStandingFor({ plan }: Result): Derivation<Standing> | undefined {
  const original = originalOf(plan);
  const then = showLayout(plan, original?.id);
  return (
    original && {
      name: 'original',
      from: problemParts(then),
      work: () => askAside(then, (remote) => remote.standing()),
    }
  );
}

let pointedAt: AssessedAdvice | null = null;
let pointedOn: string | undefined;

/** Draws the map as it would be, with an arrow for each move. Null ends that. */
export function previewAdvice(advice: AssessedAdvice | null): void {
  if (advice && advice === pointedAt && pointedOn === useView.getState().floor) return;
  [pointedAt, pointedOn] = [advice, useView.getState().floor];
  if (!advice) {
    useView.setState({ preview: null });
    return;
  }
  const before = labelledPlan();
  const plan = withChanges(before, advice.changes);
  const { floor } = useView.getState();
  const preview: Derivation<Preview> = {
    name: 'advised',
    from: [advice, floor],
    work: () => previewFor(plan, { allocation: advice.allocation, faults: [], isByHand: true }),
  };
  derive(preview).then(
    (found) =>
      found &&
      pointedAt === advice &&
      useView.setState({ preview: { ...found, arrows: arrowsOf(before, advice.changes) } }),
    ignoreFailure,
  );
}

/** One undo step. The floor where the node now stands comes into view. */
export function applyAdvice({ changes }: AssessedAdvice): void {
  previewAdvice(null);
  const plan = withChanges(labelledPlan(), changes);
  edit(() => plan);
  const last = changes[changes.length - 1];
  if (plan.floors) showFloor(pointsById(plan).get(last.kind === 'move' ? last.to : last.point)?.floor);
}

/** For the report. */
export async function ownerFactsNow(): Promise<{ counsel: Counsel; original?: Standing }> {
  const result = currentResult();
  const counsel = result && (await derive(counselFor(result)));
  if (!result || !counsel) throw new InputError('The layout changed meanwhile. Try again.');
  const original = originalStandingFor(result);
  return { counsel, original: (original && (await derive(original))) ?? undefined };
}
