import { addFoundRooms } from '../../plan/edits/find-rooms';
import { addOutlines, withFloor } from '../../plan/edits/floor-area';
import { editFloor } from '../../plan/edits/floors';
import type { Plan } from '../../plan/plan';
import { type Imported, partsOf } from '../imported';

/** `floorIds` are where the import's parts went. Rooms leave out what is not enclosed, so a floor area goes with them. */
export const withImportedRooms = (plan: Plan, imported: Imported, floorIds: (string | undefined)[]): Plan =>
  partsOf(imported).reduce(
    (now, { rooms }, i) =>
      rooms ? editFloor(now, floorIds[i], (view) => addFoundRooms(withFloor(view), rooms)) : now,
    plan,
  );

/** A plan with no rule for its floor gets one only along with rooms. */
export const withImportedOutlines = (
  plan: Plan,
  imported: Imported,
  floorIds: (string | undefined)[],
): Plan =>
  partsOf(imported).reduce(
    (now, { rooms, outlines = [] }, i) =>
      rooms || plan.settings.coverage !== undefined ? addOutlines(now, floorIds[i], outlines) : now,
    plan,
  );
