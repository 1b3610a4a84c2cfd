import { boxContains, centreOf } from '../../geometry/box';
import {
  areaOf,
  boxOfPolygon,
  convexHull,
  distanceToOutline,
  type Polygon,
  perimeterOf,
  polygonContains,
} from '../../geometry/polygon';
import { boxOfSegments, lengthOf, pointAlong, segmentBetween } from '../../geometry/segment';
import { SegmentGrid } from '../../geometry/segment-grid';
import type { Vec } from '../../geometry/vec';
import { enclosedAreas, isRoomy } from '../../plan/edits/find-rooms';
import { counted, withCommas } from '../../plan/words';
import type { ImportedFloor, ImportedRoom } from '../imported';
import { type LabelledRoom, roomNames } from '../labels/room-names';
import { type Drawing, segmentsOfLayer } from './drawing';
import { type Label, labelsOf } from './labels';
import { shaftNamed } from './layer-names';
import { sharesAlong, stairOutlines } from './stairs';

/** Where the floors' walls are on the sheet, and which floor a text or a stair belongs to. */
export interface FloorFrame {
  /** Metres in a drawing unit. */
  scale: number;
  /** Of the walls' coordinates, in metres. */
  origin: Vec;
  isOnFloor: (floor: number, item: { layer: string; z: number }, at: Vec) => boolean;
}

/** Metres, of a capital letter. Less is the small print of a symbol, and more a title. */
const LETTER_HEIGHTS = { least: 0.03, most: 2 };
/** Square metres. A larger room has stairs or a lift in it, and is not one. */
const LARGEST_SHAFT: Record<string, number> = { Stairs: 50, Lift: 15 };
const LEAST_CLOSET = 0.4;
const MOST_OF_A_ROOM = 0.5;

const inMetres = ({ scale, origin }: FloorFrame, { x, y }: Vec): Vec => ({
  x: x * scale - origin.x,
  y: y * scale - origin.y,
});

/** For each point, the smallest room that holds it. */
function roomsAt<T extends { polygon: Polygon }>(rooms: T[], points: Vec[]): (T | undefined)[] {
  const grid = new SegmentGrid(
    points.map((p) => segmentBetween(p, p)),
    0.01,
  );
  const found = points.map((): T | undefined => undefined);
  const sized = rooms.map((room) => ({ room, area: areaOf(room.polygon) })).sort((a, b) => a.area - b.area);
  for (const { room } of sized)
    for (const i of grid.near(boxOfPolygon(room.polygon)))
      if (!found[i] && polygonContains(room.polygon, points[i])) found[i] = room;
  return found;
}

/** A label that is too long for its room spills over a wall, at its start or at its middle. */
function placeLabels(rooms: LabelledRoom[], labels: Label[], sheet: FloorFrame): void {
  const places = labels.flatMap(({ middle, anchor }) => [inMetres(sheet, middle), inMetres(sheet, anchor)]);
  const holders = roomsAt(rooms, places);
  const clearance = (i: number): number => distanceToOutline(holders[i]?.polygon ?? [], places[i]);
  labels.forEach((label, i) => {
    const [atMiddle, atAnchor] = [holders[2 * i], holders[2 * i + 1]];
    const prefersAnchor =
      atAnchor && atAnchor !== atMiddle && (!atMiddle || clearance(2 * i + 1) > 2 * clearance(2 * i));
    const room = prefersAnchor ? atAnchor : atMiddle;
    if (room && label.width * sheet.scale < perimeterOf(room.polygon) / 2) room.labels.push(label);
  });
}

interface ShaftPoint extends Vec {
  name: string;
  layer: string;
  z: number;
}

/** Lines are taken a little short of their ends, which lie in the walls. */
function shaftPoints({ layers, symbols, hiddenLayers }: Drawing, scale: number): ShaftPoint[] {
  const ofLayers = layers.flatMap((layer) => {
    const name = shaftNamed(layer.name);
    return name
      ? segmentsOfLayer(layer).flatMap((line, i) =>
          sharesAlong(lengthOf(line) * scale).map((t) => ({
            ...pointAlong(line, t),
            name,
            layer: layer.name,
            z: layer.heights[i],
          })),
        )
      : [];
  });
  const ofBlocks = symbols.flatMap(({ points, ...symbol }) => points.map((p) => ({ ...p, ...symbol })));
  return [...ofLayers, ...ofBlocks].filter(({ layer }) => !hiddenLayers.has(layer.toUpperCase()));
}

function withShafts(rooms: ImportedRoom[], points: ShaftPoint[]): ImportedRoom[] {
  const within = new Map(rooms.map((room): [ImportedRoom, ShaftPoint[]] => [room, []]));
  roomsAt(rooms, points).forEach((room, i) => {
    if (room) within.get(room)?.push(points[i]);
  });
  return [...within].map(([room, own]) => {
    const area = areaOf(room.polygon);
    const fills = (name: string): boolean =>
      area <= LARGEST_SHAFT[name] &&
      areaOf(convexHull(own.filter((point) => point.name === name))) > MOST_OF_A_ROOM * area;
    return { ...room, name: room.name ?? Object.keys(LARGEST_SHAFT).find(fills) };
  });
}

/** Stairs that fill no room of their own, as in a hall, get one. */
function withOpenStairs(rooms: ImportedRoom[], points: ShaftPoint[]): ImportedRoom[] {
  const treads = points.filter(({ name }) => name === 'Stairs');
  const holders = roomsAt(rooms, treads);
  // Room by room, so that stairs on two sides of a wall do not become one.
  const outlines = [...new Set(holders)]
    .filter((room) => room && !shaftNamed(room.name ?? ''))
    .flatMap((room) => stairOutlines(treads.filter((_, i) => holders[i] === room)));
  const middles = outlines.map((outline) => centreOf(boxOfPolygon(outline)));
  const around = roomsAt(rooms, middles);
  // Steps outside every room lead to a door.
  const inside = outlines.filter((outline, i) => around[i] && areaOf(outline) < areaOf(around[i].polygon));
  return [...rooms, ...inside.map((polygon) => ({ polygon, name: 'Stairs' }))];
}

/** The floors with their rooms, if the drawing's labels or stairs name any; otherwise as they are. */
export function withRooms<T extends ImportedFloor>(floors: T[], drawing: Drawing, sheet: FloorFrame): T[] {
  const legible = labelsOf(drawing).filter(({ height }) => {
    const metres = height * sheet.scale;
    return height === 0 || (metres >= LETTER_HEIGHTS.least && metres <= LETTER_HEIGHTS.most);
  });
  const boxes = floors.map(({ walls }) => boxOfSegments(walls));
  const isOn = (floor: number, item: { layer: string; z: number }, at: Vec): boolean =>
    boxes[floor] !== null &&
    boxContains(boxes[floor], inMetres(sheet, at)) &&
    sheet.isOnFloor(floor, item, at);
  const labels = floors.map((_, i) =>
    legible.filter((label) => isOn(i, label, label.anchor) || isOn(i, label, label.middle)),
  );
  // Finding rooms is the slow part.
  const mayName = ({ reading, isMarked, name }: Label): boolean => reading === 'room' || isMarked || !name;
  const shafts = shaftPoints(drawing, sheet.scale);
  if (shafts.length === 0 && !labels.some((own) => own.some(mayName))) return floors;
  const labelled = floors.map(({ walls }, i) => {
    const rooms = enclosedAreas(walls)
      .filter((outline) => areaOf(outline) >= LEAST_CLOSET)
      .map((polygon): LabelledRoom => ({ polygon, labels: [] }));
    placeLabels(rooms, labels[i], sheet);
    return rooms;
  });
  const all = labelled.flat();
  const names = new Map(roomNames(all).map((name, i) => [all[i], name]));
  const roomed = floors.map((floor, i) => {
    const own = shafts
      .filter((point) => isOn(i, point, point))
      .map((point) => ({ ...point, ...inMetres(sheet, point) }));
    const rooms = labelled[i]
      .map((room) => ({ polygon: room.polygon, name: names.get(room) }))
      .filter(({ polygon, name }) => name || isRoomy(polygon));
    return { ...floor, rooms: withOpenStairs(withShafts(rooms, own), own) };
  });
  return roomed.some(({ rooms }) => rooms.some(({ name }) => name)) ? roomed : floors;
}

export function roomNotes(floors: ImportedFloor[]): string[] {
  const rooms = floors.flatMap(({ rooms = [] }) => rooms);
  const named = rooms.filter(({ name }) => name).length;
  return named > 0
    ? [`Named ${withCommas(named)} of ${counted(rooms.length, 'room')} from the drawing.`]
    : [];
}
