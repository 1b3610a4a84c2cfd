import { type Box, boxAt, boxContains, boxesOverlap, growBox, heightOf, widthOf } from '../../geometry/box';
import { areaOf, boxOfPolygon, edgesOf, type Polygon, polygonContains } from '../../geometry/polygon';
import { clipSegment } from '../../geometry/segment';
import type { Vec } from '../../geometry/vec';
import { givenNameOf, isAssumedSocket, type Plan, type Room } from '../../plan/plan';
import { toPlan, toScreen, visibleBox } from '../../scene/camera';
import { type Surface, shortened, textWidth } from '../surface';
import { boxRound, NAME_SIZE, Tags } from '../tags';
import { visibleRooms } from './floor';
import { dotRadius } from './points';

const LEAST_NAMED_PX_PER_METRE = 8;
const LEAST_NAME_PX = 24;
const MOST_ROWS = 24;
const COUNT_WIDTH_PX = 22;

/** The smaller rooms that lie in this one, or reach into it. */
function innerRooms(room: Room, rooms: readonly Room[]): Polygon[] {
  const box = growBox(boxOfPolygon(room.polygon), -0.05);
  return rooms
    .map(({ polygon }) => polygon)
    .filter((other) => other !== room.polygon && boxesOverlap(box, boxOfPolygon(other)))
    .filter((other) => areaOf(other) < areaOf(room.polygon));
}

/**
 * The highest place where a label of this size lies wholly on the room's own floor, and off all that is `taken`. It
 * covers one of `shunned` only if it must.
 */
export function placeForName(
  outline: Polygon,
  inner: Polygon[],
  half: Vec,
  taken: Box[] = [],
  shunned: Box[] = [],
): Vec | undefined {
  const box = boxOfPolygon(outline);
  const edges = [outline, ...inner].flatMap(edgesOf);
  let fallback: Vec | undefined;
  const pitch = Math.max(half.y / 2, heightOf(box) / MOST_ROWS);
  for (let y = box.minY + 1.6 * half.y; y < box.maxY - half.y; y += pitch) {
    const crossings = edges
      .filter(({ y1, y2 }) => y1 > y !== y2 > y)
      .map(({ x1, y1, x2, y2 }) => x1 + ((y - y1) * (x2 - x1)) / (y2 - y1))
      .sort((a, b) => a - b);
    const runs = crossings
      .slice(1)
      .map((to, i) => ({ x: (crossings[i] + to) / 2, slack: to - crossings[i] - 2 * half.x }))
      .filter(({ x, slack }) => slack >= 0 && polygonContains(outline, { x, y }))
      .filter(({ x }) => !inner.some((other) => polygonContains(other, { x, y })))
      .sort((a, b) => b.slack - a.slack);
    for (const { x, slack } of runs)
      for (const aside of [0, -0.25, 0.25, -0.45, 0.45]) {
        const at = { x: x + aside * slack, y };
        const label = boxRound(at, half.x, half.y);
        const isUnder = (other: Box): boolean => boxesOverlap(label, other);
        const isClear = !shunned.some(isUnder);
        if ((fallback && !isClear) || taken.some(isUnder) || edges.some((edge) => clipSegment(edge, label)))
          continue;
        if (isClear) return at;
        fallback = at;
      }
  }
  return fallback;
}

/** A number at its end is what tells it from its neighbours, so that stays. */
function cutName(pen: Surface['pen'], name: string, width: number): string {
  const [, words, number] = /^(.+?)( \d{1,4}\w?)$/s.exec(name) ?? [];
  if (!number || textWidth(pen, name, NAME_SIZE) <= width) return shortened(pen, name, NAME_SIZE, width);
  const start = shortened(pen, words, NAME_SIZE, width - textWidth(pen, number, NAME_SIZE));
  // A short number alone would pass for an AP's.
  return start.length > 4
    ? start + number
    : `${number.length > 3 ? '' : `${[...words][0]}…`}${number.trim()}`;
}

/** `withCounts`: host points have their numbers beside them. */
export function placeRoomNames(surface: Surface, plan: Plan, tags: Tags, withCounts = false): void {
  const { pen, camera } = surface;
  const { pxPerMetre } = camera;
  if (pxPerMetre < LEAST_NAMED_PX_PER_METRE) return;
  const view = visibleBox(camera, 200);
  const points = plan.points.filter((point) => boxContains(view, point) && !isAssumedSocket(point));
  const dot = dotRadius(camera) / pxPerMetre;
  const count = withCounts ? COUNT_WIDTH_PX / pxPerMetre : 0;
  const inMetres = ({ minX, minY, maxX, maxY }: Box): Box => {
    const [from, to] = [toPlan(camera, { x: minX, y: minY }), toPlan(camera, { x: maxX, y: maxY })];
    return { minX: from.x, minY: from.y, maxX: to.x, maxY: to.y };
  };
  for (const room of visibleRooms(surface, plan)) {
    const box = boxOfPolygon(room.polygon);
    const [width, height] = [widthOf(box) * pxPerMetre, heightOf(box) * pxPerMetre];
    if (!room.name || width < 40 || height < 24) continue;
    const { x, y } = toScreen(camera, { x: box.minX, y: box.minY });
    const inRoom = points.filter((point) => boxContains(box, point));
    const counts = inRoom
      .filter(({ hosts = 0 }) => count > 0 && hosts > 1)
      .map((point) => ({ ...boxAt(point, dot), maxX: point.x + count }));
    const taken = [
      ...tags.takenWithin({ minX: x, minY: y, maxX: x + width, maxY: y + height }).map(inMetres),
      ...counts,
    ];
    const [inner, dots] = [innerRooms(room, plan.rooms), inRoom.map((point) => boxAt(point, dot))];
    // A long name is cut to the room's width and, where that finds no place, to half of it.
    let tried: string | undefined;
    for (const px of [width - 9, width - 16, width / 2]) {
      const name: string | undefined = px < LEAST_NAME_PX ? tried : cutName(pen, room.name, px);
      // A piece of "Room 3" tells nobody anything.
      if (name === undefined || name === tried || (name !== room.name && !givenNameOf(room))) continue;
      tried = name;
      const half = { x: (textWidth(pen, name, NAME_SIZE) / 2 + 4) / pxPerMetre, y: 8 / pxPerMetre };
      const at = placeForName(room.polygon, inner, half, taken, dots);
      if (!at) continue;
      tags.name(name, toScreen(camera, at), plan.underlay !== undefined);
      break;
    }
  }
}

export function paintRoomNames(surface: Surface, plan: Plan): void {
  const tags = new Tags(surface);
  placeRoomNames(surface, plan, tags);
  tags.paintNames();
}
