import { heightOf, widthOf } from '../../geometry/box';
import { cornersOf, rectangleBetween } from '../../geometry/polygon';
import { endOf, startOf } from '../../geometry/segment';
import { clamp, distance, type Vec } from '../../geometry/vec';
import { floorViews, storeyOf } from '../../plan/floors';
import { boundsOf, type Floor, labelOf, type Plan } from '../../plan/plan';
import { counted } from '../../plan/words';
import type { ApView } from '../../scene/ap-views';
import type { Scene } from '../../scene/scene';
import { narrowDashOf } from '../layout/narrow';
import { paintLink, paintMarker } from '../layout/overlays';
import type { Palette } from '../palette';
import { faded, fill, type Pen, type Surface, shortened, stroke, traceCircle, writeText } from '../surface';

const LABEL_WIDTH = 150;
const MARGIN = 16;
const MOST_BAND = 220;
/** From this height a floor's band has room for its walls, numbered APs and a second line of label. */
export const ROOMY_BAND = 44;

export interface StackedFloor {
  floor: Floor;
  view: Plan;
  /** Of its band. */
  top: number;
  aps: ApView[];
  project: (at: Vec) => Vec;
}

/** The building seen from the front and above, in pixels, with each floor in a band of its own. */
export interface Stack {
  width: number;
  height: number;
  band: number;
  radius: number;
  /** From the bottom up. */
  floors: StackedFloor[];
  /** The corners of the whole building's extent, on the plan. */
  footprint: Vec[];
  /** By the AP's point. */
  markers: Map<string, { ap: ApView; at: Vec }>;
}

/** Fits `height`, unless that would leave a floor less than `leastBand`. */
export function stackOf(
  { building, aps }: Pick<Scene, 'building' | 'aps'>,
  width: number,
  height: number,
  leastBand = 0,
): Stack {
  const listed = building.floors ?? [];
  const box = boundsOf(building) ?? { minX: 0, minY: 0, maxX: 1, maxY: 1 };
  const [across, deep] = [Math.max(1, widthOf(box)), Math.max(1, heightOf(box))];
  const band = clamp((height - 2 * MARGIN) / listed.length, leastBand, MOST_BAND);
  const room = width - LABEL_WIDTH - 2 * MARGIN;
  const depth = Math.min(0.76 * band, Math.max(40, (0.8 * room * deep) / across));
  const lean = Math.min(0.9 * depth, room / 4);
  // A deep floor is stretched sideways, since that is where there is room to tell its APs apart.
  const plate = clamp((2 * depth * across) / deep, 0.7 * (room - lean), room - lean);
  const left = LABEL_WIDTH + MARGIN + (room - plate - lean) / 2;
  const views = floorViews(building);
  const floors = listed.map((floor, storey): StackedFloor => {
    const top = MARGIN + (listed.length - 1 - storey) * band;
    const project = ({ x, y }: Vec): Vec => {
      const nearness = (y - box.minY) / deep;
      return {
        x: left + (plate * (x - box.minX)) / across + lean * (1 - nearness),
        y: top + (band - depth) / 2 + depth * nearness,
      };
    };
    return { floor, view: views[storey], top, aps: [], project };
  });
  const markers: Stack['markers'] = new Map();
  for (const ap of floors.length > 0 ? aps.values() : []) {
    const own = floors[storeyOf(building, ap.place)];
    own.aps.push(ap);
    markers.set(ap.point, { ap, at: own.project(ap.place) });
  }
  const most = Math.max(1, ...floors.map((each) => each.aps.length));
  return {
    width,
    height: Math.ceil(2 * MARGIN + band * listed.length),
    band,
    radius: clamp(Math.min(band / 5.5, 0.3 * Math.sqrt((plate * depth) / most)), 2.5, 10),
    floors,
    footprint: cornersOf(rectangleBetween({ x: box.minX, y: box.minY }, { x: box.maxX, y: box.maxY })),
    markers,
  };
}

export function apAt({ markers, radius }: Stack, px: Vec): ApView | undefined {
  const near = [...markers.values()].filter(({ at }) => distance(at, px) <= radius + 4);
  return near.sort((a, b) => distance(a.at, px) - distance(b.at, px))[0]?.ap;
}

function traceThrough(pen: Pen, corners: Vec[]): void {
  pen.beginPath();
  for (const [i, { x, y }] of corners.entries())
    if (i === 0) pen.moveTo(x, y);
    else pen.lineTo(x, y);
  if (corners.length > 2) pen.closePath();
}

function paintPlate({ pen, palette }: Surface, stack: Stack, own: StackedFloor, isMarked: boolean): void {
  const { view, project, top, floor, aps } = own;
  const ink = isMarked ? palette.accent : palette.muted;
  const isRoomy = stack.band >= ROOMY_BAND;
  traceThrough(pen, stack.footprint.map(project));
  faded(pen, 0.09, () => fill(pen, ink));
  faded(pen, isMarked ? 0.9 : 0.4, () => stroke(pen, ink, 1));
  if (isRoomy)
    faded(pen, 0.35, () => {
      for (const room of view.rooms) {
        traceThrough(pen, cornersOf(room.polygon).map(project));
        if (room.void) faded(pen, 0.6, () => fill(pen, palette.muted));
        stroke(pen, palette.muted, 0.75);
      }
      for (const wall of view.walls) {
        traceThrough(pen, [startOf(wall), endOf(wall)].map(project));
        stroke(pen, palette.muted, 0.75);
      }
    });
  const middle = top + stack.band / 2;
  const size = clamp(stack.band - 3, 4, 13);
  const count = aps.length > 0 ? counted(aps.length, 'AP') : 'no AP';
  const name = shortened(pen, labelOf(floor), size, LABEL_WIDTH - (isRoomy ? 20 : 62));
  const style = { colour: isMarked ? palette.accent : palette.ink, size, align: 'left' } as const;
  writeText(pen, name, 10, middle - (isRoomy ? 8 : 0), { ...style, weight: 600 });
  const aside = { colour: palette.muted, size: Math.min(size, 11) };
  if (isRoomy) writeText(pen, count, 10, middle + 8, { ...aside, align: 'left' });
  else writeText(pen, count, LABEL_WIDTH, middle, { ...aside, align: 'right' });
}

/** `floor` is marked as the one on show, and `route` is brought out from the other links. */
export function paintStack(
  pen: Pen,
  palette: Palette,
  stack: Stack,
  { floor, route = [] }: { floor?: Floor; route?: ApView[] } = {},
): void {
  const { markers, radius, width, height } = stack;
  const surface = {
    pen,
    palette,
    camera: { pxPerMetre: 1, left: 0, top: 0, widthPx: width, heightPx: height },
  };
  for (const each of stack.floors) paintPlate(surface, stack, each, each.floor.id === floor?.id);
  for (const { ap, at } of markers.values()) {
    const parent = markers.get(ap.parent ?? '');
    const isOnRoute = route.includes(ap);
    if (parent && distance(at, parent.at) > 0)
      faded(pen, route.length > 0 && !isOnRoute ? 0.2 : 0.9, () =>
        paintLink(surface, at, parent.at, {
          width: isOnRoute ? 3 : clamp(radius / 6, 0.8, 1.6),
          dash: narrowDashOf(ap),
        }),
      );
  }
  for (const { ap, at } of [...markers.values()].reverse()) {
    paintMarker(surface, at, radius, palette.aps[ap.colour], ap.hops === 0, String(ap.number));
    if (ap.hops !== undefined) continue;
    pen.beginPath();
    traceCircle(pen, at.x, at.y, radius + 3);
    stroke(pen, palette.danger, 1.6, [3, 2]);
  }
}
