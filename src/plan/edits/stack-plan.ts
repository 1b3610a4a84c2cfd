import { materialsInUse } from '../catalogues/materials';
import { entryFor, realLossDb } from '../catalogues/wall-losses';
import { floorViews } from '../floors';
import type { Plan } from '../plan';
import { addContents } from './add';
import { addFloor, asBuilding, editFloor, withoutFloors } from './floors';
import { changeRadio } from './radio';

/** Puts the floors of another plan on top. Its settings and layouts stay behind, but for materials that are new here. */
export function withFloorsOf(plan: Plan, other: Plan): Plan {
  const stacked = floorViews(other).reduce((now: Plan, view, storey) => {
    const name = other.floors?.[storey].name ?? other.name;
    const isTaken = asBuilding(now).floors.some((floor) => floor.name === name);
    const building = addFloor(now, isTaken ? {} : { name });
    return editFloor(building, building.floors.at(-1)?.id, (empty) => ({
      ...addContents(empty, withoutFloors(view)),
      underlay: view.underlay,
    }));
  }, plan);
  const known = plan.settings.radio.wallLossDb ?? {};
  const newcomers = materialsInUse(other).filter(
    (name) => !Object.hasOwn(known, name) && Object.hasOwn(other.settings.radio.wallLossDb ?? {}, name),
  );
  if (newcomers.length === 0) return stacked;
  const losses = newcomers.map((name) => [name, entryFor(plan, name, realLossDb(other, name))]);
  return changeRadio(stacked, { wallLossDb: { ...known, ...Object.fromEntries(losses) } });
}
