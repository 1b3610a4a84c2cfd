import type { Connection, PlacedAp } from '../../assess/assessment';
import { clipSegment, endsOf, segmentBetween } from '../../geometry/segment';
import { distance, lerp, type Vec } from '../../geometry/vec';
import { type LegendEntry, scaleBarOf } from '../../paint/legend';
import { LIGHT } from '../../paint/palette';
import { fill, type Pen, stroke, traceCircle, traceDiamond } from '../../paint/surface';
import type { Units } from '../../plan/plan';
import { type Camera, toScreen, visibleBox } from '../../scene/camera';
import type { Block } from './blocks';
import { SMALL, widthIn, write } from './text';

export const BADGE_RADIUS = 9.5;
const LINK_DASH = [5, 3];

type Badged = Pick<PlacedAp, 'connection'>;

const BADGES: Record<Connection, { label: string; colour: string; isDiamond?: boolean }> = {
  cable: { label: 'Wired AP', colour: LIGHT.ink, isDiamond: true },
  'supposed-cable': { label: 'AP that needs the cable', colour: LIGHT.danger, isDiamond: true },
  wireless: { label: 'Wireless AP', colour: LIGHT.link },
  none: { label: 'AP with no route', colour: LIGHT.danger },
};

/** A diamond for a wired AP and a disc for a wireless one, so that they differ on a grey printer too. */
export function paintBadge(
  pen: Pen,
  at: Vec,
  { connection }: Badged,
  label: string,
  radius = BADGE_RADIUS,
): void {
  pen.beginPath();
  if (BADGES[connection].isDiamond) traceDiamond(pen, at.x, at.y, radius * 1.35);
  else traceCircle(pen, at.x, at.y, radius);
  pen.lineJoin = 'round';
  stroke(pen, LIGHT.room, radius / 4);
  fill(pen, BADGES[connection].colour);
  const size = radius * (label.length > 2 ? 0.9 : 1.15);
  if (radius >= 5) write(pen, label, at.x, at.y, { size, bold: true, colour: LIGHT.room, align: 'center' });
}

/** For a table's cell. */
export const badge =
  (ap: PlacedAp): Block =>
  (width) => ({
    width,
    height: 20,
    paint: (pen) => paintBadge(pen, { x: 11, y: 9 }, ap, String(ap.number)),
  });

function paintDashes(pen: Pen, from: Vec, to: Vec, width: number): void {
  pen.beginPath();
  pen.moveTo(from.x, from.y);
  pen.lineTo(to.x, to.y);
  stroke(pen, LIGHT.link, width, LINK_DASH);
}

/** The links with both ends among `aps`, as far as the camera shows them. */
export function paintUplinks(pen: Pen, camera: Camera, aps: PlacedAp[], width: number): void {
  const here = new Map(aps.map((ap) => [ap.point, ap]));
  for (const ap of aps) {
    const parent = here.get(ap.parent ?? '');
    if (!parent) continue;
    const shown = clipSegment(segmentBetween(ap.place, parent.place), visibleBox(camera));
    const [from, to] = shown ? endsOf(shown).map((end) => toScreen(camera, end)) : [];
    if (from) paintDashes(pen, from, to, width);
  }
}

/** Unlike any wall or link. */
export const DIMENSION = '#00705a';

/** With an arrowhead at the wall. */
export function paintDimension(pen: Pen, from: Vec, to: Vec): void {
  const back = lerp(to, from, 6 / distance(from, to));
  const aside = { x: (to.y - back.y) * 0.4, y: (back.x - to.x) * 0.4 };
  pen.beginPath();
  pen.moveTo(from.x, from.y);
  pen.lineTo(back.x, back.y);
  stroke(pen, DIMENSION, 0.9);
  pen.beginPath();
  pen.moveTo(to.x, to.y);
  pen.lineTo(back.x + aside.x, back.y + aside.y);
  pen.lineTo(back.x - aside.x, back.y - aside.y);
  fill(pen, DIMENSION);
}

export const DIMENSION_ENTRY: LegendEntry = {
  label: 'Distance to measure',
  paint: ({ pen }, x, y) => paintDimension(pen, { x: x - 12, y }, { x: x + 12, y }),
};

/** For the kinds of AP and link that these aps have. */
export function markEntries(aps: PlacedAp[]): LegendEntry[] {
  const link: LegendEntry = {
    label: 'Wireless link',
    paint: ({ pen }, x, y) => paintDashes(pen, { x: x - 12, y }, { x: x + 12, y }, 1.2),
  };
  return [
    ...(Object.keys(BADGES) as Connection[])
      .filter((connection) => aps.some((ap) => ap.connection === connection))
      .map(
        (connection): LegendEntry => ({
          label: BADGES[connection].label,
          paint: ({ pen }, x, y) => paintBadge(pen, { x, y }, { connection }, '', 6),
        }),
      ),
    ...(aps.some((ap) => ap.link) ? [link] : []),
  ];
}

/** Entries in rows, spaced for the printed font. */
export const legend =
  (entries: LegendEntry[]): Block =>
  (width) => {
    const [swatch, row] = [33, 19];
    let [x, y] = [0, row / 2];
    const placed = entries.map((entry) => {
      const across = swatch + widthIn(SMALL, entry.label) + 12;
      if (x > 0 && x + across - 12 > width) [x, y] = [0, y + row];
      x += across;
      return { entry, x: x - across, y };
    });
    const camera = { pxPerMetre: 1, left: 0, top: 0, widthPx: width, heightPx: y };
    const paint = (pen: Pen): void => {
      for (const { entry, x, y } of placed) {
        entry.paint({ pen, camera, palette: LIGHT }, x + 14, y);
        write(pen, entry.label, x + swatch, y, SMALL);
      }
    };
    return { width, height: y + row / 2, paint };
  };

/** A scale bar and the arrow that says what "north" means, flush right. */
export const scaleAndNorth =
  (pxPerMetre: number, units?: Units): Block =>
  (width) => {
    const { widthPx, label } = scaleBarOf({ pxPerMetre }, units);
    const [right, arrow] = [width - 44, width - 16];
    const paint = (pen: Pen): void => {
      pen.beginPath();
      pen.moveTo(right - widthPx, 20);
      pen.lineTo(right - widthPx, 25);
      pen.lineTo(right, 25);
      pen.lineTo(right, 20);
      stroke(pen, LIGHT.ink, 1);
      write(pen, label, right - widthPx / 2, 16, { ...SMALL, align: 'center' });
      pen.beginPath();
      pen.moveTo(arrow, 8);
      pen.lineTo(arrow + 5, 26);
      pen.lineTo(arrow, 22);
      pen.lineTo(arrow - 5, 26);
      fill(pen, LIGHT.ink);
      write(pen, 'N', arrow + 7, 12, { size: 10.5, bold: true });
    };
    return { width, height: 30, paint };
  };
