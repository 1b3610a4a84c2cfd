import { shallow } from 'zustand/shallow';
import { unservedOf } from '../../allocate/explain/survey';
import type { Box } from '../../geometry/box';
import { floorOf, floorView, type Place, storeyOf } from '../../plan/floors';
import { withoutPictures } from '../../plan/patch';
import { type Floor, hasPower, type Plan, type PlanPoint, sameProblem } from '../../plan/plan';
import type { SignalMap } from '../../radio/signal-map';
import { type ApView, apViewsOf } from '../../scene/ap-views';
import { overlayBox } from '../../scene/contours';
import { type Outage, survivorsOf } from '../../scene/outage';
import type { SpeedMap } from '../../scene/speed-map';
import type { Traffic } from '../../simulate/simulate';
import type { Speed } from '../../speed/estimate';
import type { NarrowSignals } from '../../worker/narrow';
import { useDocument } from '../document/document';
import { pictureOf, useRasters } from '../workers/rasters';
import { currentResult, type Result, useResult } from '../workers/result';
import {
  type CellViews,
  cellsOn,
  heatOn,
  needsCells,
  needsHeat,
  needsSpeedMap,
  type Surveys,
  speedMapOn,
  surveysSettled,
  useSurveys,
} from '../workers/surveys';
import { mapOf, overlaysFor, type Preferences, usePreferences } from './preferences';
import { type ToolName, useView } from './view';

export type Work = 'building' | 'points';

const WORK: Partial<Record<ToolName, Work>> = {
  room: 'building',
  polygon: 'building',
  wall: 'building',
  door: 'building',
  opening: 'building',
  scale: 'building',
  crop: 'building',
  moveFloor: 'building',
  alignFloor: 'building',
  host: 'points',
  battery: 'points',
  gateway: 'points',
  fill: 'points',
  line: 'points',
};

/** All that there is to draw, on screen or in an export. */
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
  result: Result | null;
  /** Those of every floor, as are `proposed`, `unserved` and `faults`. */
  aps: ReadonlyMap<string, ApView>;
  traffic?: Traffic;
  /** The model's own figures. On a large plan they are the last layout's until the new one has settled. */
  speed: Speed | undefined;
  speedProblem: string | undefined;
  speeds: Surveys['speeds'];
  speedMap: SpeedMap | null;
  marksBottleneck: boolean;
  /** Where battery points are proposed. */
  proposed?: readonly Place[];
  /** Where the contours were cut off. */
  rim: Box | null;
  picture: ImageBitmap | null;
  /** The signal map. */
  heat: SignalMap | null;
  /** What the tool in hand is for, which the rest of the drawing makes way for. */
  work: Work | undefined;
  survey: Surveys['survey'];
  /** What only just makes it, once the layout has settled. */
  narrow: NarrowSignals | null;
  cells: CellViews | null;
  /** Host points that a set number of APs leaves out. */
  unserved: readonly PlanPoint[];
  /** With this, `aps` are those that carry on, and `faults` the points that are lost. */
  outage: Outage | undefined;
  /** Ids of the points at fault. */
  faults: ReadonlySet<string>;
  overlays: Preferences['overlays'];
  /** The result answers an older plan. */
  stale: boolean;
  /** It has done so for more than a moment. */
  faint: boolean;
}

/** What the painters use. It is all plain data, so it can be sent to a worker. */
export type Drawn = Omit<Scene, 'result' | 'survey' | 'speeds' | 'building' | 'floor'>;

interface Sources extends Surveys, Pick<Preferences, 'loudestOverlays'> {
  outage?: Outage;
  floor: string | undefined;
  plan: Plan;
  result: Result | null;
  overlays: Scene['overlays'];
  picture: ImageBitmap | null;
  work: Work | undefined;
  answerDue: boolean;
  isOnSpeedTab: boolean;
}

function sourcesNow(): Sources {
  const { plan } = useDocument.getState();
  const { result, answerDue } = useResult.getState();
  const { overlays, loudestOverlays } = usePreferences.getState();
  return {
    plan,
    floor: useView.getState().floor,
    work: WORK[useView.getState().tool],
    isOnSpeedTab: useView.getState().tab === 'Speed',
    result,
    overlays,
    loudestOverlays,
    ...useRasters.getState(),
    ...useSurveys.getState(),
    answerDue: answerDue && result !== null && !sameProblem(result.plan, plan),
  };
}

function withOutage(scene: Scene, outage: Outage): Scene {
  const { impact, cells } = outage;
  return {
    ...scene,
    outage,
    overlays: { ...scene.overlays, heat: false, speed: false, cells: mapOf(scene.overlays) !== undefined },
    cells: cells && cells.floor === scene.floor?.id ? cells : scene.cells,
    aps: survivorsOf(scene.building, scene.aps, impact),
    faults: new Set([...impact.uncovered, ...impact.stranded]),
    heat: null,
    narrow: null,
    traffic: undefined,
    speed: undefined,
    speedMap: null,
    proposed: undefined,
  };
}

/** Gives the last value back while it has the same parts, so that it is not sent to the painter's worker again. */
function steady<T>(): (value: T) => T {
  let last: T;
  return (value) => {
    if (!shallow(last, value)) last = value;
    return last;
  };
}

const steadyBelow = steady<Scene['below']>();

function belowOf(plan: Plan, storey: number): Scene['below'] {
  if (!plan.floors || storey === 0) return null;
  const { rooms, walls } = floorView(plan, plan.floors[storey - 1].id);
  return steadyBelow({ rooms, walls });
}

function sceneOf(sources: Sources): Scene {
  const { plan, result, picture, heat, survey, cells, outage, answerDue } = sources;
  const overlays = overlaysFor(plan, sources);
  const stale = result !== null && !sameProblem(result.plan, plan);
  const [floor, storey] = [floorOf(plan, sources), storeyOf(plan, sources)];
  const speeds = result?.speedProblem ? null : result && sources.speeds;
  const speed = result?.speed ?? speeds?.speed;
  const { speedMap } = sources;
  const scene: Scene = {
    plan: floorView(plan, floor?.id),
    building: plan,
    floor,
    floors: withoutPictures(plan.floors),
    storey,
    below: belowOf(plan, storey),
    result,
    overlays,
    picture,
    work: sources.work,
    outage: undefined,
    survey: result && survey,
    speed,
    speedProblem: result?.speedProblem ?? (speed ? undefined : speeds?.speedProblem),
    speeds,
    speedMap: speed && overlays.speed && speedMap?.floor === floor?.id ? speedMap : null,
    marksBottleneck: sources.isOnSpeedTab || overlays.planned || overlays.speed,
    narrow: survey && survey.aps === result?.allocation.aps ? survey.narrow : null,
    cells: result && cells?.floor === floor?.id ? cells : null,
    unserved:
      result?.plan.settings.apCount !== undefined && result.faults.length === 0
        ? unservedOf(result.plan, result.allocation.aps)
        : [],
    heat: result && overlays.heat && heat?.floor === floor?.id ? heat : null,
    aps: result ? apViewsOf(result) : new Map(),
    // Before any power is marked, every point would be at fault for a step that is still to come.
    faults: new Set(hasPower(plan) ? result?.faults.flatMap((fault) => fault.points) : []),
    traffic:
      stale || result?.simulated?.settings !== plan.simulation ? undefined : result?.simulated?.traffic,
    proposed: stale ? undefined : result?.mend?.points,
    rim: result && overlayBox(floorView(result.plan, floor?.id)),
    stale,
    faint: stale && !answerDue,
  };
  return outage && outage.of === result?.allocation.aps ? withOutage(scene, outage) : scene;
}

/** Gives the same scene back until one of its sources changes. */
function remembering(): (sources: Sources) => Scene {
  let known: { sources: Sources; scene: Scene } | undefined;
  return (sources) => {
    if (!known || !shallow(known.sources, sources)) known = { sources, scene: sceneOf(sources) };
    return known.scene;
  };
}

const latest = remembering();
const drawn = remembering();

export const currentScene = (): Scene => latest(sourcesNow());

/**
 * While the allocator follows a drag, the plan is drawn as of its last answer, so that it is painted once a step
 * and agrees with its overlays. The selection, drawn above it, keeps up with the pointer. Maps are too dear
 * for a step, so contours stand in for them.
 */
export function sceneToDraw(): Scene {
  const { result, task } = useResult.getState();
  const { outage } = useView.getState();
  if (task === 'following' && result)
    return drawn({
      ...sourcesNow(),
      plan: result.plan,
      heat: null,
      cells: null,
      speedMap: null,
      answerDue: false,
    });
  return outage ? drawn({ ...sourcesNow(), outage }) : currentScene();
}

/**
 * Any floor, by default the one on show, with its picture and maps. An export never carries an answer to an older
 * plan, and waits for floor figures that are on their way.
 */
export async function sceneToExport(floorId = useView.getState().floor): Promise<Scene> {
  await surveysSettled();
  const sources = sourcesNow();
  const floor = floorOf(sources.plan, { floor: floorId })?.id;
  const current = currentResult();
  const result = current && { ...current, mend: null };
  const [picture, heat, cells, speedMap] = await Promise.all([
    pictureOf(floorView(sources.plan, floor)),
    result && needsHeat(result) ? heatOn(result, floor) : null,
    result && needsCells(result) ? cellsOn(result, floor) : null,
    result && needsSpeedMap(result) ? speedMapOn(result, floor) : null,
  ]);
  const survey = sources.survey?.aps === result?.allocation.aps ? sources.survey : null;
  const speeds = sources.speeds?.aps === result?.allocation.aps ? sources.speeds : null;
  const settled = { floor, result, picture, heat, cells, survey, speeds, speedMap };
  return { ...sceneOf({ ...sources, ...settled, isOnSpeedTab: false, work: undefined }), below: null };
}
