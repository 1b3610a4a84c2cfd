import { floorOf } from '../../plan/floors';
import { currentPlan, useDocument } from '../document/document';
import { overlaysFor, usePreferences } from '../view/preferences';
import { useView } from '../view/view';
import { currentResult, useResult } from '../workers/result';
import { ignoreFailure } from '../workers/task';
import type { Derivation } from './cache';
import { derive, forgetDerived, isAsked, useDerived } from './cache';
import { mapsOf, mendOf, settledOf } from './of-layout';
import { pictureOf } from './pictures';
import { comparisonDue } from './readings';

const floorOnShow = (): string | undefined => floorOf(currentPlan(), useView.getState())?.id;

/** Nothing is asked of a layout until it has settled, so that a drag's steps never wait. */
function wantedOfLayout(): (Derivation<unknown> | undefined)[] {
  const [result, { task }] = [currentResult(), useResult.getState()];
  if (!result || task === 'allocating' || task === 'following') return [];
  const { draft, plan } = result;
  const maps = mapsOf(result, floorOnShow(), overlaysFor(plan, usePreferences.getState()));
  return [
    draft.isValid || draft.isByHand ? undefined : mendOf(result),
    ...Object.values(maps),
    draft.aps.length > 0 ? settledOf(result) : undefined,
  ];
}

function deriveWhatIsOnShow(): void {
  for (const wanted of [pictureOf(currentPlan(), floorOnShow()), ...wantedOfLayout(), comparisonDue()])
    if (wanted && !isAsked(wanted)) derive(wanted).catch(ignoreFailure);
}

/** Keeps the cache filled with what the screen shows. Exports and advice ask for their own. */
export function followDerived(): void {
  useDocument.subscribe((now, before) => now.opened !== before.opened && forgetDerived());
  useView.subscribe(
    (now, before) => (now.floor !== before.floor || now.tab !== before.tab) && deriveWhatIsOnShow(),
  );
  for (const store of [useDocument, useResult, usePreferences, useDerived])
    store.subscribe(deriveWhatIsOnShow);
}
