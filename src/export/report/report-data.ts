import type { Step } from '../../assess/places/steps';
import type { Scene } from '../../editor/view/scene';
import { type Box, boxAround, growBox, heightOf, widthOf } from '../../geometry/box';
import { floorCountOf, floorOf, floorViews, storeyOf } from '../../plan/floors';
import { boundsOf, extentOf, type OnFloor, type Plan } from '../../plan/plan';
import { hasGuessedScale } from '../../plan/underlay';
import { listed } from '../../plan/words';
import type { Speed } from '../../speed/estimate';
import { clipped } from './text';

/** What a report is made from. */
export interface ReportData {
  plan: Plan;
  /** One for each floor, from the bottom up, with its signal map. */
  scenes: Scene[];
  steps: Step[];
  speed?: Speed;
}

export const stepsOn = ({ plan, steps }: ReportData, storey: number): Step[] =>
  steps.filter(({ ap }) => storeyOf(plan, ap.place) === storey);

/** As the plans mark them: "AP 2, 4 to 9 and 12". */
export function numbersOf(steps: Step[]): string {
  const runs: number[][] = [];
  for (const number of steps.map(({ ap }) => ap.number).sort((a, b) => a - b)) {
    if (runs.at(-1)?.at(-1) === number - 1) runs[runs.length - 1].push(number);
    else runs.push([number]);
  }
  const parts = runs.flatMap((run) => (run.length > 2 ? [`${run[0]} to ${run.at(-1)}`] : run.map(String)));
  return parts.length > 10 ? `AP ${parts.slice(0, 10).join(', ')} and others` : `AP ${listed(parts, 10)}`;
}

/** Undefined in a building of one floor. A floor with no name is counted, since its id means nothing on site. */
export function floorNameOf(plan: Plan, thing: OnFloor): string | undefined {
  if (floorCountOf(plan) < 2) return undefined;
  return clipped(floorOf(plan, thing)?.name || `Floor ${storeyOf(plan, thing) + 1}`);
}

export const isScaleGuessed = (plan: Plan): boolean =>
  floorViews(plan).some(({ underlay }) => underlay && hasGuessedScale(underlay));

/** Around all the floors, so that their plans lie over each other. A picture's margins count only until it is traced. */
export function buildingBox(plan: Plan): Box {
  const corners = floorViews(plan)
    .flatMap((view) => (view.walls.length + view.rooms.length > 0 ? boundsOf(view) : extentOf(view)) ?? [])
    .flatMap(({ minX, minY, maxX, maxY }) => [
      { x: minX, y: minY },
      { x: maxX, y: maxY },
    ]);
  const box = boxAround(corners) ?? { minX: 0, minY: 0, maxX: 0, maxY: 0 };
  return growBox(box, Math.min(widthOf(box), heightOf(box)) < 1 ? 2 : 0);
}
