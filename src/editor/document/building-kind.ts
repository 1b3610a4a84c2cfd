import { DEFAULT_SLAB, slabOf } from '../../plan/catalogues/materials';
import { withoutUndefined } from '../../plan/edits/change';
import { withFloor } from '../../plan/edits/floor-area';
import { applyPreset, slabFor } from '../../plan/edits/presets';
import type { BuildingKind, Plan } from '../../plan/plan';
import { inThisCountry } from './country';
import { currentPlan, edit } from './document';
import { suitFillTo } from './usual-fill';

/** Floors that had the usual slab of the old kind get that of the new: a house's are timber. */
function asKind(plan: Plan, name: BuildingKind): Plan {
  const next = withFloor(applyPreset(plan, name));
  const [was, material] = [slabFor(plan), slabFor(next)];
  if (!next.floors || was === material) return next;
  return {
    ...next,
    floors: next.floors.map((floor) =>
      slabOf(floor) === (was ?? DEFAULT_SLAB) ? withoutUndefined({ ...floor, material }) : floor,
    ),
  };
}

export function chooseKind(name: BuildingKind): void {
  edit(inThisCountry((plan) => asKind(plan, name)));
  suitFillTo(currentPlan());
}
