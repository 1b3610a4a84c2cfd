import { boxContains, growBox } from '../../geometry/box';
import { boxOfSegments } from '../../geometry/segment';
import { type Plan, segmentsOf } from '../../plan/plan';
import { METRES_PER } from '../../plan/units';
import { counted } from '../../plan/words';
import { hasWalls, type Imported, partsOf } from '../imported';

/** Metres. A point may be on a patio. */
const BESIDE = 2;
const OTHER_UNITS = [
  ['feet', METRES_PER.ft],
  ['centimetres', METRES_PER.cm],
  ['millimetres', METRES_PER.mm],
] as const;

/** For a list of points that joins a building, and largely misses it. */
export function strayPointChecks(plan: Plan, imported: Imported): string[] {
  const points = partsOf(imported).flatMap((part) => part.points);
  const box = points.length > 0 && !hasWalls(imported) && boxOfSegments(segmentsOf(plan));
  if (!box) return [];
  const ground = growBox(box, BESIDE);
  const missesAt = (scale: number): number =>
    points.filter(({ x, y }) => !boxContains(ground, { x: scale * x, y: scale * y })).length;
  const misses = missesAt(1);
  if (misses <= points.length / 4) return [];
  const [unit] = OTHER_UNITS.find(([, scale]) => missesAt(scale) === 0) ?? [];
  return [
    `Of ${counted(points.length, 'point')}, ${misses} ${misses === 1 ? 'lies' : 'lie'} outside the building. ${unit ? `Read as ${unit}, all would fit.` : 'The file may have another unit or origin.'}`,
  ];
}
