import { wiredToday } from '../../plan/cables';
import { asKind } from '../../plan/edits/building-kind';
import { changeSettings } from '../../plan/edits/change';
import { showLayout } from '../../plan/edits/layouts';
import { addOwnedLayout, withRouters } from '../../plan/edits/owned';
import { hasHosts, ownedLayoutOf } from '../../plan/plan';
import { newPlanHere } from '../document/country';
import { currentPlan, edit } from '../document/document';
import { askWhereInternetIs } from '../guide/guide';
import { useSaving } from '../storage/autosave';
import { HOME_NAME, startPlan } from '../storage/plans';
import { pickTool } from '../tools/toolbox';
import { notify } from '../view/notices';
import { useView } from '../view/view';

/** On the user's own building if that is open, and else on a new plan of a home. */
export function startImproving(): void {
  const plan = currentPlan();
  const isOwnBuilding = !useSaving.getState().slot?.untouched && plan.settings.radio.model === 'multi-wall';
  useView.setState({ tab: 'Answer' });
  if (!isOwnBuilding) {
    const home = changeSettings(asKind(newPlanHere(plan, HOME_NAME), 'home'), { kindIsGuess: undefined });
    startPlan(addOwnedLayout(home), true);
    return;
  }
  if (ownedLayoutOf(plan)) return;
  const known = plan.layouts?.find(({ isOwned }) => isOwned);
  edit((now) => (known ? showLayout(now, known.id) : withRouters(addOwnedLayout(now))));
  if (known || !hasHosts(plan)) return;
  pickTool('ap');
  notify('info', 'Now place the nodes that you have. The planned network is kept, as "Automatic layout".');
}

/** On the wired socket if there is one, and else where the user then clicks. */
export function placeRouter(): void {
  if (wiredToday(currentPlan()).length > 0) edit(withRouters);
  else askWhereInternetIs();
}
