import { rectangleBetween } from '../geometry/polygon';
import { DEFAULT_MATERIAL, DOOR } from '../plan/catalogues/materials';
import { roundPolygon, roundSegment } from '../plan/edits/add';
import { slabFor } from '../plan/edits/presets';
import type { Floor, Plan, Room, Wall } from '../plan/plan';

/** Its outline's width over its depth, and how much deeper its left wing is than the rest. */
export const HOUSE_SHAPES = {
  square: { label: 'Square', aspect: 1.2, wing: 1 },
  long: { label: 'Long', aspect: 2.3, wing: 1 },
  narrow: { label: 'Narrow', aspect: 0.55, wing: 1 },
  ell: { label: 'L-shaped', aspect: 1.9, wing: 1.8 },
};
export type HouseShape = keyof typeof HOUSE_SHAPES;

type Cell = [name: string, left: number, top: number, right: number, bottom: number];

/** In shares of the outline. The first is the hall, which has a door to each room beside it. */
const FLAT: Cell[] = [
  ['Hall', 0.4, 0.42, 1, 0.58],
  ['Living room', 0, 0, 0.4, 0.6],
  ['Kitchen', 0, 0.6, 0.4, 1],
  ['Bedroom 1', 0.4, 0, 0.72, 0.42],
  ['Bedroom 2', 0.72, 0, 1, 0.42],
  ['Bathroom', 0.4, 0.58, 0.62, 1],
  ['Bedroom 3', 0.62, 0.58, 1, 1],
];
const GROUND: Cell[] = [
  ['Hall', 0.41, 0, 0.59, 1],
  ['Living room', 0, 0, 0.41, 0.6],
  ['Dining room', 0, 0.6, 0.41, 1],
  ['Study', 0.59, 0, 1, 0.4],
  ['Kitchen', 0.59, 0.4, 1, 1],
];
const upper = (first: number): Cell[] => [
  ['Landing', 0.41, 0, 0.59, 1],
  [`Bedroom ${first}`, 0, 0, 0.41, 0.55],
  [`Bedroom ${first + 1}`, 0, 0.55, 0.41, 1],
  [`Bedroom ${first + 2}`, 0.59, 0, 1, 0.6],
  ['Bathroom', 0.59, 0.6, 1, 1],
];

const STOREY_METRES = 2.8;
const DOOR_METRES = 0.8;

/** One floor's rooms in metres, from the top left corner. */
export function cellsOf(shape: HouseShape, area: number, storey: number, storeys: number): Cell[] {
  const { aspect, wing } = HOUSE_SHAPES[shape];
  const usual = storeys === 1 ? FLAT : storey === 0 ? GROUND : upper(3 * storey - 2);
  const winged = usual.map(
    ([name, left, top, right, bottom]): Cell =>
      left === 0 ? [name, left, top * wing, right, bottom * wing] : [name, left, top, right, bottom],
  );
  // A narrow house has its rooms one behind another.
  const cells =
    aspect < 1
      ? winged.map(([name, left, top, right, bottom]): Cell => [name, top, left, bottom, right])
      : winged;
  const share = cells.reduce((sum, [, left, top, right, bottom]) => sum + (right - left) * (bottom - top), 0);
  const depth = Math.sqrt(area / storeys / share / aspect);
  const metres = (part: number, whole: number): number => Math.round(10 * part * whole) / 10;
  return cells.map(([name, left, top, right, bottom]) => [
    name,
    metres(left, aspect * depth),
    metres(top, depth),
    metres(right, aspect * depth),
    metres(bottom, depth),
  ]);
}

/** In the middle of the wall that two rooms share, if that is long enough. */
function doorBetween([, ...a]: Cell, [, ...b]: Cell): Omit<Wall, 'id'>[] {
  const [left, top, right, bottom] = [
    Math.max(a[0], b[0]),
    Math.max(a[1], b[1]),
    Math.min(a[2], b[2]),
    Math.min(a[3], b[3]),
  ];
  const [across, down] = [right - left, bottom - top];
  if (Math.min(across, down) !== 0 || Math.max(across, down) < DOOR_METRES) return [];
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  const [dx, dy] = [across, down].map((side) => (Math.sign(side) * DOOR_METRES) / 2);
  return [{ ...roundSegment({ x1: x - dx, y1: y - dy, x2: x + dx, y2: y + dy }), material: DOOR }];
}

/** A plain home of this many square metres in all, for a plan that has no floor yet. */
export function withHouse(plan: Plan, shape: HouseShape, area: number, storeys: number): Plan {
  const floors = Array.from({ length: storeys }, (_, i): Floor => {
    const material = slabFor(plan);
    return {
      id: `f${i + 1}`,
      name: `Floor ${i + 1}`,
      elevation: Number((i * STOREY_METRES).toFixed(1)),
      ...(material && { material }),
    };
  });
  const [rooms, walls]: [Room[], Wall[]] = [[], []];
  floors.forEach(({ id }, storey) => {
    const floor = storeys > 1 && { floor: id };
    const cells = cellsOf(shape, area, storey, storeys);
    for (const [name, x, y, right, bottom] of cells) {
      const polygon = roundPolygon(rectangleBetween({ x, y }, { x: right, y: bottom }));
      rooms.push({
        id: `r${rooms.length + 1}`,
        name,
        nameGiven: true,
        material: DEFAULT_MATERIAL,
        polygon,
        ...floor,
      });
    }
    for (const door of cells
      .slice(1)
      .flatMap((cell) => [...doorBetween(cells[0], cell), ...doorBetween(cells[1], cell)].slice(0, 1)))
      walls.push({ id: `w${walls.length + 1}`, ...door, ...floor });
  });
  const { floors: _, ...bare } = plan;
  return { ...bare, rooms, walls, ...(storeys > 1 && { floors }) };
}
