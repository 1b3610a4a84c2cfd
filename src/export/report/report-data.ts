import type { Assessment, PlacedAp } from '../../assess/assessment';
import type { Counsel, Standing } from '../../assess/counsel';
import { type Box, boxAround, growBox, heightOf, widthOf } from '../../geometry/box';
import { extentOf, mainBoundsOf } from '../../plan/extent';
import { floorCountOf, floorOf, floorViews, storeyOf } from '../../plan/floors';
import type { OnFloor, Plan } from '../../plan/plan';
import type { Scene } from '../../scene/scene';
import type { QuotedOptions } from '../../words/option-words';
import { clipped } from './text';

/** Undefined in a building of one floor. A floor with no name is counted, since its id means nothing on site. */
export function floorNameOf(plan: Plan, thing: OnFloor): string | undefined {
  if (floorCountOf(plan) < 2) return undefined;
  return clipped(floorOf(plan, thing)?.name || `Floor ${storeyOf(plan, thing) + 1}`);
}

/** Around all the floors, so that their plans lie over each other. A picture's margins count only until it is traced. */
export function buildingBox(plan: Plan): Box {
  const corners = floorViews(plan)
    .flatMap(
      (view) => (view.walls.length + view.rooms.length > 0 ? mainBoundsOf(view) : extentOf(view)) ?? [],
    )
    .flatMap(({ minX, minY, maxX, maxY }) => [
      { x: minX, y: minY },
      { x: maxX, y: maxY },
    ]);
  const box = boxAround(corners) ?? { minX: 0, minY: 0, maxX: 0, maxY: 0 };
  return growBox(box, Math.min(widthOf(box), heightOf(box)) < 1 ? 2 : 0);
}

/** What a report is made from. */
export interface ReportData {
  plan: Plan;
  assessment: Assessment;
  /** One for each floor, from the bottom up, with its picture and its signal map. */
  scenes: Scene[];
  /** To set side by side on the first page. */
  options?: QuotedOptions;
  /** Tells of a layout that costs less, or that one may yet be found. */
  cheaper?: string;
  /** For a layout that somebody has: the advice, and how the layout stood that it was made from. */
  owner?: { counsel: Counsel; original?: Standing };
}

/** Those with no route come last. */
export const inSwitchingOrder = (aps: readonly PlacedAp[]): PlacedAp[] =>
  aps.toSorted((a, b) => (a.order ?? aps.length + a.number) - (b.order ?? aps.length + b.number));

export const apsOn = ({ plan, assessment }: ReportData, storey: number): PlacedAp[] =>
  assessment.aps.filter(({ place }) => storeyOf(plan, place) === storey);

export const isScaleGuessed = ({ assessment }: ReportData): boolean =>
  assessment.findings.some(({ kind }) => kind === 'guessed-scale');
