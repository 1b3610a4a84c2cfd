import { applyImport } from '../formats/apply-import';
import { type Imported, takenBy } from '../formats/imported';
import { applyPresetRadio, isFresh } from '../plan/edits/presets';
import { messageOf } from '../plan/input-error';
import { blankLike, blankPlan, isBlank } from '../plan/plan';
import { currentPlan, edit } from './document';
import { startPlan } from './library/plans';
import { fitPlan } from './navigation';
import { notify } from './notices';
import { pickTool } from './tools/toolbox';
import { showDialog } from './view';

/** One undo step, in the open plan or in a new one. Returns whether it was done. */
export function finishImport(imported: Imported, intoNewPlan: boolean): boolean {
  try {
    const open = currentPlan();
    const target = intoNewPlan ? blankLike(open, imported.name) : open;
    const name = isBlank(target) && target.name === blankPlan().name ? imported.name : target.name;
    // A real building is planned in real units, unless the user has already chosen settings.
    const plan = applyImport(
      { ...(isFresh(target) ? applyPresetRadio(target, 'office') : target), name },
      imported,
    );
    showDialog(null);
    pickTool('select');
    if (intoNewPlan) startPlan(target);
    edit(() => plan);
    fitPlan();
  } catch (error) {
    notify('error', `Could not import. ${messageOf(error)}`);
    return false;
  }
  const skipped =
    imported.skipped.length > 0 ? `Skipped ${imported.skipped.join('; ')}.` : 'Nothing was skipped.';
  notify('info', `Imported ${takenBy(imported)}. ${skipped}`);
  return true;
}
