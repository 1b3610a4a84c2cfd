import { floorOf, floorView } from '../../plan/floors';
import { sameContents } from '../../plan/patch';
import { activeLayoutOf, type Floor, type Plan, pointsById } from '../../plan/plan';
import { refsOf } from '../../plan/refs';
import { useView } from '../view/view';
import { currentPlan } from './document';
import { showFloor } from './floor';

function floorsWithChangedAps(before: Plan, after: Plan): Set<Floor | undefined> {
  if (before.activeLayout !== after.activeLayout) return new Set();
  const [old, now] = [before, after].map((plan) => new Set(activeLayoutOf(plan)?.aps));
  const changed = [...old, ...now].filter((ap) => old.has(ap) !== now.has(ap));
  return new Set(
    changed.flatMap((ap) => pointsById(after).get(ap.point) ?? []).map((p) => floorOf(after, p)),
  );
}

/** The floors of `after` on which its difference from `before` can be seen. */
function changedFloors(before: Plan, after: Plan): Floor[] {
  const { floors = [] } = after;
  const old = before.floors;
  if (!old) {
    const known = new Set(refsOf(before));
    const added = floors.filter(({ id }) => !refsOf(floorView(after, id)).some((ref) => known.has(ref)));
    return added.slice(-1);
  }
  if (old.length !== floors.length || floors.some(({ id }, storey) => id !== old[storey].id))
    return floors.filter(({ id }) => !old.some((floor) => floor.id === id));
  const withAps = floorsWithChangedAps(before, after);
  return floors.filter((floor, storey) => {
    const [was, is] = [floorView(before, floor.id), floorView(after, floor.id)];
    return (
      !sameContents(was, is) ||
      was.underlay !== is.underlay ||
      floor.name !== old[storey].name ||
      floor.material !== old[storey].material ||
      withAps.has(floor)
    );
  });
}

/** Undoes or redoes, and goes to the floor that this changed: nothing should happen out of sight. */
export function showingTheChange(travel: () => void): void {
  const before = currentPlan();
  travel();
  const after = currentPlan();
  const changed = changedFloors(before, after);
  const shown = floorOf(after, useView.getState());
  if (shown && changed.length > 0 && !changed.includes(shown)) showFloor(changed[0].id);
}
