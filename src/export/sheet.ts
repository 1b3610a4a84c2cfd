import { newPen } from '#canvas';
import { type Box, boxAround, growBox, heightOf, widthOf } from '../geometry/box';
import { clamp } from '../geometry/vec';
import { type LegendEntry, legendEntries, SWATCH_HEIGHT, SWATCH_WIDTH, scaleBarOf } from '../paint/legend';
import { LIGHT } from '../paint/palette';
import { paintScene } from '../paint/scene';
import { type Pen, type Surface, shortened, stroke, textWidth, writeText } from '../paint/surface';
import { extentOf } from '../plan/extent';
import { floorOf, floorViews } from '../plan/floors';
import { labelOf, type Plan } from '../plan/plan';
import { formatLength } from '../plan/units';
import { counted } from '../plan/words';
import { OVERLAY_MARGIN } from '../radio/contour';
import { type Camera, fitted } from '../scene/camera';
import type { Scene } from '../scene/scene';

const MARGIN = 28;
const TITLE_HEIGHT = 64;
const USUAL_WIDTH = 1200;
/** A large plan gets a larger sheet, so that its labels still fit. */
const LEAST_PX_PER_METRE = 9;
const MOST_SIDE = 4000;
const USUAL_PANEL_WIDTH = 720;
const PANEL_LABEL_HEIGHT = 44;
/** Width over height that a sheet of several floors aims for. */
const SCREEN_SHAPE = 1.6;

/** Something to export: its size in CSS pixels, and how to draw it. */
export interface Sheet {
  width: number;
  height: number;
  paint: (pen: Pen) => void;
}

function summaryOf({ assessment }: Scene): string {
  if (!assessment || assessment.aps.length === 0) return 'No allocation';
  const figures = `${counted(assessment.aps.length, 'AP')}, ${counted(assessment.hops, 'hop')}`;
  return assessment.isValid ? figures : `Partial layout, not valid: ${figures}`;
}

/** The floor's name, height and APs; undefined in a plan without floors. */
function floorCaptionOf({ building, floor, aps }: Scene): { name: string; facts: string } | undefined {
  if (!floor) return undefined;
  const count = [...aps.values()].filter(({ place }) => floorOf(building, place) === floor).length;
  const level = `Level ${formatLength(floor.elevation, building.units, 2)}`;
  return {
    name: labelOf(floor),
    facts: aps.size > 0 ? `${level}, ${count > 0 ? counted(count, 'AP') : 'no AP'} on this floor` : level,
  };
}

/** Entries in rows, left to right, as offsets from the legend's corner. */
function layOutLegend(entries: LegendEntry[], width: number): Sheet {
  const measurer = newPen();
  let x = 0;
  let y = SWATCH_HEIGHT / 2;
  const placed = entries.map((entry) => {
    const entryWidth = SWATCH_WIDTH + textWidth(measurer, entry.label, 12) + 20;
    if (x > 0 && x + entryWidth > width) [x, y] = [0, y + SWATCH_HEIGHT];
    x += entryWidth;
    return { entry, x: x - entryWidth, y };
  });
  const camera = { pxPerMetre: 1, left: 0, top: 0, widthPx: width, heightPx: y };
  const paint = (pen: Pen): void => {
    for (const { entry, x, y } of placed) {
      entry.paint({ pen, camera, palette: LIGHT }, x + SWATCH_WIDTH / 2, y);
      writeText(pen, entry.label, x + SWATCH_WIDTH + 3, y, { colour: LIGHT.ink, size: 12, align: 'left' });
    }
  };
  return { width, height: y + SWATCH_HEIGHT / 2, paint };
}

export function paintAt(pen: Pen, sheet: Sheet, x: number, y: number): void {
  pen.save();
  pen.translate(x, y);
  sheet.paint(pen);
  pen.restore();
}

function paintScaleBar({ pen, camera, palette }: Surface, scene: Scene, right: number, y: number): void {
  const { widthPx, label } = scaleBarOf(camera, scene.plan.units);
  pen.beginPath();
  pen.moveTo(right - widthPx, y - 5);
  pen.lineTo(right - widthPx, y);
  pen.lineTo(right, y);
  pen.lineTo(right, y - 5);
  stroke(pen, palette.ink, 1.5);
  writeText(pen, label, right - widthPx / 2, y - 10, { colour: palette.ink, size: 12 });
}

/** A title, a scale bar and a legend around what `paintBody` draws. The camera gives the size and the scale. */
function framed(
  scene: Scene,
  camera: Camera,
  legend: Sheet,
  [title, subtitle]: string[],
  paintBody: (surface: Surface) => void,
): Sheet {
  const { widthPx: width, heightPx: height } = camera;
  const paint = (pen: Pen): void => {
    const surface = { pen, camera, palette: LIGHT };
    pen.fillStyle = LIGHT.room;
    pen.fillRect(0, 0, width, height);
    paintBody(surface);
    writeText(pen, shortened(pen, title, 18, width - 320), MARGIN, MARGIN, {
      colour: LIGHT.ink,
      size: 18,
      weight: 600,
      align: 'left',
    });
    writeText(pen, subtitle, MARGIN, MARGIN + 21, { colour: LIGHT.muted, size: 13, align: 'left' });
    paintScaleBar(surface, scene, width - MARGIN, MARGIN + 22);
    paintAt(pen, legend, MARGIN, height - legend.height - MARGIN / 2);
  };
  return { width, height, paint };
}

/** The floor's name comes first, so that a long plan name cannot push it out. */
function framedFloor(scene: Scene, camera: Camera, legend: Sheet): Sheet {
  const floor = floorCaptionOf(scene);
  const { name } = scene.building;
  const headings = floor ? [`${floor.name}  ·  ${name}`, floor.facts] : [name, summaryOf(scene)];
  // Each page must say so by itself, since it may be handed on alone.
  if (floor && scene.aps.size > 0 && !scene.assessment?.isValid) headings[1] = `Not valid  ·  ${headings[1]}`;
  return framed(scene, camera, legend, headings, (surface) => paintScene(surface, scene));
}

/** Around all the floors that `plan` has. */
export function drawnBox(plan: Plan): Box {
  const corners = floorViews(plan)
    .flatMap((view) => extentOf(view) ?? [])
    .flatMap(({ minX, minY, maxX, maxY }) => [
      { x: minX, y: minY },
      { x: maxX, y: maxY },
    ]);
  return growBox(boxAround(corners) ?? { minX: 0, minY: 0, maxX: 20, maxY: 10 }, OVERLAY_MARGIN);
}

function pxPerMetreFor(box: Box, usualWidth: number): number {
  const longest = Math.max(widthOf(box), heightOf(box));
  return clamp(longest * LEAST_PX_PER_METRE, usualWidth - 2 * MARGIN, MOST_SIDE) / longest;
}

/** One floor, on a sheet of the building's shape, so that the sheets of its floors lie over each other. */
function floorSheet(scene: Scene): Sheet {
  const box = drawnBox(scene.building);
  const pxPerMetre = pxPerMetreFor(box, USUAL_WIDTH);
  const widthPx = Math.max(800, Math.round(widthOf(box) * pxPerMetre + 2 * MARGIN));
  const legend = layOutLegend(legendEntries(scene), widthPx - 2 * MARGIN);
  const insets = { left: MARGIN, right: MARGIN, top: TITLE_HEIGHT, bottom: legend.height + MARGIN };
  const heightPx = Math.round(heightOf(box) * pxPerMetre + insets.top + insets.bottom);
  return framedFloor(scene, fitted({ widthPx, heightPx }, box, insets), legend);
}

export const sharedLegend = (scenes: Scene[]): LegendEntry[] => [
  ...new Map(scenes.flatMap((scene) => legendEntries(scene)).map((entry) => [entry.label, entry])).values(),
];

function floorPanel(scene: Scene, camera: Camera): Sheet {
  const { widthPx: width, heightPx: height } = camera;
  const { name = '', facts = '' } = floorCaptionOf(scene) ?? {};
  const paint = (pen: Pen): void => {
    paintScene({ pen, camera, palette: LIGHT }, scene);
    pen.fillStyle = LIGHT.muted;
    pen.fillRect(MARGIN, 4, width - 2 * MARGIN, 0.6);
    writeText(pen, shortened(pen, name, 16, width - 2 * MARGIN - 240), MARGIN, 22, {
      colour: LIGHT.ink,
      size: 16,
      weight: 600,
      align: 'left',
    });
    writeText(pen, facts, width - MARGIN, 22, { colour: LIGHT.muted, size: 13, align: 'right' });
  };
  return { width, height, paint };
}

/** The floors in rows, in the order given and at one scale. */
function floorsSheet(scenes: Scene[]): Sheet {
  const [first] = scenes;
  const box = drawnBox(first.building);
  const pxPerMetre = pxPerMetreFor(box, USUAL_PANEL_WIDTH);
  const across = Math.max(420, Math.ceil(widthOf(box) * pxPerMetre + 2 * MARGIN));
  const down = Math.ceil(heightOf(box) * pxPerMetre + PANEL_LABEL_HEIGHT + MARGIN / 2);
  const insets = { left: MARGIN, right: MARGIN, top: PANEL_LABEL_HEIGHT, bottom: MARGIN / 2 };
  const camera = fitted({ widthPx: across, heightPx: down }, box, insets, pxPerMetre);
  const rows = clamp(
    Math.round(Math.sqrt((scenes.length * across) / (SCREEN_SHAPE * down))),
    1,
    scenes.length,
  );
  const columns = Math.ceil(scenes.length / rows);
  const widthPx = columns * across;
  const legend = layOutLegend(sharedLegend(scenes), widthPx - 2 * MARGIN);
  const heightPx = TITLE_HEIGHT + Math.ceil(scenes.length / columns) * down + legend.height + MARGIN;
  const headings = [first.building.name, `${counted(scenes.length, 'floor')}  ·  ${summaryOf(first)}`];
  return framed(first, { ...camera, widthPx, heightPx }, legend, headings, ({ pen }) => {
    for (const [i, scene] of scenes.entries())
      paintAt(
        pen,
        floorPanel(scene, camera),
        (i % columns) * across,
        TITLE_HEIGHT + Math.floor(i / columns) * down,
      );
  });
}

/** One picture of the scenes, each of which is a floor. */
export const planSheet = (scenes: Scene[]): Sheet =>
  scenes.length === 1 ? floorSheet(scenes[0]) : floorsSheet(scenes);
