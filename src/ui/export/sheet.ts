import { figuresOf } from '../../allocate/figures';
import { type Camera, fitted, screenX, screenY, toScreen } from '../../editor/camera';
import type { Scene } from '../../editor/scene';
import { type Box, growBox, heightOf, widthOf } from '../../geometry/box';
import { clamp } from '../../geometry/vec';
import { extentOf, type Plan } from '../../plan/plan';
import { formatLength, roundLength } from '../../plan/units';
import { counted, rounded } from '../../plan/words';
import { OVERLAY_MARGIN } from '../../worker/contours';
import { type LegendEntry, legendEntries, SWATCH_HEIGHT, SWATCH_WIDTH, scaleBarOf } from '../paint/legend';
import { LIGHT } from '../paint/palette';
import { paintScene } from '../paint/scene';
import { type Pen, type Surface, shortened, stroke, textWidth, writeText } from '../paint/surface';

const MARGIN = 28;
const TITLE_HEIGHT = 64;
const USUAL_WIDTH = 1200;
/** A large plan gets a larger sheet, so that its labels still fit. */
const LEAST_PX_PER_METRE = 9;
const MOST_SIDE = 4000;

/** Something to export: its size in CSS pixels, and how to draw it. */
export interface Sheet {
  width: number;
  height: number;
  paint: (pen: Pen) => void;
}

export function measuringPen(): CanvasRenderingContext2D {
  const pen = document.createElement('canvas').getContext('2d');
  if (!pen) throw new Error('This browser gives no canvas to draw on.');
  return pen;
}

export function summaryOf({ plan, result }: Scene): string {
  if (!result || result.allocation.aps.length === 0) return 'No allocation';
  const { aps, hops, cost } = figuresOf(plan, result.allocation);
  const figures = `${counted(aps, 'AP')}, ${counted(hops, 'hop')}`;
  return result.faults.length > 0
    ? `Partial layout, not valid: ${figures}`
    : `${figures}, E = ${rounded(cost, 3)}`;
}

/** Entries in rows, left to right, as offsets from the legend's corner. */
export function layOutLegend(entries: LegendEntry[], width: number): Sheet {
  const measurer = measuringPen();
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

/** The plan as the camera shows it, under a title and scale bar and over a legend. */
function framed(scene: Scene, camera: Camera, legend: Sheet, subtitle: string): Sheet {
  const { widthPx: width, heightPx: height } = camera;
  const paint = (pen: Pen): void => {
    const surface = { pen, camera, palette: LIGHT };
    pen.fillStyle = LIGHT.room;
    pen.fillRect(0, 0, width, height);
    paintScene(surface, scene);
    writeText(pen, shortened(pen, scene.plan.name, 18, width - 320), MARGIN, MARGIN, {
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

export const drawnBox = (plan: Plan): Box =>
  growBox(extentOf(plan) ?? { minX: 0, minY: 0, maxX: 20, maxY: 10 }, OVERLAY_MARGIN);

/** The whole plan, on a sheet of its own shape. */
export function planSheet(scene: Scene): Sheet {
  const box = drawnBox(scene.plan);
  const longest = Math.max(widthOf(box), heightOf(box));
  const pxPerMetre = clamp(longest * LEAST_PX_PER_METRE, USUAL_WIDTH - 2 * MARGIN, MOST_SIDE) / longest;
  const widthPx = Math.max(800, Math.round(widthOf(box) * pxPerMetre + 2 * MARGIN));
  const legend = layOutLegend(legendEntries(scene), widthPx - 2 * MARGIN);
  const insets = { left: MARGIN, right: MARGIN, top: TITLE_HEIGHT, bottom: legend.height + MARGIN };
  const heightPx = Math.round(heightOf(box) * pxPerMetre + insets.top + insets.bottom);
  return framed(scene, fitted({ widthPx, heightPx }, box, insets), legend, summaryOf(scene));
}

export const PX_PER_MM = 96 / 25.4;

/** The denominators on an architect's or engineer's rule. */
const SCALES = {
  m: [10, 20, 25, 50, 75, 100, 125, 150, 200, 250, 300, 400, 500, 750, 1000, 1250, 1500, 2000, 2500, 5000],
  ft: [12, 24, 48, 64, 96, 120, 192, 240, 360, 480, 600, 720, 1200, 2400, 4800],
};

/** Rulers along the top and the left, in the coordinates that the schedule gives. */
function paintRulers(pen: Pen, { plan }: Scene, camera: Camera): void {
  const box = growBox(drawnBox(plan), -OVERLAY_MARGIN / 4);
  const step = roundLength(45 / camera.pxPerMetre, plan.units);
  const corner = toScreen(camera, { x: box.minX, y: box.minY });
  const ticks = (from: number, to: number): number[] =>
    Array.from(
      { length: Math.floor(to / step) - Math.ceil(from / step) + 1 },
      (_, i) => (Math.ceil(from / step) + i) * step,
    );
  const style = { colour: LIGHT.muted, size: 9 };
  pen.fillStyle = LIGHT.muted;
  for (const metres of ticks(box.minX, box.maxX)) {
    pen.fillRect(screenX(camera, metres) - 0.4, corner.y - 5, 0.8, 5);
    writeText(pen, formatLength(metres, plan.units), screenX(camera, metres), corner.y - 11, style);
  }
  for (const metres of ticks(box.minY, box.maxY)) {
    pen.fillRect(corner.x - 5, screenY(camera, metres) - 0.4, 5, 0.8);
    writeText(pen, formatLength(metres, plan.units), corner.x - 7, screenY(camera, metres), {
      ...style,
      align: 'right',
    });
  }
}

/** The whole plan at the largest standard scale that fits the paper, which is turned to suit it. */
export function sheetToScale(scene: Scene, longPx: number, shortPx: number, paperName: string): Sheet {
  const box = drawnBox(scene.plan);
  const [widthPx, heightPx] = widthOf(box) >= heightOf(box) ? [longPx, shortPx] : [shortPx, longPx];
  const legend = layOutLegend(legendEntries(scene), widthPx - 2 * MARGIN);
  const insets = { left: MARGIN + 24, right: MARGIN, top: TITLE_HEIGHT + 14, bottom: legend.height + MARGIN };
  const least = (1000 * PX_PER_MM) / fitted({ widthPx, heightPx }, box, insets).pxPerMetre;
  const scale =
    SCALES[scene.plan.units ?? 'm'].find((each) => each >= least) ?? Math.ceil(least / 1000) * 1000;
  const camera = fitted({ widthPx, heightPx }, box, insets, (1000 * PX_PER_MM) / scale);
  const date = new Date().toLocaleDateString('en-GB', { dateStyle: 'long' });
  const sheet = framed(
    scene,
    camera,
    legend,
    `${summaryOf(scene)}  ·  Scale 1:${scale} on ${paperName}  ·  ${date}`,
  );
  const paint = (pen: Pen): void => {
    sheet.paint(pen);
    paintRulers(pen, scene, camera);
  };
  return { ...sheet, paint };
}
