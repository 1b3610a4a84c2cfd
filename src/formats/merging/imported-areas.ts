import type { Corner } from '../../geometry/polygon';
import { distance, roundVec, type Vec } from '../../geometry/vec';
import { OPEN } from '../../plan/catalogues/materials';
import { idSource, isSoundRoom, roundPolygon } from '../../plan/edits/add';
import { heardAs } from '../../plan/edits/heard-as';
import { addReadings } from '../../plan/edits/readings';
import type { OnFloor, Plan, SignalReading } from '../../plan/plan';
import type { ImportedFloor } from '../imported';

/** Undefined if the corners enclose nothing, or cross. A file may repeat a corner, as it does the first at the end. */
export function outlineOf(corners: Vec[]): Corner[] | undefined {
  const distinct = corners.filter((p, i) => distance(p, corners[(i + 1) % corners.length]) > 0.01);
  const polygon = roundPolygon(distinct.map(({ x, y }) => [x, y]));
  return isSoundRoom(polygon) ? polygon : undefined;
}

export function withAreas(plan: Plan, { voids = [], areas = [] }: ImportedFloor, on: OnFloor): Plan {
  const nextId = idSource(plan, 'rooms');
  const rooms = [...voids.map((corners) => ({ corners, name: 'Void', void: true })), ...areas].flatMap(
    ({ corners, name, ...use }) => {
      const polygon = outlineOf(corners);
      return polygon
        ? [{ id: nextId(), name, nameGiven: false, material: OPEN, polygon, ...use, ...on }]
        : [];
    },
  );
  return rooms.length > 0 ? { ...plan, rooms: [...plan.rooms, ...rooms] } : plan;
}

/** Where an older point is heard as the same, the newer one counts. */
export function withSurvey(plan: Plan, readings: SignalReading[]): Plan {
  const ids = new Map(plan.points.map((point) => [heardAs(point)[0], point.id]));
  return addReadings(
    plan,
    readings.flatMap((reading) => {
      const ap = ids.get(reading.ap);
      return ap ? [{ ...reading, ...roundVec(reading), ap }] : [];
    }),
  );
}
