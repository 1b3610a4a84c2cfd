import { parseJsonText, writePlanJson } from '../../formats/plan-files/plan-json';
import { centreOf } from '../../geometry/box';
import { minus, type Vec } from '../../geometry/vec';
import { addContents, addedBy } from '../../plan/edits/add';
import { withoutFloors } from '../../plan/edits/floors';
import { moveContents } from '../../plan/edits/transform';
import { floorOf, floorView } from '../../plan/floors';
import { blankPlan, boundsOf, type Contents } from '../../plan/plan';
import { countOf, withCarried } from '../../plan/refs';
import { parsePlan } from '../../plan/schema';
import { gridStep } from '../../scene/camera';
import { addAndSelect } from '../tools/adding';
import { snapToGrid } from '../tools/snap';
import { pickTool } from '../tools/toolbox';
import { selected, useView } from '../view/view';
import { currentPlan, useDocument } from './document';
import { currentFloor, currentStorey } from './floor';

/** Menus cannot read the system clipboard without asking, so the last copy is kept here too. */
let lastCopy: string | null = null;

/** The floors of the open plan that have the last copy where it was taken. Any other gets it in that same place. */
let holders: { opened: object; floors: Set<string | undefined> } | undefined;

const shownFloorId = (): string | undefined => floorOf(currentPlan(), useView.getState())?.id;

function goesInPlace(text: string | null): boolean {
  if (text?.replaceAll('\r', '') !== lastCopy || holders?.opened !== useDocument.getState().opened)
    return false;
  const { floors } = currentPlan();
  // A copy from before there were floors is the first floor's.
  const holds =
    holders.floors.has(shownFloorId()) || (currentStorey() === 0 && holders.floors.has(undefined));
  return floors !== undefined && !holds;
}

export const hasCopy = (): boolean => lastCopy !== null;

/** The selection as the text of a plan, so that it also pastes into another tab. */
export function copySelection(): string | null {
  if (countOf(selected()) === 0) return null;
  lastCopy = writePlanJson({
    ...blankPlan('Copy'),
    ...withoutFloors(withCarried(currentFloor(), selected())),
  });
  holders = { opened: useDocument.getState().opened, floors: new Set([shownFloorId()]) };
  return lastCopy;
}

function place(contents: Contents, centre: Vec | null): void {
  const bounds = boundsOf(contents);
  if (!bounds) return;
  const step = gridStep(useView.getState().camera, currentFloor().units);
  // A copy of a room goes beside it: on top, each would carry the other's points away.
  const aside =
    contents.rooms.length > 0 ? { x: bounds.maxX - bounds.minX, y: 0 } : { x: 2 * step, y: 2 * step };
  const offset = centre ? snapToGrid(minus(centre, centreOf(bounds)), step) : aside;
  pickTool('select');
  addAndSelect((plan) => {
    const added = addContents(plan, contents);
    return moveContents(added, addedBy(plan, added), offset.x === 0 && offset.y === 0 ? aside : offset);
  });
}

export const duplicateSelection = (): void => place(withCarried(currentFloor(), selected()), null);

/** Pastes at the pointer, or in place on another floor, so that stairs line up. Text that is no plan is ignored. */
export function paste(text = lastCopy): void {
  let contents: Contents;
  try {
    contents = withoutFloors(floorView(parsePlan(parseJsonText(text ?? '', 'The clipboard')), undefined));
  } catch {
    return;
  }
  if (goesInPlace(text)) {
    holders?.floors.add(shownFloorId());
    pickTool('select');
    addAndSelect((plan) => addContents(plan, contents));
  } else place(contents, useView.getState().pointer);
}
