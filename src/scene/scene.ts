import type { Assessment, NamedAp, SpeedFacts } from '../assess/assessment';
import type { Finding } from '../assess/findings';
import type { Box } from '../geometry/box';
import { type LaidRun, wayOf } from '../plan/cable-way';
import type { Place } from '../plan/floors';
import { floorOf, floorView, storeyOf } from '../plan/floors';
import { withoutPictures } from '../plan/patch';
import { loadLimitOf } from '../plan/people';
import type { Floor, Plan, PlanPoint } from '../plan/plan';
import { hasPower, pointsById } from '../plan/plan';
import type { SignalMap } from '../radio/signal-map';
import type { Traffic } from '../simulate/simulate';
import type { ApView } from './ap-views';
import { apViewsOf } from './ap-views';
import type { Arrow } from './arrows';
import { overlayBox } from './contours';
import type { CellViews } from './maps';
import type { Outage } from './outage';
import type { Overlays } from './overlays';
import { NO_OVERLAYS } from './overlays';
import type { SpeedMap } from './speed-map';

/** What the tool in hand is for, which the rest of the drawing makes way for. */
export type Work = 'building' | 'points';

/** All that there is to draw of one floor, on screen or in an export. */
export interface Scene {
  /** The view of one floor. */
  plan: Plan;
  /** The whole plan. */
  building: Plan;
  floor: Floor | undefined;
  /** The building's floors without their pictures, and this one's place among them. */
  floors: Floor[] | undefined;
  storey: number;
  /** The floor below, which shows faintly on screen. */
  below: Pick<Plan, 'rooms' | 'walls'> | null;
  assessment: Assessment<NamedAp> | null;
  /** Those of every floor, as are `proposed`, `unserved` and `faults`. */
  aps: ReadonlyMap<string, ApView>;
  /** Absent until the speed is known, and with it the planned channels. */
  speed: SpeedFacts | undefined;
  marksBottleneck: boolean;
  /** Changes to a layout that somebody has. */
  arrows: readonly Arrow[];
  /** The new cables of every floor. */
  cables: readonly LaidRun[];
  /** The most people on one AP. */
  loadLimit: number;
  narrowHosts: readonly string[];
  /** Host points that a set number of APs leaves out. */
  unserved: readonly PlanPoint[];
  /** Ids of the points at fault. */
  faults: ReadonlySet<string>;
  traffic?: Traffic;
  /** Where battery points are proposed. */
  proposed?: readonly Place[];
  /** Where the contours were cut off. */
  rim: Box | null;
  picture: ImageBitmap | null;
  /** The signal map. */
  heat: SignalMap | null;
  cells: CellViews | null;
  speedMap: SpeedMap | null;
  work: Work | undefined;
  /** With this, `aps` are those that carry on, and `faults` the points that are lost. */
  outage: Outage | undefined;
  overlays: Overlays;
  /** The layout answers an older plan, and has done so for more than a moment. */
  faint: boolean;
}

/** What the painters use. It is all plain data, so it can be sent to a worker. */
export type Drawn = Omit<Scene, 'assessment' | 'building' | 'floor'>;

const NONE: readonly never[] = [];

/** Before any power is marked, every point would be at fault for a step that is still to come. */
const pointsAtFault = (plan: Plan, findings: readonly Finding[]): string[] =>
  hasPower(plan) ? findings.flatMap(({ level, points }) => (level === 'fault' ? points : [])) : [];

/** One floor with its layout, and with no map, picture or overlay but those in `parts`. */
export function sceneOf(
  building: Plan,
  floorId: string | undefined,
  assessment: Assessment<NamedAp> | null,
  parts: Partial<Scene> = {},
): Scene {
  const floor = floorOf(building, { floor: floorId });
  const plan = floorView(building, floor?.id);
  const leavesOut = assessment?.isValid && assessment.unserved.length > 0;
  return {
    plan,
    building,
    floor,
    floors: withoutPictures(building.floors),
    storey: storeyOf(building, { floor: floorId }),
    below: null,
    assessment,
    aps: parts.aps ?? apViewsOf(assessment?.aps ?? []),
    speed: assessment?.speed,
    marksBottleneck: false,
    arrows: NONE,
    cables: assessment?.cables.length
      ? assessment.cables.map((run) => ({ ...run, ...wayOf(building, run) }))
      : NONE,
    loadLimit: loadLimitOf(building),
    narrowHosts: assessment?.narrowHosts ?? NONE,
    unserved: leavesOut ? assessment.unserved.flatMap((id) => pointsById(building).get(id) ?? []) : NONE,
    faults: new Set(pointsAtFault(building, assessment?.findings ?? [])),
    rim: 'rim' in parts ? null : overlayBox(plan),
    picture: null,
    heat: null,
    cells: null,
    speedMap: null,
    work: undefined,
    outage: undefined,
    overlays: NO_OVERLAYS,
    faint: false,
    ...parts,
  };
}
