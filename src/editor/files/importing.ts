import { type Imported, takenBy } from '../../formats/imported';
import { levelIn } from '../../formats/levels';
import { importBuilding } from '../../formats/merging/apply-import';
import type { Target } from '../../formats/merging/place-floors';
import { applyPreset } from '../../plan/edits/presets';
import { messageOf } from '../../plan/input-error';
import type { BuildingKind } from '../../plan/plan';
import { isBlank, type Plan } from '../../plan/plan';
import { inThisCountry, newPlanHere } from '../document/country';
import { currentPlan, edit, editChecked, useDocument } from '../document/document';
import { showFloor } from '../document/floor';
import { suitFillTo } from '../document/usual-fill';
import { hasDefaultName, startPlan } from '../storage/plans';
import { pickTool } from '../tools/toolbox';
import { fitPlan } from '../view/navigation';
import { dismissNotice, notify, useNotices } from '../view/notices';
import { showDialog } from '../view/view';
import { importInWorker, isLargeImport } from './large-import';
import { hasPicturesToDraw, withDrawnPictures } from './project-pictures';

const IMPORTING = 'Importing…';

type Into = Target | 'new plan';

/**
 * One undo step, in the open plan or in a new one. Without a preset the plan keeps its settings. Returns whether it
 * was done or, if it takes a while, begun.
 */
export function finishImport(imported: Imported, into: Into, preset?: BuildingKind): boolean {
  try {
    const { base, start, target } = importStartFor(imported, into, preset);
    if (hasPicturesToDraw(imported) || isLargeImport(start, imported)) {
      showDialog(null);
      importSlowly(imported, into, preset).catch(refuse);
    } else {
      const plan = importBuilding(start, imported, preset, target);
      showDialog(null);
      show(imported, into, base, plan, () => edit(() => plan));
    }
    return true;
  } catch (error) {
    refuse(error);
    return false;
  }
}

const refuse = (error: unknown): void => notify('error', `Could not import. ${messageOf(error)}`);

/** `base` is the plan that an undo goes back to, and `start` the same with its new name and country. */
function importStartFor(
  imported: Imported,
  into: Into,
  preset?: BuildingKind,
): { base: Plan; start: Plan; target: Target } {
  const base = into === 'new plan' ? newPlanHere(currentPlan(), imported.name, preset) : currentPlan();
  const name = isBlank(base) && hasDefaultName(base) ? imported.name : base.name;
  const located = preset ? inThisCountry((now) => applyPreset(now, preset))(base) : base;
  return { base, start: { ...located, name }, target: into === 'new plan' ? {} : into };
}

/** It is worked out again if the plan is edited meanwhile, and makes a new plan if another has been opened. */
async function importSlowly(read: Imported, wanted: Into, preset?: BuildingKind): Promise<void> {
  const { opened } = useDocument.getState();
  const destination = (): Into => (useDocument.getState().opened === opened ? wanted : 'new plan');
  notify('info', IMPORTING);
  try {
    const imported = hasPicturesToDraw(read) ? await withDrawnPictures(read) : read;
    // The dialog has told of all the rest.
    const undrawn = imported.skipped.slice(read.skipped.length);
    if (undrawn.length > 0) notify('error', `Skipped ${undrawn.join('; ')}.`);
    for (;;) {
      const into = destination();
      const { base, start, target } = importStartFor(imported, into, preset);
      const plan = await importInWorker(start, imported, preset, target);
      if (into === 'new plan' || currentPlan() === base)
        return show(imported, into, base, plan, () => editChecked(plan));
    }
  } finally {
    for (const { id, text } of useNotices.getState().notices) if (text === IMPORTING) dismissNotice(id);
  }
}

function show(imported: Imported, into: Into, base: Plan, plan: Plan, makeEdit: () => void): void {
  pickTool('select');
  if (into === 'new plan') startPlan(base);
  makeEdit();
  if (into !== 'new plan' && into.asNewFloor) showFloor(plan.floors?.at(-1)?.id, true);
  // The router is seldom in the basement.
  else if (isBlank(base))
    showFloor(plan.floors?.find(({ name = '' }) => (levelIn(name)?.level ?? 0) >= 0)?.id);
  suitFillTo(plan);
  fitPlan();
  notify('info', `Imported ${takenBy(imported)}.`);
}
