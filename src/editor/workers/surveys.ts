import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { Survey } from '../../allocate/explain/survey';
import type { Corner } from '../../geometry/polygon';
import type { Ap } from '../../plan/plan';
import type { Cells } from '../../radio/floor-regions';
import type { SignalMap } from '../../radio/signal-map';
import { type ApView, apViewsOf } from '../../scene/ap-views';
import type { SpeedMap, SpeedSurvey } from '../../scene/speed-map';
import type { Speed } from '../../speed/estimate';
import type { Demand } from '../../speed/rooms';
import type { NarrowSignals } from '../../worker/narrow';
import { type MapName, mapOf, overlaysFor, usePreferences } from '../view/preferences';
import {
  type FloorMaps,
  floorMaps,
  floorOnShow,
  type Mapped,
  mapsOutdoors,
  onFloorChange,
} from './floor-maps';
import { planner } from './planner-link';
import { currentResult, type Result, useResult } from './result';
import { ignoreFailure } from './task';

export interface CellViews {
  lit: { colour: number; outlines: Corner[][] }[];
  dark: Corner[][];
}

/** Each names the allocation that it is of, since the old one stays up until the new one is ready. */
export interface Surveys {
  survey: (Survey & { aps: Ap[]; narrow: NarrowSignals }) | null;
  heat: (SignalMap & Mapped) | null;
  cells: (CellViews & Mapped) | null;
  speeds: (SpeedSurvey & { aps: Ap[] }) | null;
  speedMap: (SpeedMap & Mapped) | null;
}

export const useSurveys = create<Surveys>(() => ({
  survey: null,
  heat: null,
  cells: null,
  speeds: null,
  speedMap: null,
}));

export const cellViewsOf = (
  { lit, dark }: Cells,
  aps: Ap[],
  views: ReadonlyMap<string, ApView>,
): CellViews => ({
  lit: lit.map((outlines, i) => ({ outlines, colour: views.get(aps[i].point)?.colour ?? 0 })),
  dark,
});

const underWay = new Set<Promise<void>>();

/** Resolves once every question about the layout has been answered, or has failed. */
export async function surveysSettled(): Promise<void> {
  while (underWay.size > 0) await Promise.all(underWay);
}

/** Asks once for each layout that has settled, so that a drag's steps never wait for it. */
function following(
  key: keyof Surveys,
  isWanted: (result: Result) => boolean,
  ask: (result: Result, floor: string | undefined) => Promise<object | null>,
  variant?: () => string,
): () => void {
  let wanted: Mapped | undefined;
  const load = async (): Promise<void> => {
    const { task, result } = useResult.getState();
    if (!result || result.allocation.aps.length === 0 || !isWanted(result)) {
      wanted = undefined;
      if (useSurveys.getState()[key]) useSurveys.setState({ [key]: null });
      return;
    }
    const { aps } = result.allocation;
    const isMap = key !== 'survey' && key !== 'speeds';
    const asked = {
      aps,
      floor: isMap ? floorOnShow() : undefined,
      outdoors: isMap && mapsOutdoors(),
      variant: variant?.(),
    };
    if (!currentResult() || task === 'allocating' || task === 'following' || shallow(asked, wanted)) return;
    wanted = asked;
    const found = await ask(result, asked.floor);
    if (asked !== wanted) return;
    if (found) useSurveys.setState({ [key]: { ...found, aps } });
    else {
      // Another task cancelled it.
      wanted = undefined;
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
      start();
    }
  };
  const start = (): void => {
    const loading: Promise<void> = load()
      .catch(ignoreFailure)
      .finally(() => underWay.delete(loading));
    underWay.add(loading);
  };
  return start;
}

const RETRY_MS = 100;

const mapFor = ({ plan }: Result): MapName | undefined => mapOf(overlaysFor(plan, usePreferences.getState()));

export const needsHeat = (result: Result): boolean =>
  result.allocation.aps.length > 0 && mapFor(result) === 'heat';

export const heatOn = floorMaps(({ plan, allocation }, area) =>
  planner.ask(plan, (remote) => remote.heat(allocation.aps, area)),
);

/** With no map, they still tell which floor is without signal under a coverage rule. */
export const needsCells = (result: Result): boolean =>
  result.allocation.aps.length > 0 &&
  (mapFor(result) === 'cells' || (!mapFor(result) && result.plan.settings.coverage !== undefined));

export const cellsOn = floorMaps(async (result, { floor, outdoors }) => {
  const { aps } = result.allocation;
  const cells = await planner.ask(result.plan, (remote) => remote.cells(aps, floor, outdoors));
  return cells && cellViewsOf(cells, aps, apViewsOf(result));
});

/** On a large plan the speed comes after the layout. */
function speedOf({ speed, allocation }: Result): Speed | undefined {
  const { speeds } = useSurveys.getState();
  return speed ?? (speeds?.aps === allocation.aps ? speeds.speed : undefined);
}

const mappedDemand = (): Demand => (usePreferences.getState().mapsOnePerson ? 'alone' : 'busy');

export const needsSpeedMap = (result: Result): boolean =>
  mapFor(result) === 'speed' && speedOf(result) !== undefined;

const speedMapsOf = (demand: Demand): FloorMaps<SpeedMap> =>
  floorMaps(async (result, area) => {
    const speed = speedOf(result);
    return speed
      ? planner.ask(result.plan, (remote) => remote.speedMap(result.allocation.aps, speed, demand, area))
      : null;
  });

const speedMaps = { busy: speedMapsOf('busy'), alone: speedMapsOf('alone') };

export const speedMapOn: FloorMaps<SpeedMap> = (result, floor) => speedMaps[mappedDemand()](result, floor);

export function followSurveys(): void {
  const loadSurvey = following(
    'survey',
    () => true,
    ({ plan, allocation }) => planner.ask(plan, (remote) => remote.survey(allocation.aps)),
  );
  for (const load of [following('heat', needsHeat, heatOn), following('cells', needsCells, cellsOn)]) {
    for (const store of [useResult, usePreferences]) store.subscribe(load);
    onFloorChange(load);
  }
  useResult.subscribe(loadSurvey);
  const loadSpeeds = following(
    'speeds',
    ({ speedProblem }) => !speedProblem,
    ({ plan, allocation, speed }) => planner.ask(plan, (remote) => remote.speedSurvey(allocation.aps, speed)),
  );
  const loadSpeedMap = following('speedMap', needsSpeedMap, speedMapOn, mappedDemand);
  useResult.subscribe(loadSpeeds);
  for (const store of [useResult, usePreferences]) store.subscribe(loadSpeedMap);
  useSurveys.subscribe((now, before) => now.speeds !== before.speeds && loadSpeedMap());
  onFloorChange(loadSpeedMap);
}
