import { floorNotes, importBuilding } from '../../formats/apply-import';
import { hasWalls, type Imported, takenBy } from '../../formats/imported';
import type { Target } from '../../formats/place-floors';
import { applyPreset, type PresetName } from '../../plan/edits/presets';
import { messageOf } from '../../plan/input-error';
import { blankPlan, isBlank } from '../../plan/plan';
import { inThisCountry, newPlanHere } from '../document/country';
import { currentPlan, edit } from '../document/document';
import { showFloor } from '../document/floor';
import { suitFillTo } from '../document/usual-fill';
import { startPlan } from '../library/plans';
import { pickTool } from '../tools/toolbox';
import { fitPlan } from '../view/navigation';
import { notify } from '../view/notices';
import { showDialog } from '../view/view';
import { hasPicturesToDraw, withDrawnPictures } from './project-pictures';

/** One undo step, in the open plan or in a new one. Without a preset the plan keeps its settings. Returns whether it was done. */
export function finishImport(imported: Imported, into: Target | 'new plan', preset?: PresetName): boolean {
  if (hasPicturesToDraw(imported)) {
    showDialog(null);
    notify('info', 'Drawing the pictures…');
    void withDrawnPictures(imported).then((ready) => addToPlan(ready, into, preset));
    return true;
  }
  return addToPlan(imported, into, preset);
}

function addToPlan(imported: Imported, into: Target | 'new plan', preset?: PresetName): boolean {
  try {
    const intoNewPlan = into === 'new plan';
    const open = currentPlan();
    const target = intoNewPlan ? newPlanHere(open, imported.name, preset) : open;
    const name = isBlank(target) && target.name === blankPlan().name ? imported.name : target.name;
    const located = preset ? inThisCountry((now) => applyPreset(now, preset))(target) : target;
    const plan = importBuilding({ ...located, name }, imported, preset, intoNewPlan ? {} : into);
    showDialog(null);
    pickTool('select');
    if (intoNewPlan) startPlan(target);
    edit(() => plan);
    if (!intoNewPlan && into.asNewFloor) showFloor(plan.floors?.at(-1)?.id);
    suitFillTo(plan);
    fitPlan();
    const skipped =
      imported.skipped.length > 0 ? `Skipped ${imported.skipped.join('; ')}.` : 'Nothing was skipped.';
    const floor = hasWalls(imported) ? floorNotes(target, plan) : [];
    notify('info', [`Imported ${takenBy(imported)}.`, skipped, ...floor].join(' '));
    return true;
  } catch (error) {
    notify('error', `Could not import. ${messageOf(error)}`);
    return false;
  }
}
