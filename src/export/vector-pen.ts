import { everyFont, newPen } from '#canvas';
import type { Matrix } from '../geometry/matrix';
import { IDENTITY, times } from '../geometry/matrix';
import type { Pen } from '../paint/surface';

export type PathStep =
  ['M' | 'L', number, number] | ['C', number, number, number, number, number, number] | ['Z'];

export interface Font {
  size: number;
  bold: boolean;
}

type Saved = Pick<
  VectorPen,
  | 'fillStyle'
  | 'strokeStyle'
  | 'lineWidth'
  | 'lineCap'
  | 'lineJoin'
  | 'globalAlpha'
  | 'font'
  | 'textAlign'
  | 'dash'
  | 'clips'
>;

export const canvasFont = ({ size, bold }: Font): string => `${bold ? 600 : 400} ${size}px ${everyFont()}`;

let measurer: CanvasRenderingContext2D | undefined;

/** In this computer's own fonts. */
export function canvasWidth(text: string, font: Font): number {
  measurer ??= newPen();
  measurer.font = canvasFont(font);
  return measurer.measureText(text).width;
}

/** Lets the canvas painters write a vector format: it keeps a canvas's state, and hands on finished shapes. */
export abstract class VectorPen implements Pen {
  fillStyle = '#000';
  strokeStyle = '#000';
  lineWidth = 1;
  lineCap: CanvasLineCap = 'butt';
  lineJoin: CanvasLineJoin = 'miter';
  globalAlpha = 1;
  font = '400 10px sans-serif';
  textAlign: CanvasTextAlign = 'left';
  /** Painters always centre text on its line. */
  textBaseline: CanvasTextBaseline = 'middle';
  imageSmoothingQuality: ImageSmoothingQuality = 'high';
  dash: number[] = [];
  /** How many clips are in force. */
  clips = 0;
  private matrix = IDENTITY;
  private path: PathStep[] = [];
  private readonly saved: [Saved, Matrix][] = [];

  protected abstract emitPath(path: PathStep[], mode: 'fill' | 'stroke'): void;
  protected abstract beginClip(path: PathStep[]): void;
  protected abstract endClip(): void;
  /** `y` is the baseline. */
  protected abstract emitText(text: string, x: number, y: number, font: Font): void;
  /** `matrix` takes the unit square to the picture's place. */
  protected abstract emitImage(canvas: HTMLCanvasElement, matrix: Matrix): void;
  protected abstract widthOf(text: string, font: Font): number;

  beginPath(): void {
    this.path = [];
  }

  moveTo(x: number, y: number): void {
    this.path.push(['M', ...this.placed(x, y)]);
  }

  lineTo(x: number, y: number): void {
    this.path.push([this.path.length > 0 ? 'L' : 'M', ...this.placed(x, y)]);
  }

  /** As Bézier curves of up to a quarter turn each. */
  arc(x: number, y: number, radius: number, from: number, to: number): void {
    const pieces = Math.ceil((to - from) / (Math.PI / 2) - 1e-9);
    const step = (to - from) / pieces;
    const handle = (4 / 3) * Math.tan(step / 4);
    const at = (angle: number, along = 0): [number, number] => [
      x + radius * (Math.cos(angle) - along * Math.sin(angle)),
      y + radius * (Math.sin(angle) + along * Math.cos(angle)),
    ];
    this.lineTo(...at(from));
    for (let i = 0; i < pieces; i++) {
      const [start, end] = [from + i * step, from + (i + 1) * step];
      this.path.push([
        'C',
        ...this.placed(...at(start, handle)),
        ...this.placed(...at(end, -handle)),
        ...this.placed(...at(end)),
      ]);
    }
  }

  closePath(): void {
    this.path.push(['Z']);
  }

  fill(): void {
    if (this.path.length > 1) this.emitPath(this.path, 'fill');
  }

  stroke(): void {
    if (this.path.length > 1) this.emitPath(this.path, 'stroke');
  }

  clip(): void {
    this.clips++;
    this.beginClip(this.path);
  }

  fillRect(x: number, y: number, width: number, height: number): void {
    const corners = [
      this.placed(x, y),
      this.placed(x + width, y),
      this.placed(x + width, y + height),
      this.placed(x, y + height),
    ];
    this.emitPath([...corners.map((corner, i): PathStep => [i === 0 ? 'M' : 'L', ...corner]), ['Z']], 'fill');
  }

  fillText(text: string, x: number, y: number): void {
    const font = this.fontInUse();
    // Control characters and halves of characters are not allowed in XML, and draw as nothing anyway.
    const printable = text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');
    if (printable.trim()) this.emitText(printable, ...this.placed(x, y + 0.35 * font.size), font);
  }

  measureText(text: string): { width: number } {
    return { width: this.widthOf(text, this.fontInUse()) };
  }

  drawImage(image: ImageBitmap, ...[left, top, across, down, x, y, width, height]: number[]): void {
    const pen = newPen();
    Object.assign(pen.canvas, { width: Math.ceil(across), height: Math.ceil(down) });
    pen.fillStyle = '#fff';
    pen.fillRect(0, 0, pen.canvas.width, pen.canvas.height);
    pen.drawImage(image, left, top, across, down, 0, 0, pen.canvas.width, pen.canvas.height);
    this.emitImage(pen.canvas, times(this.matrix, [width, 0, 0, height, x, y]));
  }

  setLineDash(dash: Iterable<number>): void {
    this.dash = [...dash];
  }

  translate(x: number, y: number): void {
    this.matrix = times(this.matrix, [1, 0, 0, 1, x, y]);
  }

  rotate(angle: number): void {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    this.matrix = times(this.matrix, [cos, sin, -sin, cos, 0, 0]);
  }

  save(): void {
    const {
      fillStyle,
      strokeStyle,
      lineWidth,
      lineCap,
      lineJoin,
      globalAlpha,
      font,
      textAlign,
      dash,
      clips,
    } = this;
    this.saved.push([
      { fillStyle, strokeStyle, lineWidth, lineCap, lineJoin, globalAlpha, font, textAlign, dash, clips },
      this.matrix,
    ]);
  }

  restore(): void {
    const [state, matrix] = this.saved.pop() ?? [{}, this.matrix];
    const { clips } = this;
    Object.assign(this, state);
    for (let open = clips; open > this.clips; open--) this.endClip();
    this.matrix = matrix;
  }

  private fontInUse(): Font {
    const [weight, size] = this.font.split(' ').map(Number.parseFloat);
    return { size, bold: weight >= 600 };
  }

  private placed(x: number, y: number): [number, number] {
    const [a, b, c, d, e, f] = this.matrix;
    return [Math.round((a * x + c * y + e) * 100) / 100, Math.round((b * x + d * y + f) * 100) / 100];
  }
}
