import { figuresOf } from '../../allocate/figures';
import { type Camera, fitted } from '../../editor/camera';
import type { Scene } from '../../editor/scene';
import { type Box, growBox, heightOf, widthOf } from '../../geometry/box';
import { clamp } from '../../geometry/vec';
import { extentOf, type Plan } from '../../plan/plan';
import { counted, rounded } from '../../plan/words';
import { OVERLAY_MARGIN } from '../../worker/contours';
import { type LegendEntry, legendEntries, SWATCH_HEIGHT, SWATCH_WIDTH, scaleBarOf } from '../paint/legend';
import { LIGHT } from '../paint/palette';
import { paintScene } from '../paint/scene';
import { type Pen, type Surface, stroke, textWidth, writeText } from '../paint/surface';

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
    writeText(pen, scene.plan.name, MARGIN, MARGIN, {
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
