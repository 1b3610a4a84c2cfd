import { areaOf } from '../../geometry/polygon';
import { roundVec } from '../../geometry/vec';
import {
  DEFAULT_MATERIAL,
  listedLossDb,
  materialsInUse,
  OPEN,
  wallLossDb,
} from '../../plan/catalogues/materials';
import { addsUp, entryFor, realLossDb, wallsUnder } from '../../plan/catalogues/wall-losses';
import { addedBy, idSource, isSoundWall, roundWall } from '../../plan/edits/add';
import { withGuessedKind } from '../../plan/edits/building-kind';
import { changeSettings } from '../../plan/edits/change';
import { addFloorArea, isFloorArea, lacksFloor, withFloor } from '../../plan/edits/floor-area';
import { editEveryFloor, editFloor } from '../../plan/edits/floors';
import { setBand, setKit, withLegalPowers } from '../../plan/edits/kits';
import { markUntraced, scalePicture } from '../../plan/edits/picture-scale';
import { applyPreset, withVersion1Office } from '../../plan/edits/presets';
import { changeRadio } from '../../plan/edits/radio';
import { withWallKindsOn } from '../../plan/edits/wall-kinds';
import { floorView, floorViews } from '../../plan/floors';
import { InputError } from '../../plan/input-error';
import type { BuildingKind, OnFloor, Plan, PlanPoint } from '../../plan/plan';
import { contentsOf, countOf, refsOf } from '../../plan/refs';
import { parsePlan } from '../../plan/schema';
import { bandOf } from '../../plan/signal';
import type { Underlay } from '../../plan/underlay';
import { formatArea } from '../../plan/units';
import { kitOf, kitProblem } from '../../plan/wifi';
import { guessMaterial } from '../dxf/layer-names';
import { type Imported, type ImportedFloor, type ImportedWall, partsOf, textOf } from '../imported';
import { powerChecks, withExisting } from './existing-powers';
import { withAreas, withSurvey } from './imported-areas';
import { withImportedOutlines, withImportedRooms } from './imported-rooms';
import { placeFloors, type Target } from './place-floors';
import { strayPointChecks } from './stray-points';

/** A material that the plan already uses with another loss keeps it, and the newcomer gets a name of its own. */
function withWalls(
  plan: Plan,
  before: Plan,
  walls: (ImportedWall & OnFloor)[],
  losses: Imported['wallLossDb'],
): Plan {
  const { radio } = plan.settings;
  const inUse = new Set([OPEN, ...materialsInUse(before)]);
  const given = new Map(Object.entries(losses ?? {}));
  const nameOf = (material: string): string => {
    const loss = given.get(material);
    return loss !== undefined && inUse.has(material) && realLossDb(before, material) !== loss
      ? `${material} (${loss} dB)`
      : material;
  };
  const nextId = idSource(plan, 'walls');
  const added = walls
    .map(({ floor, ...wall }) => ({
      ...roundWall({ ...wall, material: nameOf(wall.material) }),
      ...(floor && { floor }),
      ...(wall.materialGiven === false && { materialGiven: false }),
      ...(wall.material === DEFAULT_MATERIAL && given.has(wall.material) && { materialGiven: true }),
    }))
    .filter(isSoundWall)
    .map((wall) => ({ id: nextId(), ...wall }));
  const floors = plan.floors?.map((floor) =>
    floor.material && !before.floors?.some(({ id }) => id === floor.id)
      ? { ...floor, material: nameOf(floor.material) }
      : floor,
  );
  const next = {
    ...plan,
    ...(floors && { floors }),
    walls: added.length > 0 ? [...plan.walls, ...added] : plan.walls,
  };
  const unlisted = materialsInUse(next)
    .filter((name) => listedLossDb(radio, name) === undefined)
    .map((name) => [name, wallLossDb(radio, guessMaterial(name))]);
  const model = given.size > 0 ? 'multi-wall' : radio.model;
  if (model === 'wall-count') return next;
  const entries = [...given]
    .filter(([name]) => addsUp(radio) || !inUse.has(nameOf(name)))
    .map(([name, loss]) => [nameOf(name), entryFor(next, nameOf(name), loss)]);
  const table = Object.fromEntries([...unlisted, ...entries]);
  return changeSettings(next, { radio: { ...radio, model, wallLossDb: { ...radio.wallLossDb, ...table } } });
}

function withPoints(plan: Plan, points: Imported['points']): Plan {
  const used = new Set(plan.points.map(({ id }) => id));
  const keepsId = points.map(({ id }) => id !== undefined && !used.has(id) && used.add(id).size > 0);
  const nextId = idSource({ ...plan, points: [...used].map((id) => ({ id, x: 0, y: 0 })) }, 'points');
  const added = points.map(({ id, ...point }, i): PlanPoint => {
    const name = point.name ?? (keepsId[i] ? undefined : id);
    return { id: keepsId[i] && id ? id : nextId(), ...point, ...(name && { name }), ...roundVec(point) };
  });
  return added.length > 0 ? { ...plan, points: [...plan.points, ...added] } : plan;
}

/** The floor's own picture, come back with more walls and perhaps at another scale. */
const isSamePicture = (old: Underlay | undefined, { dataUrl, x, y }: Underlay): old is Underlay =>
  old?.dataUrl === dataUrl && old.x === x && old.y === y;

/** Before the import's own contents join the floor, since they alone are traced on a new picture. */
function withPicture(plan: Plan, { underlay }: ImportedFloor, { floor }: OnFloor): Plan {
  if (!underlay) return plan;
  return editFloor(plan, floor, (view) => {
    const old = view.underlay;
    if (!isSamePicture(old, underlay)) return markUntraced({ ...view, underlay }, view);
    const factor = underlay.metresPerPx / old.metresPerPx;
    return {
      ...(factor === 1 ? view : scalePicture(view, old, factor)),
      underlay: { ...underlay, ...(old.notTraced !== undefined && { notTraced: old.notTraced }) },
    };
  });
}

/** What comes without a picture has a scale of its own, whatever picture it lands on. */
function withOwnScales(before: Plan, after: Plan, imported: Imported): Plan {
  if (
    partsOf(imported).some(({ underlay }) => underlay) ||
    !floorViews(after).some(({ underlay }) => underlay)
  )
    return after;
  const known = new Set(refsOf(before));
  const added = refsOf(after).filter((ref) => !known.has(ref));
  return editEveryFloor(after, (view) => markUntraced(view, contentsOf(view, added)));
}

/** Other planners' losses are meant to add up, so a plan that will be mostly such walls counts them that way. */
function withRadioFor(plan: Plan, imported: Imported): Plan {
  if (!imported.wallLossDb) return plan;
  const { radio } = plan.settings;
  if (radio.model === 'wall-count') return countOf(plan) === 0 ? withVersion1Office(plan) : plan;
  if (addsUp(radio) || materialsInUse(plan).length > 0) return plan;
  const given = new Map(Object.entries(imported.wallLossDb));
  const walls = partsOf(imported).flatMap((part) => part.walls);
  const foreign = walls.filter(
    ({ material }) => given.has(material) && given.get(material) !== realLossDb(plan, material),
  );
  return foreign.length > walls.length / 2
    ? changeRadio(plan, wallsUnder(plan, 'additive', bandOf(radio)))
    : plan;
}

/** An empty plan follows a project at 6 GHz, unless its country has no such band. */
function withBandFor(plan: Plan, { atSixGhz }: Imported): Plan {
  if (!atSixGhz || countOf(plan) > 0) return plan;
  if (atSixGhz === 'links' && !plan.settings.wifi) return plan;
  const next = atSixGhz === 'hosts' ? setBand(plan, '6') : setKit(plan, 'sixE');
  const kit = kitOf(next.settings);
  const isPossible = !kitProblem(kit) || (atSixGhz === 'hosts' && kit.country === undefined);
  return isPossible ? next : plan;
}

export function applyImport(plan: Plan, imported: Imported, target: Target = {}): Plan {
  const start = withBandFor(withRadioFor(plan, imported), imported);
  const { plan: building, ids } = placeFloors(start, imported, target);
  const parts = partsOf(imported);
  const on = ids.map((floor): OnFloor => (floor === undefined ? {} : { floor }));
  const gathered = <T>(listOf: (part: ImportedFloor) => T[]): (T & OnFloor)[] =>
    parts.flatMap((part, i) => listOf(part).map((item) => ({ ...item, ...on[i] })));
  const walled = withWalls(
    parts.reduce((now, part, i) => withPicture(now, part, on[i]), building),
    start,
    gathered(({ walls }) => walls),
    imported.wallLossDb,
  );
  // Ranges that have just become powers are made legal before existing APs get theirs.
  const isNewlyPowered =
    walled.settings.radio.model !== plan.settings.radio.model && kitOf(plan.settings).country;
  const joined = withExisting(
    withPoints(
      isNewlyPowered ? withLegalPowers(walled) : walled,
      gathered(({ points }) => points),
    ),
    gathered(({ existing = [] }) => existing),
  );
  const next = withSurvey(
    parts.reduce((now, part, i) => withAreas(now, part, on[i]), joined),
    gathered(({ readings = [] }) => readings),
  );
  try {
    parsePlan(next);
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`The import would make a plan that cannot be saved: ${error.message}`)
      : error;
  }
  return next;
}

/** An import for a real building: under the preset if one is given, and with floor areas if the plan has a rule for them. */
export function importBuilding(plan: Plan, imported: Imported, preset?: BuildingKind, target?: Target): Plan {
  const start = preset ? applyPreset(plan, preset) : plan;
  const applied = applyImport(start, imported, target);
  const { ids } = placeFloors(start, imported, target ?? {});
  const isOutlined = partsOf(imported).some(({ outlines }) => outlines?.length);
  const floored = isOutlined ? withImportedOutlines(applied, imported, ids) : withFloorAreas(plan, applied);
  const next = withImportedRooms(floored, imported, ids);
  return editEveryFloor(withGuessedKind(withOwnScales(plan, next, imported)), withWallKindsOn);
}

function withFloorAreas(plan: Plan, next: Plan): Plan {
  if (next.settings.coverage === undefined) return next;
  const { walls } = addedBy(plan, next);
  return withFloor(
    [...new Set(walls.map(({ floor }) => floor))]
      .filter((floor) => !lacksFloor(floorView(next, floor)))
      .reduce(
        (now, floor) =>
          addFloorArea(
            now,
            floor,
            walls.filter((wall) => wall.floor === floor),
          ),
        next,
      ),
  );
}

/** The reader's doubts, and those of fitting its floors into the plan. */
export const checksOf = (plan: Plan, imported: Imported, target: Target): string[] => [
  ...(imported.checks ?? []).map(textOf),
  ...placeFloors(plan, imported, target).checks,
  ...strayPointChecks(plan, imported),
  ...powerChecks(
    plan,
    partsOf(imported).flatMap(({ existing = [] }) => existing),
  ),
];

/** Says what the coverage rule will hold of, as the floor area is a guess. */
export function floorNotes(before: Plan | undefined, { rooms, settings, units = 'm' }: Plan): string[] {
  if (settings.coverage === undefined) return [];
  if (rooms.length === 0) return ['The plan has no floor yet, so its coverage rule holds of nothing.'];
  const old = new Set(before?.rooms.map(({ id }) => id));
  const added = rooms.filter((room) => isFloorArea(room) && !old.has(room.id));
  const area = added.reduce((sum, { polygon }) => sum + areaOf(polygon), 0);
  return added.length > 0 ? [`Added a floor area of ${formatArea(area, units)}.`] : [];
}
