import type { OwnChoice } from '../../plan/edits/building-kind';
import { asKind, ownChoicesOf } from '../../plan/edits/building-kind';
import { changeSettings } from '../../plan/edits/change';
import { withFloor } from '../../plan/edits/floor-area';
import type { BuildingKind } from '../../plan/plan';
import { buildingKindOf } from '../../plan/plan';
import { listed } from '../../plan/words';
import { notify } from '../view/notices';
import { inThisCountry } from './country';
import { currentPlan, edit, useDocument } from './document';
import { suitFillTo } from './usual-fill';

const CHOICE_WORDS: Record<OwnChoice, string> = { fit: 'radio figures', kit: 'kit', price: 'price' };

const choose = (name: BuildingKind, kept?: OwnChoice[]): void =>
  edit(
    inThisCountry((plan) => changeSettings(withFloor(asKind(plan, name, kept)), { kindIsGuess: undefined })),
  );

/** What the user has fitted, chosen or priced stays, until they agree to lose it. */
export function chooseKind(name: BuildingKind): void {
  const own = ownChoicesOf(currentPlan());
  choose(name);
  suitFillTo(currentPlan());
  if (own.length === 0) return;
  const { opened } = useDocument.getState();
  notify('info', `Kept your own ${listed(own.map((choice) => CHOICE_WORDS[choice]))}.`, {
    label: 'Use the usual instead',
    perform: () =>
      useDocument.getState().opened === opened && choose(buildingKindOf(currentPlan()) ?? name, []),
  });
}
