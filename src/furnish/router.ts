import { addPoints } from '../plan/edits/add';
import { editFloor } from '../plan/edits/floors';
import { indoors, offWalls } from '../plan/edits/off-walls';
import type { Place } from '../plan/floors';
import type { Plan } from '../plan/plan';

/** A wired socket at this place or, if it is on a wall, just inside it. */
export const withRouter = (plan: Plan, { x, y, floor }: Place): Plan =>
  editFloor(plan, floor, (view) =>
    addPoints(view, [{ ...indoors(view, offWalls(view, { x, y })), battery: { cost: 1, gateway: true } }]),
  );
