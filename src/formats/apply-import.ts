import { areaOf } from '../geometry/polygon';
import { roundVec } from '../geometry/vec';
import { addedBy, addPoints, addWalls, idSource } from '../plan/edits/add';
import { changeSettings } from '../plan/edits/change';
import { addFloorArea, withFloor } from '../plan/edits/floor-area';
import { addLayout } from '../plan/edits/layouts';
import { applyPreset, applyPresetRadio, type PresetName } from '../plan/edits/presets';
import { InputError } from '../plan/input-error';
import { listedLossDb, materialsInUse, OPEN, wallLossDb } from '../plan/materials';
import type { Plan, PlanPoint } from '../plan/plan';
import { countOf } from '../plan/refs';
import { parsePlan } from '../plan/schema';
import { powerForRange } from '../plan/signal';
import { formatArea } from '../plan/units';
import type { Imported } from './imported';

/** A material that the plan already uses with another loss keeps it, and the newcomer gets a name of its own. */
function withWalls(plan: Plan, { walls, wallLossDb: losses }: Imported): Plan {
  const { radio } = plan.settings;
  const inUse = new Set([OPEN, ...materialsInUse(plan)]);
  const given = new Map(Object.entries(losses ?? {}));
  const nameOf = (material: string): string => {
    const loss = given.get(material);
    return loss !== undefined && inUse.has(material) && wallLossDb(radio, material) !== loss
      ? `${material} (${loss} dB)`
      : material;
  };
  const next = addWalls(
    plan,
    walls.map((wall) => ({ ...wall, material: nameOf(wall.material) })),
  );
  const unlisted = materialsInUse(next)
    .filter((name) => listedLossDb(radio, name) === undefined)
    .map((name) => [name, wallLossDb(radio, name)]);
  const model = given.size > 0 ? 'multi-wall' : radio.model;
  if (model === 'wall-count') return next;
  const table = Object.fromEntries([...unlisted, ...[...given].map(([name, loss]) => [nameOf(name), loss])]);
  return changeSettings(next, { radio: { ...radio, model, wallLossDb: { ...radio.wallLossDb, ...table } } });
}

function withPoints(plan: Plan, { points }: Imported): Plan {
  const used = new Set(plan.points.map(({ id }) => id));
  const keepsId = points.map(({ id }) => id !== undefined && !used.has(id) && used.add(id).size > 0);
  const nextId = idSource({ ...plan, points: [...used].map((id) => ({ id, x: 0, y: 0 })) }, 'points');
  const added = points.map(({ id, ...point }, i): PlanPoint => {
    const name = point.name ?? (keepsId[i] ? undefined : id);
    return { id: keepsId[i] && id ? id : nextId(), ...point, ...(name && { name }), ...roundVec(point) };
  });
  return added.length > 0 ? { ...plan, points: [...plan.points, ...added] } : plan;
}

/** Each gets the range whose power is nearest its own, or the greatest. */
function withExisting(plan: Plan, { existing = [] }: Imported): Plan {
  if (existing.length === 0) return plan;
  const { ranges, radio } = plan.settings;
  const next = addPoints(
    plan,
    existing.map(({ powerDbm: _, ...point }) => point),
  );
  const aps = addedBy(plan, next).points.map(({ id }, i) => {
    const gap = (range: number): number =>
      Math.abs(powerForRange(radio, range) - (existing[i].powerDbm ?? 1000));
    return { point: id, range: ranges.toSorted((a, b) => gap(a) - gap(b))[0] };
  });
  return addLayout(next, 'Existing APs', aps);
}

export function applyImport(plan: Plan, imported: Imported): Plan {
  const bringsRealRadio =
    imported.wallLossDb && countOf(plan) === 0 && plan.settings.radio.model === 'wall-count';
  const start = bringsRealRadio ? applyPresetRadio(plan, 'office') : plan;
  const joined = withExisting(withPoints(withWalls(start, imported), imported), imported);
  const next = imported.underlay ? { ...joined, underlay: imported.underlay } : joined;
  try {
    parsePlan(next);
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`The import would make a plan that cannot be saved: ${error.message}`)
      : error;
  }
  return next;
}

/** An import for a real building: under the preset if one is given, and with a floor if the plan has a rule for it. */
export function importBuilding(plan: Plan, imported: Imported, preset?: PresetName): Plan {
  const next = applyImport(preset ? applyPreset(plan, preset) : plan, imported);
  if (next.settings.coverage === undefined) return next;
  return next.rooms.length === 0 ? withFloor(next) : addFloorArea(next, addedBy(plan, next).walls);
}

/** Says what the coverage rule will hold of, as the floor area is a guess. */
export function floorNotes(before: Plan | undefined, { rooms, settings, units = 'm' }: Plan): string[] {
  if (settings.coverage === undefined) return [];
  if (rooms.length === 0) return ['The plan has no floor yet, so its coverage rule holds of nothing.'];
  const added = rooms.slice(0, rooms.length - (before?.rooms.length ?? 0));
  const area = added.reduce((sum, { polygon }) => sum + areaOf(polygon), 0);
  return added.length > 0 ? [`Added a floor area of ${formatArea(area, units)}.`] : [];
}
