import { readingsOf } from '../../plan/edits/readings';
import { floorOf } from '../../plan/floors';
import { activeLayoutOf, labelOf, type Plan, type PlanPoint } from '../../plan/plan';
import type { Band } from '../../plan/signal';
import { MOST_DBM_AT_2_4, powerForRange } from '../../plan/signal';
import { formatLength } from '../../plan/units';
import type { Transmitter } from '../../radio/heat';
import type { ApView } from '../../scene/ap-views';
import type { EditorScene } from '../view/scene';
import { hasRealLayout } from './calibrator-link';

export interface MeasuredAp extends Transmitter {
  point: string;
  name: string;
  powerDbm: number;
}

/** A point's id means nothing to the user once the other APs go by number. */
function unplacedName(plan: Plan, point: PlanPoint): string {
  if (point.name || !point.battery) return labelOf(point);
  const floor = floorOf(plan, point);
  const at = [point.x, point.y].map((metres) => formatLength(metres, plan.units, 0)).join(', ');
  const what = point.battery.pinned && !activeLayoutOf(plan) ? 'Pinned AP with no route' : 'Former AP';
  return `${what} (${floor ? `${labelOf(floor)}, ` : ''}${at})`;
}

/**
 * What a reading can be of: the layout's APs, and the points that have readings already.
 * With no layout, any point that is not only a host point may hold an AP, at the highest power.
 */
export function measurableAps({ building, aps }: Pick<EditorScene, 'building' | 'aps'>): MeasuredAp[] {
  const { radio, ranges } = building.settings;
  const measured = new Set(readingsOf(building).map(({ ap }) => ap));
  const apOn = ({ id, x, y, floor }: PlanPoint, name: string, range: number): MeasuredAp => ({
    point: id,
    x,
    y,
    floor,
    name,
    range,
    powerDbm: powerForRange(radio, range),
  });
  const placed = hasRealLayout(building) ? aps : new Map<string, ApView>();
  const mayHoldAp = ({ id, battery, hosts }: PlanPoint): boolean =>
    measured.has(id) || (placed.size === 0 && (battery !== undefined || hosts === undefined));
  return [
    ...[...placed.values()].map(({ place, name, range }) => apOn(place, name, range)),
    ...building.points
      .filter((point) => !placed.has(point.id) && mayHoldAp(point))
      .map((point) =>
        apOn(point, placed.size > 0 ? unplacedName(building, point) : labelOf(point), Math.max(...ranges)),
      ),
  ];
}

/** What an AP is taken to send at in a band. */
export const powerIn = (band: Band | undefined, ap: MeasuredAp | undefined): number | undefined =>
  ap && (band === '2.4' ? Math.min(MOST_DBM_AT_2_4, ap.powerDbm) : ap.powerDbm);
