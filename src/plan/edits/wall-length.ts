import { edgesOf } from '../../geometry/polygon';
import { distanceToSegment, endsOf, lengthOf, type Segment, sineBetween } from '../../geometry/segment';
import { distance, lerp, minus, plus, type Vec } from '../../geometry/vec';
import { InputError } from '../input-error';
import type { Plan, Wall } from '../plan';
import { ON_WALL } from '../refs';
import { isOpening } from './change';
import { isFloorArea } from './floor-area';
import { mapWallEnds } from './transform';

const ACROSS = 0.2;

const touches = (segment: Segment, at: Vec): boolean => distanceToSegment(segment, at) <= ON_WALL;

/** A free end moves. Between two joints, the wall across the far one moves as a whole, so that corners stay square. */
export function setWallLength(plan: Plan, wall: Wall, length: number): Plan {
  const others = isOpening(wall) ? [] : plan.walls.filter((other) => other.id !== wall.id);
  const edges = plan.rooms.filter((room) => !isFloorArea(room)).flatMap(({ polygon }) => edgesOf(polygon));
  const isAcross = (other: Segment): boolean => Math.abs(sineBetween(wall, other)) > ACROSS;
  const [start, end] = endsOf(wall);
  const [choice] = [
    { fixed: start, moved: end },
    { fixed: end, moved: start },
  ]
    .filter(({ moved }) => isOpening(wall) || !edges.some((edge) => isAcross(edge) && touches(edge, moved)))
    .map((each) => ({ ...each, joined: others.filter((other) => touches(other, each.moved)) }))
    .sort((a, b) => Math.sign(a.joined.length) - Math.sign(b.joined.length));
  if (!choice) throw new InputError('This wall runs between the sides of rooms. Resize the room instead.');
  const { fixed, moved, joined } = choice;
  const by = minus(lerp(fixed, moved, length / (lengthOf(wall) || 1)), moved);
  // A door or a window may part the wall across into several.
  const across = joined.filter(isAcross);
  for (const piece of across)
    across.push(
      ...others.filter(
        (other) =>
          !across.includes(other) &&
          Math.abs(sineBetween(piece, other)) <= ACROSS &&
          endsOf(other).some((at) => touches(piece, at)),
      ),
    );
  const goes = (at: Vec): boolean =>
    distance(at, moved) <= ON_WALL || across.some((piece) => touches(piece, at));
  const walls = [wall, ...others.filter((other) => endsOf(other).some(goes))];
  return mapWallEnds(plan, walls, (at) => (goes(at) ? plus(at, by) : at));
}
