import { type Box, heightOf, widthOf } from '../../geometry/box';
import type { Vec } from '../../geometry/vec';

/** North is the top of the plan. Clockwise from east, as angles run on it. */
const POINTS = [
  'east',
  'south-east',
  'south',
  'south-west',
  'west',
  'north-west',
  'north',
  'north-east',
] as const;
export type Compass = (typeof POINTS)[number];

export const compassOf = ({ x, y }: Vec): Compass =>
  POINTS[(Math.round(Math.atan2(y, x) / (Math.PI / 4)) + 8) % 8];

/** A unit vector for each point of the compass. */
export const HEADINGS: Vec[] = POINTS.map((_, i) => ({
  x: Math.cos((i * Math.PI) / 4),
  y: Math.sin((i * Math.PI) / 4),
}));

/** Which third of the box `p` is in, across and down: -1, 0 or 1. */
export function thirdsOf(box: Box, p: Vec): Vec {
  const third = (offset: number, size: number): number =>
    offset < size / 3 ? -1 : offset > (2 * size) / 3 ? 1 : 0;
  return { x: third(p.x - box.minX, widthOf(box)), y: third(p.y - box.minY, heightOf(box)) };
}

/** Where on the page to look, such as "at top left" or "in the middle". */
export function zoneOf(box: Box, p: Vec): string {
  const { x, y } = thirdsOf(box, p);
  const [across, down] = [x < 0 ? 'left' : 'right', y < 0 ? 'top' : 'bottom'];
  if (y === 0) return x === 0 ? 'in the middle' : `on the ${across}`;
  return `at ${down} ${x === 0 ? 'centre' : across}`;
}
