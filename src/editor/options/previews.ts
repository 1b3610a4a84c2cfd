import type { Assessment } from '../../assess/assessment';
import { featuredOf } from '../../options/choice';
import type { Option } from '../../options/front';
import { planOf } from '../../options/front';
import { floorOf } from '../../plan/floors';
import type { QuotedOptions } from '../../words/option-words';
import { quoteOf } from '../../words/option-words';
import type { Derivation } from '../derived/cache';
import { derive, known } from '../derived/cache';
import { currentPlan } from '../document/document';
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
/** Each option has a plan of its own, and a question about one would end the work on another. */
let queue: Promise<unknown> = Promise.resolve();

export function previewOf({ base }: Offer, option: Option): Derivation<Preview> {
  const { heat: isMapped, outdoors } = overlaysFor(base, usePreferences.getState());
  const area = { floor: floorOf(base, useView.getState())?.id, outdoors };
  const { allocation, price, perHostMbps } = option;
  const work = async (): Promise<Preview | null> => {
    const { allocation: _, ...plan } = planOf(base, option);
    const layout = { allocation, faults: [], isByHand: false };
    const answer = await link.ask(plan, (remote) => remote.answer({ allocation, faults: [] }));
    const settled = await link.ask(plan, (remote) => remote.settle(layout));
    const heat = isMapped ? await link.ask(plan, (remote) => remote.heat(allocation.aps, area)) : null;
    return settled && { ...answer, draft: settled.draft ?? answer.draft, floor: settled.floor, heat, plan };
  };
  return {
    name: 'preview',
    from: [base],
    variant: `${price} ${perHostMbps} ${isMapped && `${area.floor} ${outdoors}`}`,
    most: 24,
    work: () => {
      const done = queue.then(work);
      queue = done.catch(ignoreFailure);
      return done;
    },
  };
}

let pointedAt: Option | null = null;

/** Draws an option in place of the layout, as soon as it is ready. Null ends that. */
export function previewOption(offer: Offer, option: Option | null): void {
  pointedAt = option;
  if (!option) useView.setState({ preview: null });
  else
    derive(previewOf(offer, option)).then(
      (preview) => pointedAt === option && useView.setState({ preview }),
      ignoreFailure,
    );
}

/** One undo step, to exactly this layout. */
export function takeOption(offer: Offer, option: Option): void {
  const { settings, points } = planOf(offer.base, option);
  const { floor: _, heat: __, ...answer } = known(previewOf(offer, option)) ?? {};
  previewOption(offer, null);
  // The settings are always another object, as the layout may be all that changes.
  editAnswered(
    { ...currentPlan(), settings: { ...settings }, points },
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
  );
}
