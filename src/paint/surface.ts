import type { Polygon } from '../geometry/polygon';
import type { Vec } from '../geometry/vec';
import { type Camera, screenX, screenY } from '../scene/camera';
import type { Palette } from './palette';

/** The little of a canvas that painters use, so that one painter can serve the screen and every export. */
export type Pen = Pick<
  CanvasRenderingContext2D,
  | 'beginPath'
  | 'moveTo'
  | 'lineTo'
  | 'arc'
  | 'closePath'
  | 'fill'
  | 'stroke'
  | 'clip'
  | 'fillRect'
  | 'fillText'
  | 'setLineDash'
  | 'translate'
  | 'rotate'
  | 'imageSmoothingQuality'
  | 'save'
  | 'restore'
  | 'fillStyle'
  | 'strokeStyle'
  | 'lineWidth'
  | 'lineCap'
  | 'lineJoin'
  | 'globalAlpha'
  | 'font'
  | 'textAlign'
  | 'textBaseline'
> & {
  measureText(text: string): { width: number };
  /** The part of the image at the first four numbers goes to the place at the last four. */
  drawImage(
    image: ImageBitmap,
    ...places: [number, number, number, number, number, number, number, number]
  ): void;
};

/** Painters draw in the surface's pixels, so that lines and text keep their size at any zoom. */
export interface Surface {
  pen: Pen;
  camera: Camera;
  palette: Palette;
}

export const fontOf = (sizePx: number, weight = 400): string => `${weight} ${sizePx}px system-ui, sans-serif`;

export function traceCircle(pen: Pen, x: number, y: number, radius: number): void {
  pen.moveTo(x + radius, y);
  pen.arc(x, y, radius, 0, 2 * Math.PI);
}

export function traceRect(pen: Pen, x: number, y: number, width: number, height: number): void {
  pen.moveTo(x, y);
  pen.lineTo(x + width, y);
  pen.lineTo(x + width, y + height);
  pen.lineTo(x, y + height);
  pen.closePath();
}

export function traceDiamond(pen: Pen, x: number, y: number, radius: number): void {
  pen.moveTo(x, y - radius);
  pen.lineTo(x + radius, y);
  pen.lineTo(x, y + radius);
  pen.lineTo(x - radius, y);
  pen.closePath();
}

export function traceLine({ pen, camera }: Surface, a: Vec, b: Vec): void {
  pen.moveTo(screenX(camera, a.x), screenY(camera, a.y));
  pen.lineTo(screenX(camera, b.x), screenY(camera, b.y));
}

export function tracePolygon({ pen, camera }: Surface, polygon: Polygon): void {
  pen.moveTo(screenX(camera, polygon[0][0]), screenY(camera, polygon[0][1]));
  for (let i = 1; i < polygon.length; i++)
    pen.lineTo(screenX(camera, polygon[i][0]), screenY(camera, polygon[i][1]));
  pen.closePath();
}

export function stroke(pen: Pen, colour: string, width: number, dash: number[] = []): void {
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.setLineDash(dash);
  pen.stroke();
}

export function fill(pen: Pen, colour: string): void {
  pen.fillStyle = colour;
  pen.fill();
}

/** Paints at a share of the present opacity. */
export function faded(pen: Pen, opacity: number, paint: () => void): void {
  const before = pen.globalAlpha;
  pen.globalAlpha = before * opacity;
  paint();
  pen.globalAlpha = before;
}

export interface TextStyle {
  colour: string;
  size: number;
  weight?: number;
  align?: CanvasTextAlign;
}

/** `y` is the middle of the line. */
export function writeText(pen: Pen, text: string, x: number, y: number, style: TextStyle): void {
  pen.font = fontOf(style.size, style.weight);
  pen.fillStyle = style.colour;
  pen.textAlign = style.align ?? 'center';
  pen.textBaseline = 'middle';
  pen.fillText(text, x, y);
}

const MOST_WIDTHS = 5000;
const widths = new Map<string, number>();

/** Remembered, because measuring is among the slowest things a canvas does. */
export function textWidth(pen: Pen, text: string, size: number, weight?: number): number {
  // Each kind of pen has a font of its own.
  const key = `${pen.constructor.name} ${size} ${weight} ${text}`;
  let width = widths.get(key);
  if (width === undefined) {
    if (widths.size > MOST_WIDTHS) widths.clear();
    pen.font = fontOf(size, weight);
    width = pen.measureText(text).width;
    widths.set(key, width);
  }
  return width;
}

/** Text on a rounded plate, centred on x and y. */
export function writeTag(
  pen: Pen,
  text: string,
  x: number,
  y: number,
  plate: string,
  style: TextStyle,
): void {
  const radius = style.size * 0.72;
  const half = Math.max(0, textWidth(pen, text, style.size, style.weight) / 2 - radius / 3);
  pen.beginPath();
  pen.arc(x + half, y, radius, -Math.PI / 2, Math.PI / 2);
  pen.arc(x - half, y, radius, Math.PI / 2, (3 * Math.PI) / 2);
  pen.closePath();
  fill(pen, plate);
  writeText(pen, text, x, y + 0.5, style);
}

let segmenter: Intl.Segmenter | undefined;

/** A segmenter is slow, and most names have no need of one. */
function lettersOf(text: string): string[] {
  if (/^[ -\u024f]*$/.test(text)) return [...text];
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** The text, cut with an ellipsis if it is wider than `width`. */
export function shortened(pen: Pen, text: string, size: number, width: number): string {
  if (textWidth(pen, text, size) <= width) return text;
  const letters = lettersOf(text.slice(0, 400));
  while (letters.length > 1 && textWidth(pen, `${letters.join('')}…`, size) > width)
    letters.length = Math.floor(letters.length * 0.95);
  return `${letters.join('')}…`;
}
