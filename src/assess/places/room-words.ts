import { type Box, boxAround, centreOf, heightOf, widthOf } from '../../geometry/box';
import { areaOf, boxOfPolygon, distanceToOutline, straightenedOf } from '../../geometry/polygon';
import { endsOf } from '../../geometry/segment';
import type { Vec } from '../../geometry/vec';
import { isFloorArea } from '../../plan/edits/floor-area';
import { boundsOf, givenNameOf, holdsRacks, type Plan, type Room, segmentsOf } from '../../plan/plan';
import { METRES_PER } from '../../plan/units';
import { zoneOf } from './compass';
import { WIDEST_CORRIDOR } from './tape';

/** Metres from the outside of the building within which a room lies along it. */
const ALONG_THE_SIDE = 0.75;
const NEXT_TO = 3;
const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth'];

/** Around the walls and rooms or, with none, the points. */
function builtBox(floor: Plan): Box {
  return boxAround(segmentsOf(floor).flatMap(endsOf)) ?? boundsOf(floor) ?? boxOfPolygon([]);
}

type Side = 'top' | 'bottom' | 'left' | 'right';

function sidesOf({ polygon }: Room, building: Box): Side[] {
  const box = boxOfPolygon(polygon);
  const gaps: [Side, number][] = [
    ['top', box.minY - building.minY],
    ['bottom', building.maxY - box.maxY],
    ['left', box.minX - building.minX],
    ['right', building.maxX - box.maxX],
  ];
  return gaps.filter(([, gap]) => gap < ALONG_THE_SIDE).map(([side]) => side);
}

const isAcross = (side: Side): boolean => side === 'top' || side === 'bottom';

/** Narrow, and at least five times as long, however it winds. */
function isCorridor({ polygon }: Room): boolean {
  const { width, length } = straightenedOf(polygon);
  return width <= WIDEST_CORRIDOR && length >= Math.max(6, 5 * width);
}

/** Words for the rooms of one floor that someone holding the printed plan can follow. */
export class RoomWords {
  private readonly rooms: Room[];
  private readonly box: Box;

  constructor(private readonly floor: Plan) {
    this.rooms = floor.rooms.filter((room) => !isFloorArea(room) && !holdsRacks(room));
    this.box = builtBox(floor);
  }

  /** `room` is the innermost one at `at`, if any. Corridors are often not drawn as rooms. */
  of(room: Room | undefined, at: Vec, isInCorridor = false): string {
    const name = room && givenNameOf(room);
    if (!room || (isFloorArea(room) && !name))
      return (isInCorridor ? 'the corridor ' : '') + this.outsideRooms(at);
    if (!name) return this.unnamed(room);
    const hasNamesake = this.rooms.some((other) => other !== room && givenNameOf(other) === name);
    return hasNamesake ? `${name} (${this.unnamed(room)})` : name;
  }

  private outsideRooms(at: Vec): string {
    const zone = `${zoneOf(this.box, at)} of the plan`;
    const [neighbour] = this.rooms
      .filter(givenNameOf)
      .map((room) => ({ room, gap: distanceToOutline(room.polygon, at) }))
      .filter(({ gap }) => gap < NEXT_TO)
      .sort((a, b) => a.gap - b.gap);
    return neighbour ? `outside ${givenNameOf(neighbour.room)}, ${zone}` : zone;
  }

  private unnamed(room: Room): string {
    const box = boxOfPolygon(room.polygon);
    const zone = zoneOf(this.box, centreOf(box));
    const others = this.rooms.filter((other) => other !== room);
    if (room.void) return `the opening in the floor ${zone}`;
    if (isCorridor(room)) return others.some(isCorridor) ? `the corridor ${zone}` : 'the corridor';
    const sides = sidesOf(room, this.box);
    if (others.length === 0 && sides.length === 4) return 'the only room';
    if (others.length > 0 && others.every(({ polygon }) => 1.5 * areaOf(polygon) < areaOf(room.polygon)))
      return 'the largest room';
    if (sides.length === 3) {
      const [end] = sides.filter(
        (side) => sides.filter((each) => isAcross(each) === isAcross(side)).length === 1,
      );
      return `the room at the ${end} end`;
    }
    if (sides.length === 2 && isAcross(sides[0]) !== isAcross(sides[1]))
      return `the corner room at ${sides[0]} ${sides[1]}`;
    const size = [widthOf(box), heightOf(box)].map((metres) =>
      Math.max(1, Math.round(metres / METRES_PER[this.floor.units ?? 'm'])),
    );
    return this.inRow(room, sides[0]) ?? `the ${size.join(' × ')} ${this.floor.units ?? 'm'} room ${zone}`;
  }

  /** Counted from the nearer end of the rooms along one side of the building. */
  private inRow(room: Room, side: Side | undefined): string | undefined {
    if (!side) return undefined;
    const axis = isAcross(side) ? 'x' : 'y';
    const along = ({ polygon }: Room): number => centreOf(boxOfPolygon(polygon))[axis];
    const row = this.rooms
      .filter((each) => {
        const sides = sidesOf(each, this.box);
        return sides.includes(side) && sides.length < 4;
      })
      .sort((a, b) => along(a) - along(b));
    const before = row.indexOf(room);
    const after = row.length - 1 - before;
    const ordinal = ORDINALS[Math.min(before, after)];
    const [start, end] = axis === 'x' ? ['left', 'right'] : ['top', 'bottom'];
    const where = axis === 'x' ? side : `${side} side`;
    return ordinal && row.length > 1
      ? `the ${ordinal} room from the ${before <= after ? start : end} along the ${where}`
      : undefined;
  }
}
