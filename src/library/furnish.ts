import { placementsOn } from '../assess/places/placement';
import { isOutdoors } from '../assess/tips';
import { pickFloor } from '../formats/imported';
import { furnished } from '../furnish/furnish';
import { withRouter } from '../furnish/router';
import { boxAt } from '../geometry/box';
import { withExplicitLosses } from '../plan/catalogues/materials';
import { addedBy } from '../plan/edits/add';
import { changeSettings, withoutUndefined } from '../plan/edits/change';
import { changeCabling } from '../plan/edits/take-option';
import { setWallKinds, wallKindsOf } from '../plan/edits/wall-kinds';
import { floorCountOf, floorOf, floorView } from '../plan/floors';
import { InputError } from '../plan/input-error';
import { totalHosts } from '../plan/people';
import type { Plan, PlanPoint, WallKind } from '../plan/plan';
import { boundsOf, buildingKindOf, cablesIn, holdsRacks, isAssumedSocket, labelOf } from '../plan/plan';
import { counted, rounded } from '../plan/words';
import { WALL_WORDS } from '../words/wall-words';
import type { RunOptions } from './options';
import { accepted } from './run';

export interface FurnishOptions extends RunOptions {
  /** How many people are online at once. By default those that the plan has, or else a guess from its size. */
  people?: number;
  /** How many other devices are joined, but idle. */
  devices?: number;
  /** The download speed of the internet line, in Mbit/s. */
  line?: number;
  /** How many new network cables `options` may run. 2 by default. */
  cables?: number;
  /** What the walls are, where the drawing does not say. By default, what is usual for the kind and the country. */
  outerWalls?: WallKind;
  innerWalls?: WallKind;
  /** Where the internet comes in, in the plan's metres. `floor` is an id, a name, or a place from 1; the lowest by default. */
  router?: { x: number; y: number; floor?: string | number };
}

/** A plan, with what was done to make it, and the guesses that would change its answer if they are wrong. */
export interface MadePlan {
  plan: Plan;
  notes: string[];
  checks: string[];
}

/** Undefined in a plan without floors. */
export function floorIdOf({ floors, name }: Plan, written: string | number): string | undefined {
  const byId = floors?.find(({ id }) => id === written);
  const storey = byId ? 0 : pickFloor(floors?.map(labelOf) ?? [name], { written: String(written) });
  return (byId ?? floors?.[storey])?.id;
}

/** Where the router landed, since whoever gave its place cannot see the plan. */
function routerWords(plan: Plan, router: PlanPoint): Omit<MadePlan, 'plan'> {
  const view = floorView(plan, router.floor);
  const { minX, minY, maxX, maxY } = boundsOf({ ...view, points: [] }) ?? boxAt(router, 0);
  const extent = `The building runs from ${rounded(minX, 1)},${rounded(minY, 1)} at top left to ${rounded(maxX, 1)},${rounded(maxY, 1)}, in metres with y down.`;
  const at = `${rounded(router.x)},${rounded(router.y)}`;
  if (isOutdoors(plan, router))
    return { notes: [], checks: [`The router at ${at} is outside the building. ${extent}`] };
  const floor = floorCountOf(plan) > 1 && floorOf(plan, router);
  const { words } = placementsOn(view)(router);
  return {
    notes: [`The router is at ${at}${floor ? ` on ${labelOf(floor)}` : ''}: ${words}. ${extent}`],
    checks: [],
  };
}

/** The plan with what the user has said of its walls, its line and its devices. */
export function withAnswers(
  plan: Plan,
  { devices, line, cables, outerWalls, innerWalls }: FurnishOptions,
): Plan {
  const cabled = cables === undefined ? plan : changeCabling(plan, { most: cables });
  const next = changeSettings(cabled, withoutUndefined({ idleDevices: devices, lineMbps: line }));
  if (!outerWalls && !innerWalls) return next;
  if (plan.settings.radio.model !== 'multi-wall')
    throw new InputError(
      'This plan counts all walls alike, so what they are would change nothing. Give it a kind of building: see --preset.',
    );
  const { outer, inner } = wallKindsOf(plan);
  return setWallKinds(next, { outer: outerWalls ?? outer, inner: innerWalls ?? inner });
}

function wallsCheck(before: Plan, { settings: { wallKinds } }: Plan): string | false {
  if (before.settings.wallKinds || !wallKinds) return false;
  return `The drawing does not say what its walls are. Outer ones were taken for ${WALL_WORDS.outer[wallKinds.outer]}, and inner ones for ${WALL_WORDS.inner[wallKinds.inner]}. See --outer-walls and --inner-walls.`;
}

/** What the editor's guided start adds to a drawing: rooms, people, assumed sockets and the wired socket. */
export async function furnish(given: Plan, options: FurnishOptions = {}): Promise<MadePlan> {
  const { allocation: _, ...opened } = accepted(given, options);
  const bare = withAnswers(opened, options);
  const { people, router } = options;
  const floor = router?.floor === undefined ? undefined : floorIdOf(bare, router.floor);
  const wired = router ? withRouter(bare, { ...router, floor }) : bare;
  const plan = withExplicitLosses(furnished(wired, people));
  const where = router && routerWords(plan, addedBy(bare, wired).points[0]);
  const count = counted(totalHosts(plan), 'person', 'people');
  const sockets = plan.points.filter(isAssumedSocket).length;
  const checks = [
    people === undefined &&
      totalHosts(bare) === 0 &&
      `The head count is a guess from the building's size: ${count}. See --people.`,
    wallsCheck(bare, plan),
    buildingKindOf(plan) === 'warehouse' &&
      !plan.rooms.some(holdsRacks) &&
      'No racks are drawn, so the answer is for an empty hall. Draw them in the editor, or give rooms a dbPerMetre.',
    router !== undefined &&
      cablesIn(bare) > 0 &&
      `The plan had ${counted(cablesIn(bare), 'network cable')} already, and the router was added beside that.`,
    cablesIn(plan) === 0 && 'No network cable is marked, so no layout can be valid. See --router.',
    plan.settings.radio.model !== 'multi-wall' &&
      'With no kind of building the plan only counts walls, and has no kit, speed or price. See --preset.',
    plan.settings.radio.model === 'multi-wall' &&
      !plan.settings.wifi?.country &&
      'With no country, powers are low and more APs may be planned than you need. See --country.',
  ];
  return {
    plan,
    notes: [
      `The plan has ${count} and ${counted(sockets, 'assumed power socket')}.`,
      ...(where?.notes ?? []),
    ],
    checks: [...(where?.checks ?? []), ...checks.filter((check) => check !== false)],
  };
}
