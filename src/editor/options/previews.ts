import type { Remote } from 'comlink';
import type { Assessment } from '../../assess/assessment';
import type { Layout } from '../../assess/draft';
import type { Planner } from '../../library/sessions/planner';
import { featuredOf } from '../../options/choice';
import type { Option } from '../../options/option';
import { planOf } from '../../options/option';
import { floorOf } from '../../plan/floors';
import type { Plan } from '../../plan/plan';
import type { MapArea } from '../../radio/floor-regions';
import type { QuotedOptions } from '../../words/option-words';
import { quoteOf } from '../../words/option-words';
import type { Derivation } from '../derived/cache';
import { derive, known } from '../derived/cache';
import { currentPlan } from '../document/document';
import { numberAfresh } from '../document/numbering';
import { notify } from '../view/notices';
import { overlaysFor, usePreferences } from '../view/preferences';
import type { Preview } from '../view/view';
import { useView } from '../view/view';
import { editAnswered } from '../workers/allocator';
import { PlannerLink } from '../workers/planner-link';
import { currentResult } from '../workers/result';
import { ignoreFailure } from '../workers/task';
import type { Offer } from './offer';
import { hasOptions, offerFor, seekOptions } from './offer';

const link = new PlannerLink();
let queue: Promise<unknown> = Promise.resolve();

/** About another plan than the open one. Each question waits its turn, since one about the next plan would end it. */
export function askAside<T>(plan: Plan, question: (remote: Remote<Planner>) => Promise<T>): Promise<T> {
  const done = queue.then(() => link.ask(plan, question));
  queue = done.catch(ignoreFailure);
  return done;
}

/** Where the signal map is on show. */
function mappedArea(plan: Plan): MapArea | undefined {
  const { heat, outdoors } = overlaysFor(plan, usePreferences.getState());
  return heat ? { floor: floorOf(plan, useView.getState())?.id, outdoors } : undefined;
}

export function previewFor(plan: Plan, layout: Layout): Promise<Preview | null> {
  const [{ allocation, faults, isByHand }, area] = [layout, mappedArea(plan)];
  return askAside(plan, async (remote) => {
    const answer = await remote.answer({ allocation, faults }, isByHand);
    const settled = await remote.settle(layout);
    const heat = area ? await remote.heat(allocation.aps, area) : null;
    return settled && { ...answer, draft: settled.draft ?? answer.draft, floor: settled.floor, heat, plan };
  });
}

export const previewOf = ({ base }: Offer, option: Option): Derivation<Preview> => ({
  name: 'preview',
  from: [base],
  variant: JSON.stringify([option.price, option.perHostMbps, mappedArea(base)]),
  most: 24,
  work: () => {
    const { allocation, ...plan } = planOf(base, option);
    return previewFor(plan, { allocation, faults: [], isByHand: false });
  },
});

/** Then an option is numbered from 1: gaps would have an installer look for APs that are not there. */
const isOnPaperOnly = (): boolean => !currentPlan().layouts?.length && !currentPlan().signalReadings?.length;

let pointedAt: Option | null = null;

/** Draws an option in place of the layout, as soon as it is ready. Null ends that. */
export function previewOption(offer: Offer, option: Option | null): void {
  pointedAt = option;
  if (!option) useView.setState({ preview: null });
  else
    derive(previewOf(offer, option)).then((preview) => {
      if (pointedAt !== option) return;
      if (preview && isOnPaperOnly()) numberAfresh(preview.allocation.aps);
      useView.setState({ preview });
    }, ignoreFailure);
}

/** One undo step, to exactly this layout. */
export function takeOption(offer: Offer, option: Option): void {
  const { settings, points } = planOf(offer.base, option);
  const { floor: _, heat: __, ...answer } = known(previewOf(offer, option)) ?? {};
  previewOption(offer, null);
  if (settings.wifi?.minMbps !== currentPlan().settings.wifi?.minMbps && settings.wifi?.minMbps === undefined)
    notify('info', 'This option is slower than you asked for, so that speed is no longer required.');
  // The settings are always another object, as the layout may be all that changes.
  editAnswered(
    { ...currentPlan(), settings: { ...settings }, points, ...(isOnPaperOnly() && { apLabels: [] }) },
    { allocation: option.allocation, faults: [] },
    'draft' in answer ? answer : undefined,
  );
}

/** Undefined for a layout that has no options. */
export async function quotedOptionsNow(shown: Assessment): Promise<QuotedOptions | undefined> {
  const result = currentResult();
  if (!result || !hasOptions(result)) return undefined;
  await seekOptions(result);
  const offer = offerFor(result);
  if (!offer?.front.length) return undefined;
  const previews = await Promise.all(
    featuredOf(offer.base, offer.front).map(({ option }) => derive(previewOf(offer, option))),
  );
  return quoteOf(
    offer.base,
    offer.front,
    previews.map((preview) => preview?.floor ?? {}),
    shown,
    result.plan,
  );
}
