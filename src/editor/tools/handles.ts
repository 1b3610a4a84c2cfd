import type { Box } from '../../geometry/box';
import { boxOfPolygon, cornersOf, edgesOf, isUprightRectangle } from '../../geometry/polygon';
import { endOf, lengthOf, normalOf, pointAlong, startOf } from '../../geometry/segment';
import { distance, minus, plus, type Vec } from '../../geometry/vec';
import { isOpening } from '../../plan/edits/change';
import { moveWallEnds, reshapeRoom, resizeContents, resizeRoom } from '../../plan/edits/transform';
import { boundsOf, type Contents, type Plan, type Room, type Wall } from '../../plan/plan';
import { countOf, withCarried } from '../../plan/refs';

/** A grip on the selection. */
export interface Handle {
  /** Where it is drawn. */
  at: Vec;
  /** The place that it moves, if that is not `at`. */
  grips?: Vec;
  /** The fixed end of the wall that it swings. */
  anchor?: Vec;
  shape: 'corner' | 'edge';
  /** `alone` is the Alt key: move only this corner, or only this wall's end. */
  drag: (plan: Plan, to: Vec, alone: boolean) => Plan;
}

const GROUP_PADDING_PX = 12;
const LEAST_EDGE_PX = 36;
const LEAST_SIZE = 0.1;

/** The box with the sides that pass through `from` moved to `to`. */
function stretched(box: Box, from: Vec, to: Vec): Box {
  const next = { ...box };
  if (box.minX < box.maxX && from.x === box.minX) next.minX = Math.min(to.x, box.maxX - LEAST_SIZE);
  if (box.minX < box.maxX && from.x === box.maxX) next.maxX = Math.max(to.x, box.minX + LEAST_SIZE);
  if (box.minY < box.maxY && from.y === box.minY) next.minY = Math.min(to.y, box.maxY - LEAST_SIZE);
  if (box.minY < box.maxY && from.y === box.maxY) next.maxY = Math.max(to.y, box.minY + LEAST_SIZE);
  return next;
}

function roomHandles(room: Room, pxPerMetre: number): Handle[] {
  const { polygon } = room;
  const isRectangle = isUprightRectangle(polygon);
  const resize = (plan: Plan, from: Vec, to: Vec, alone = false): Plan =>
    resizeRoom(plan, room, stretched(boxOfPolygon(polygon), from, to), alone);
  const shift = (plan: Plan, indices: number[], by: Vec): Plan =>
    reshapeRoom(
      plan,
      room,
      polygon.map(([x, y], i) => (indices.includes(i) ? [x + by.x, y + by.y] : [x, y])),
    );
  const corners = cornersOf(polygon).map(
    (at, i): Handle => ({
      at,
      shape: 'corner',
      drag: (plan, to, alone) =>
        isRectangle && !alone ? resize(plan, at, to) : shift(plan, [i], minus(to, at)),
    }),
  );
  const edges = edgesOf(polygon).flatMap((edge, i): Handle[] => {
    const at = pointAlong(edge, 0.5);
    const normal = normalOf(edge);
    const drag: Handle['drag'] = (plan, to, alone) => {
      const across = (to.x - at.x) * normal.x + (to.y - at.y) * normal.y;
      if (isRectangle) return resize(plan, at, to, alone);
      return shift(plan, [i, (i + 1) % polygon.length], plus({ x: 0, y: 0 }, normal, across));
    };
    return lengthOf(edge) * pxPerMetre < LEAST_EDGE_PX ? [] : [{ at, shape: 'edge', drag }];
  });
  return [...corners, ...edges];
}

function wallHandles(wall: Wall): Handle[] {
  const ends = [startOf(wall), endOf(wall)];
  return ends.map((at, i) => ({
    at,
    anchor: ends[1 - i],
    shape: 'corner',
    drag: (plan, to, alone) => {
      const meets = (other: Wall): boolean =>
        !isOpening(other) && Math.min(distance(startOf(other), at), distance(endOf(other), at)) < 0.002;
      return moveWallEnds(plan, alone || isOpening(wall) ? [wall] : plan.walls.filter(meets), at, to);
    },
  }));
}

function groupHandles(contents: Contents, pxPerMetre: number): Handle[] {
  const box = boundsOf(contents);
  if (!box) return [];
  return [-1, 1].flatMap((x) =>
    [-1, 1].map((y): Handle => {
      const grips = { x: x < 0 ? box.minX : box.maxX, y: y < 0 ? box.minY : box.maxY };
      const at = plus(grips, { x, y }, GROUP_PADDING_PX / pxPerMetre);
      return {
        at,
        grips,
        shape: 'corner',
        drag: (plan, to) => resizeContents(plan, withCarried(plan, contents), box, stretched(box, grips, to)),
      };
    }),
  );
}

export function handlesOf(contents: Contents, pxPerMetre: number): Handle[] {
  if (countOf(contents) > 1) return groupHandles(contents, pxPerMetre);
  return [
    ...contents.rooms.flatMap((room) => roomHandles(room, pxPerMetre)),
    ...contents.walls.flatMap(wallHandles),
  ];
}
