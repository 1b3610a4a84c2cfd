import { shallow } from 'zustand/shallow';
import type { SocketProposal } from '../../allocate/explain/socket-proposal';
import type { Draft, NamedAp } from '../../assess/assessment';
import { completed } from '../../assess/complete';
import type { Settled } from '../../library/sessions/planner';
import { floorOf, floorView, storeyOf } from '../../plan/floors';
import type { Plan } from '../../plan/plan';
import { sameProblem } from '../../plan/plan';
import { overlayBox } from '../../scene/contours';
import type { Outage } from '../../scene/outage';
import { survivorsOf } from '../../scene/outage';
import { mapOf, overlaysInDrag } from '../../scene/overlays';
import type { Scene, Work } from '../../scene/scene';
import { sceneOf } from '../../scene/scene';
import { known, lastKnown } from '../derived/cache';
import { draftFor, mapsOf, mendOf, namedApsOf, settledOf } from '../derived/of-layout';
import { pictureOf } from '../derived/pictures';
import { useDocument } from '../document/document';
import type { Result } from '../workers/result';
import { trafficOf, useResult } from '../workers/result';
import type { Preferences } from './preferences';
import { overlaysFor, usePreferences } from './preferences';
import type { ToolName } from './view';
import { useView } from './view';

const WORK: Partial<Record<ToolName, Work>> = {
  room: 'building',
  polygon: 'building',
  racks: 'building',
  outdoors: 'building',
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

/** The floor on show, with what only the editor's own panels need. */
export interface EditorScene extends Scene {
  assessment: Draft<NamedAp> | null;
  result: Result | null;
  /** The result answers an older plan. */
  stale: boolean;
  /** Sockets that would mend a partial layout; undefined while they are sought. */
  mend: SocketProposal | null | undefined;
}

interface Sources
  extends Pick<Preferences, 'overlays' | 'loudestOverlays'>,
    Pick<Scene, 'picture' | 'heat' | 'cells' | 'speedMap' | 'work'> {
  outage?: Outage;
  arrows?: Scene['arrows'];
  floor: string | undefined;
  plan: Plan;
  result: Result | null;
  settled: Settled | undefined;
  mend: EditorScene['mend'];
  answerDue: boolean;
  isOnSpeedTab: boolean;
  isFollowing?: boolean;
}

function sourcesNow(): Sources {
  const { plan } = useDocument.getState();
  const { result, answerDue } = useResult.getState();
  const { overlays, loudestOverlays } = usePreferences.getState();
  const { tool, tab, arrows } = useView.getState();
  const floor = floorOf(plan, useView.getState())?.id;
  const picture = pictureOf(plan, floor);
  const { heat, cells, speedMap } = result
    ? mapsOf(result, floor, overlaysFor(plan, { overlays, loudestOverlays }))
    : {};
  return {
    plan,
    floor,
    arrows,
    work: WORK[tool],
    isOnSpeedTab: tab === 'Speed',
    result,
    overlays,
    loudestOverlays,
    picture: (picture && known(picture)) ?? null,
    heat: (heat && lastKnown(heat)) ?? null,
    cells: (cells && lastKnown(cells)) ?? null,
    speedMap: (speedMap && lastKnown(speedMap)) ?? null,
    settled: result ? known(settledOf(result)) : undefined,
    mend: result ? known(mendOf(result))?.proposal : undefined,
    answerDue: answerDue && result !== null && !sameProblem(result.plan, plan),
  };
}

function withOutage(scene: EditorScene, outage: Outage): EditorScene {
  const { impact, cells } = outage;
  return {
    ...scene,
    outage,
    overlays: { ...scene.overlays, heat: false, speed: false, cells: mapOf(scene.overlays) !== undefined },
    cells: cells && cells.floor === scene.floor?.id ? cells : scene.cells,
    aps: survivorsOf(scene.building, scene.aps, impact),
    faults: new Set([...impact.uncovered, ...impact.stranded]),
    heat: null,
    narrowHosts: [],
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

function editorSceneOf(sources: Sources): EditorScene {
  const { plan, floor, result, settled, picture, heat, cells, speedMap, work, outage } = sources;
  const chosen = overlaysFor(plan, sources);
  const overlays = sources.isFollowing ? overlaysInDrag(chosen, result?.allocation.aps.length ?? 0) : chosen;
  const stale = result !== null && !sameProblem(result.plan, plan);
  const named = result && namedApsOf(result);
  const assessment = named && completed(plan, draftFor(result), named.aps, settled?.floor);
  const mend = stale ? undefined : sources.mend;
  const shown = sceneOf(plan, floor, assessment, {
    overlays,
    picture,
    heat,
    cells,
    speedMap,
    work,
    ...(sources.arrows && { arrows: sources.arrows }),
    ...(named && { aps: named.views }),
    below: belowOf(plan, storeyOf(plan, sources)),
    marksBottleneck: sources.isOnSpeedTab || overlays.planned || overlays.speed,
    traffic: result && !stale ? trafficOf(result, plan) : undefined,
    proposed: mend?.points,
    rim: result && overlayBox(floorView(result.plan, floor)),
    faint: stale && !sources.answerDue,
  });
  const scene = { ...shown, assessment, result, stale, mend };
  return outage && outage.of === result?.allocation.aps ? withOutage(scene, outage) : scene;
}

/** Gives the same scene back until one of its sources changes. */
function remembering(): (sources: Sources) => EditorScene {
  let last: { sources: Sources; scene: EditorScene } | undefined;
  return (sources) => {
    if (!last || !shallow(last.sources, sources)) last = { sources, scene: editorSceneOf(sources) };
    return last.scene;
  };
}

const latest = remembering();

const drawn = remembering();

export const currentScene = (): EditorScene => latest(sourcesNow());

/**
 * While the allocator follows a drag, the plan is drawn as of its last answer, so that it is painted once a step
 * and agrees with its overlays. The selection, drawn above it, keeps up with the pointer.
 */
export function sceneToDraw(): EditorScene {
  const { result, task } = useResult.getState();
  const { outage, preview } = useView.getState();
  if (preview)
    return drawn({
      ...sourcesNow(),
      plan: preview.plan,
      result: preview,
      settled: preview,
      arrows: preview.arrows,
      heat: preview.heat,
      cells: null,
      speedMap: null,
      answerDue: false,
    });
  if (task === 'following' && result)
    return drawn({
      ...sourcesNow(),
      plan: result.plan,
      isFollowing: true,
      heat: null,
      cells: null,
      speedMap: null,
      answerDue: false,
    });
  return outage ? drawn({ ...sourcesNow(), outage }) : currentScene();
}
