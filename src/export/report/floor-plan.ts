import type { PlacedAp } from '../../assess/assessment';
import { AGAINST, tapedLength } from '../../assess/places/placement';
import { boxContains, boxesOverlap, heightOf, widthOf } from '../../geometry/box';
import { areaOf, boxOfPolygon } from '../../geometry/polygon';
import { distance, lerp, minus, plus, type Vec } from '../../geometry/vec';
import { paintRoomFloors } from '../../paint/building/floor';
import { paintWalls } from '../../paint/building/walls';
import { paintCables } from '../../paint/layout/cables';
import { paintUnderlay } from '../../paint/maps/rasters';
import { LIGHT } from '../../paint/palette';
import type { Pen } from '../../paint/surface';
import { storeyOf } from '../../plan/floors';
import { roomAt } from '../../plan/lookup';
import type { Plan } from '../../plan/plan';
import { givenNameOf } from '../../plan/plan';
import { type Camera, toScreen, visibleBox } from '../../scene/camera';
import type { Scene } from '../../scene/scene';
import type { Sheet } from '../sheet';
import { framed } from './frame';
import { Labels } from './labels';
import { BADGE_RADIUS, DIMENSION, paintBadge, paintDimension, paintUplinks } from './marks';
import { clipped, oneLine, SMALL, type Type, widthIn } from './text';

const FIGURE: Type = { size: 9.5, bold: true, colour: DIMENSION };
const NOTE: Type = { size: 9.5, colour: LIGHT.link };
const inRows = (rows: number[]): Vec[] => rows.flatMap((y) => [0.5, 0.3, 0.7].map((x) => ({ x, y })));
/** Where in a room its name is tried, as shares of its box. */
const NAME_PLACES = inRows([0.5, 0.35, 0.65, 0.2, 0.8]);
/** A picture mostly has its own words in the middle. */
const OVER_A_PICTURE = inRows([0.2, 0.8, 0.5, 0.35, 0.65]);

/** To the walls or, with none, across and then down from the AP that it is measured from. */
function measuredLines({ place, placement: { tapes, reference } }: PlacedAp): [Vec, Vec][] {
  if (!reference || tapes.length > 0) return tapes.map(({ to }) => [place, to]);
  const turn = { x: place.x, y: reference.y };
  return [
    [reference, turn],
    [place, turn],
  ];
}

/**
 * A figure goes on its line, or beside it, or beyond the wall; with no room for it, the line is left out too.
 * A line that is too short to show from under the badge has only its figure, beyond the wall.
 */
function addDimension(pen: Pen, camera: Camera, line: [Vec, Vec], { units }: Plan, labels: Labels): void {
  const [from, to] = line.map((end) => toScreen(camera, end));
  const length = distance(from, to);
  const figure = tapedLength(distance(...line), units);
  const along = { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
  const across = { x: along.y, y: -along.x };
  const reach = ({ x, y }: Vec): number => Math.abs(x) * (widthIn(FIGURE, figure) / 2 + 4) + Math.abs(y) * 8;
  if (length < BADGE_RADIUS + 6) {
    const clear = (BADGE_RADIUS + 2) * (Math.abs(along.x) + Math.abs(along.y));
    const beyond = plus(from, along, Math.max(length, clear) + reach(along));
    labels.place(
      figure,
      FIGURE,
      [0, 1, -1].map((side) => plus(beyond, across, side * reach(across))),
    );
    return;
  }
  const middle = lerp(from, to, (BADGE_RADIUS + length) / 2 / length);
  const places = [
    ...(length > BADGE_RADIUS + 2 * reach(along) + 16 ? [middle] : []),
    ...[1, -1].map((side) => plus(middle, across, side * reach(across))),
    plus(to, along, reach(along) + 3),
  ];
  if (!labels.place(figure, FIGURE, places)) return;
  paintDimension(pen, from, to);
  for (let px = 0; px < length; px += 8) labels.reserve(plus(from, along, px), 0.5);
}

/** An AP's own name, and where its link goes if that is to another floor. */
function addNote(camera: Camera, ap: PlacedAp, scene: Scene, labels: Labels): void {
  const parent = scene.aps.get(ap.parent ?? '');
  const rise = parent ? storeyOf(scene, parent.place) - storeyOf(scene, ap.place) : 0;
  const link = parent && rise !== 0 && `links ${rise > 0 ? 'up' : 'down'} to AP ${parent.number}`;
  const note = [ap.place.name && clipped(ap.place.name, 24), link].filter(Boolean).join(', ');
  const [across, down] = [widthIn(NOTE, note) / 2 + BADGE_RADIUS + 7, BADGE_RADIUS + 11];
  const offsets = [
    [0, 1],
    [0, -1],
    [1, 0],
    [-1, 0],
    [0.8, 1],
    [-0.8, 1],
    [0.8, -1],
    [-0.8, -1],
  ];
  const at = toScreen(camera, ap.place);
  if (note)
    labels.place(
      note,
      NOTE,
      offsets.map(([x, y]) => ({ x: at.x + x * across, y: at.y + y * down })),
    );
}

export function addRoomNames(camera: Camera, plan: Plan, labels: Labels, usual = SMALL): void {
  const rooms = plan.rooms.filter(({ polygon }) => boxesOverlap(visibleBox(camera), boxOfPolygon(polygon)));
  const shown = { ...plan, rooms };
  for (const room of rooms.toSorted((a, b) => areaOf(a.polygon) - areaOf(b.polygon))) {
    const [given, box] = [givenNameOf(room), boxOfPolygon(room.polygon)];
    const across = widthOf(box) * camera.pxPerMetre - 6;
    if (!given || across < 24) continue;
    const type = widthIn(usual, given) > across ? { ...usual, size: 8.5 } : usual;
    const name = oneLine(given, type, across);
    const half = { x: widthIn(type, name) / 2 / camera.pxPerMetre, y: 0 };
    const places = (plan.underlay ? OVER_A_PICTURE : NAME_PLACES)
      .map(({ x, y }) => ({
        x: box.minX + x * widthOf(box),
        y: box.minY + y * heightOf(box),
      }))
      .filter((p) => [minus(p, half), p, plus(p, half)].every((end) => roomAt(shown, end) === room))
      .map((p) => toScreen(camera, p));
    labels.place(name, type, places);
  }
}

/** The building and what is to be installed in it, and nothing else. Small badges go without their figures. */
export function floorPlan(scene: Scene, aps: PlacedAp[], camera: Camera, radius = BADGE_RADIUS): Sheet {
  const { plan, picture } = scene;
  return framed(camera, (pen) => {
    const surface = { pen, camera, palette: LIGHT };
    const shown = aps.filter((ap) => boxContains(visibleBox(camera, -radius), ap.place));
    const labels = new Labels(camera);
    paintRoomFloors(surface, plan);
    if (plan.underlay && picture) paintUnderlay(surface, plan.underlay, picture);
    paintWalls(surface, plan);
    paintCables(surface, scene);
    paintUplinks(pen, camera, aps, radius / 10);
    for (const ap of shown) labels.reserve(toScreen(camera, ap.place), radius + 1);
    if (radius === BADGE_RADIUS) {
      const lines = shown.flatMap(measuredLines).filter((line) => distance(...line) >= AGAINST);
      for (const line of lines.sort((a, b) => distance(...b) - distance(...a)))
        addDimension(pen, camera, line, plan, labels);
      for (const ap of shown) addNote(camera, ap, scene, labels);
    }
    addRoomNames(camera, plan, labels);
    labels.paint(pen);
    for (const ap of shown.toReversed())
      paintBadge(pen, toScreen(camera, ap.place), ap, String(ap.number), radius);
  });
}
