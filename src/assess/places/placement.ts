import { boxOfPolygon, distanceToOutline } from '../../geometry/polygon';
import { distance, minus, type Vec } from '../../geometry/vec';
import { isFloorArea } from '../../plan/edits/floor-area';
import { roomAt } from '../../plan/lookup';
import type { Plan, Room, Units } from '../../plan/plan';
import { givenNameOf, holdsRacks } from '../../plan/plan';
import { formatLength } from '../../plan/units';
import { type Compass, compassOf, thirdsOf } from './compass';
import { RoomWords } from './room-words';
import { type Tape, TapeMeasure } from './tape';

/** Metres from a wall within which a place is by it, and against it. */
const BY_A_WALL = 1.2;
export const AGAINST = 0.05;
/** Metres within which two rows of racks make an aisle of a place. */
const WIDEST_AISLE = 3;

/** How to find one place in the building. */
export interface Placement {
  /** Such as "Kitchen, by the north wall, near the door". */
  words: string;
  tapes: Tape[];
  /** What it is measured from, where walls do not fix it. */
  reference?: Reference;
  /** A line for each measurement. */
  distances: string[];
}

/** A place that is found already, to measure from where there are no walls. */
export interface Reference extends Vec {
  name: string;
}

/** As finely as a drawing can be trusted. */
export const tapedLength = (metres: number, units?: Units): string => formatLength(metres, units, 1);

function tapeText({ metres, towards, target, isOblique }: Tape, units?: Units): string {
  const length = tapedLength(metres, units);
  if (isOblique) return `${length} from the ${target}, measured towards the ${towards}`;
  const what =
    target === 'wall' || target === 'edge' ? `${towards} ${target}` : `${target} to the ${towards}`;
  return metres < AGAINST ? `against the ${what}` : `${length} from the ${what}`;
}

function offsetText(at: Vec, from: Reference, units?: Units): string {
  const { x, y } = minus(at, from);
  const legs = [
    { x, y: 0 },
    { x: 0, y },
  ]
    .filter((leg) => Math.abs(leg.x + leg.y) >= AGAINST)
    .map((leg) => `${tapedLength(Math.abs(leg.x + leg.y), units)} ${compassOf(leg)}`);
  return legs.length > 0 ? `${legs.join(' and ')} of ${from.name}` : `beside ${from.name}`;
}

function partOf(room: Room, at: Vec): string {
  const thirds = thirdsOf(boxOfPolygon(room.polygon), at);
  return thirds.x === 0 && thirds.y === 0 ? 'near its middle' : `in its ${compassOf(thirds)} part`;
}

/** A room with wings has several north walls, and "the north wall" is taken for the outermost. */
function isOutermost({ polygon }: Room, { to, towards }: Tape): boolean {
  const { minX, minY, maxX, maxY } = boxOfPolygon(polygon);
  const gaps: Partial<Record<Compass, number>> = {
    north: to.y - minY,
    south: maxY - to.y,
    west: to.x - minX,
    east: maxX - to.x,
  };
  return (gaps[towards] ?? 0) < BY_A_WALL;
}

function spotIn(room: Room | undefined, at: Vec, tapes: Tape[]): string[] {
  const close = tapes.filter(({ metres, target }) => metres <= BY_A_WALL && target.endsWith('wall'));
  const hasParts = room && (!isFloorArea(room) || givenNameOf(room));
  const part =
    hasParts && (close.length === 0 || !close.every((tape) => isOutermost(room, tape)))
      ? [partOf(room, at)]
      : [];
  if (close.length === 0) return part;
  const [down, across] = [
    ['north', 'south'],
    ['west', 'east'],
  ].map((pair) => close.find(({ towards, target }) => target === 'wall' && pair.includes(towards)));
  if (down && across)
    return [...part, part.length > 0 ? 'in a corner' : `in the ${down.towards}-${across.towards} corner`];
  return [...part, close[0].target === 'wall' ? `by the ${close[0].towards} wall` : 'by the curved wall'];
}

/** Gives the placement of any place on one floor. */
export function placementsOn(floor: Plan): (at: Vec, found?: Reference[]) => Placement {
  const [rooms, measure] = [new RoomWords(floor), new TapeMeasure(floor)];
  const racks = floor.rooms.filter(holdsRacks);
  return (at, found = []) => {
    const isInAisle = racks.filter(({ polygon }) => distanceToOutline(polygon, at) < WIDEST_AISLE).length > 1;
    const room = roomAt(floor, at);
    const tapes = measure.from(at, room);
    const words = [
      rooms.of(room, at, measure.isInCorridor(at)),
      ...spotIn(room, at, tapes),
      isInAisle && 'over an aisle',
      measure.isNearDoor(at) && 'near the door',
    ]
      .filter(Boolean)
      .join(', ');
    const distances = tapes.map((tape) => tapeText(tape, floor.units));
    const nearby = tapes.length < 2 ? found.toSorted((a, b) => distance(a, at) - distance(b, at)) : [];
    const reference = nearby.find((other) => measure.isInSight(at, other)) ?? nearby.at(0);
    if (reference) distances.push(offsetText(at, reference, floor.units));
    // A name stays as it was typed.
    const isNamed = room && givenNameOf(room);
    return { words: isNamed ? words : words[0].toUpperCase() + words.slice(1), tapes, reference, distances };
  };
}
