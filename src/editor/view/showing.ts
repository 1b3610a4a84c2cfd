import { boxAround, growBox } from '../../geometry/box';
import { boxOfPolygon } from '../../geometry/polygon';
import { floorOf, type Place, storeyOf } from '../../plan/floors';
import { type OnFloor, type PlanPoint, pointsById, type Room } from '../../plan/plan';
import { refTo } from '../../plan/refs';
import { currentPlan } from '../document/document';
import { currentStorey, showFloor } from '../document/floor';
import { pickTool } from '../tools/toolbox';
import { fitTo, reveal } from './navigation';
import { probeAt } from './probe';
import { select, useView } from './view';

/** Stays on this floor if any of them is on it, and otherwise goes to the one with most. Returns those on show. */
export function showFloorOf<T extends OnFloor>(things: readonly T[]): T[] {
  useView.setState({ isSheetUp: false });
  const plan = currentPlan();
  const byStorey = new Map<number, T[]>();
  for (const thing of things) {
    const storey = storeyOf(plan, thing);
    if (!byStorey.get(storey)?.push(thing)) byStorey.set(storey, [thing]);
  }
  const shown =
    byStorey.get(currentStorey()) ?? [...byStorey.values()].sort((a, b) => b.length - a.length)[0];
  if (shown) showFloor(floorOf(plan, shown[0])?.id);
  return shown ?? [];
}

export function showPlaces(places: readonly Place[]): void {
  const bounds = boxAround(showFloorOf(places));
  if (bounds) fitTo(growBox(bounds, 10));
}

export function showPoints(ids: string[]): void {
  pickTool('select');
  const points = showFloorOf(ids.flatMap((id) => pointsById(currentPlan()).get(id) ?? []));
  select(points.map((point) => refTo('points', point)));
  showPlaces(points);
}

/** Selects a point on its own floor, and keeps the zoom. */
export function goToPoint(point: PlanPoint): void {
  pickTool('select');
  showFloorOf([point]);
  select([refTo('points', point)]);
  reveal(point);
}

export function showSignalAt(place: Place): void {
  pickTool('select');
  select([]);
  showFloorOf([place]);
  reveal(place);
  probeAt(place);
}

export function showRoom(room: Room): void {
  pickTool('select');
  showFloorOf([room]);
  select([refTo('rooms', room)]);
  fitTo(growBox(boxOfPolygon(room.polygon), 8));
}
