import { parseJsonText, writePlanJson } from '../../formats/plan-files/plan-json';
import {
  type Box,
  boxAround,
  boxesOverlap,
  centreOf,
  extremesOf,
  growBox,
  heightOf,
  widthOf,
} from '../../geometry/box';
import { boxOfPolygon } from '../../geometry/polygon';
import { minus, plus, type Vec } from '../../geometry/vec';
import { addContents, addedBy } from '../../plan/edits/add';
import { withoutUndefined } from '../../plan/edits/change';
import { isFloorArea } from '../../plan/edits/floor-area';
import { withoutFloors } from '../../plan/edits/floors';
import { asPlainSocket } from '../../plan/edits/real-sockets';
import { moveContents } from '../../plan/edits/transform';
import { floorOf, floorView } from '../../plan/floors';
import { blankPlan, boundsOf, type Contents, type Room } from '../../plan/plan';
import { countOf, ON_WALL, withCarried } from '../../plan/refs';
import { parsePlan } from '../../plan/schema';
import { gridStep } from '../../scene/camera';
import { addAndSelect } from '../tools/adding';
import { snapToGrid } from '../tools/snap';
import { pickTool } from '../tools/toolbox';
import { fitPlan, isInView } from '../view/navigation';
import { selected, useView } from '../view/view';
import { currentPlan, useDocument } from './document';
import { currentFloor, currentStorey } from './floor';

const WAYS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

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

/** The nearest place beside a room that no other room has. On top of one, each would carry the other's points away. */
function freePlaceBeside(bounds: Box, [{ material }]: Room[]): Vec {
  const taken = currentFloor()
    .rooms.filter((room) => !isFloorArea(room))
    // A shared wall would take the copy's material.
    .map((room) => growBox(boxOfPolygon(room.polygon), room.material === material ? -ON_WALL : 0));
  const [width, height] = [widthOf(bounds) || 1, heightOf(bounds) || 1];
  for (let steps = 1; ; steps++)
    for (const [across, down] of WAYS) {
      const by = { x: across * steps * width, y: down * steps * height };
      const box = boxAround(extremesOf(bounds).map((corner) => plus(corner, by))) as Box;
      if (!taken.some((other) => boxesOverlap(box, other))) return by;
    }
}

/** A copy of a room has its sockets, but nobody has run a second cable or mounted a second AP. */
function withoutCopiedCables(contents: Contents): Contents {
  const isCopy = contents.rooms.some(({ id }) => currentPlan().rooms.some((room) => room.id === id));
  if (!isCopy) return contents;
  // A share of the head count is no part of its room.
  const own = contents.points.filter((point) => point.battery || !point.spread);
  const points = own.map(({ spread, ...rest }) =>
    asPlainSocket(spread ? withoutUndefined({ ...rest, hosts: undefined }) : rest),
  );
  return { ...contents, points };
}

function place(copied: Contents, centre: Vec | null): void {
  const contents = withoutCopiedCables(copied);
  const bounds = boundsOf(contents);
  if (!bounds) return;
  const step = gridStep(useView.getState().camera, currentFloor().units);
  const aside =
    contents.rooms.length > 0 ? freePlaceBeside(bounds, contents.rooms) : { x: 2 * step, y: 2 * step };
  const offset = centre ? snapToGrid(minus(centre, centreOf(bounds)), step) : aside;
  pickTool('select');
  addAndSelect((plan) => {
    const added = addContents(plan, contents);
    return moveContents(added, addedBy(plan, added), offset.x === 0 && offset.y === 0 ? aside : offset);
  });
  const placed = boundsOf(selected());
  if (placed && !centre && !extremesOf(placed).every(isInView)) fitPlan();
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
    addAndSelect((plan) => addContents(plan, withoutCopiedCables(contents)));
  } else place(contents, useView.getState().pointer);
}
