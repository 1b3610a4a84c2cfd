import type { Pen } from '../paint/surface';
import { measuringPen } from './sheet';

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
  protected matrix = new DOMMatrix();
  protected readonly scratch = measuringPen();
  private path: PathStep[] = [];
  private readonly saved: [Saved, DOMMatrix][] = [];

  protected abstract emitPath(path: PathStep[], mode: 'fill' | 'stroke'): void;
  protected abstract beginClip(path: PathStep[]): void;
  protected abstract endClip(): void;
  /** `y` is the baseline. */
  protected abstract emitText(text: string, x: number, y: number, font: Font): void;
  /** `matrix` takes the unit square to the picture's place. */
  protected abstract emitImage(canvas: HTMLCanvasElement, matrix: DOMMatrix): void;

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
    const [weight, size] = this.font.split(' ').map(Number.parseFloat);
    // Control characters and halves of characters are not allowed in XML, and draw as nothing anyway.
    const printable = text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');
    if (printable.trim())
      this.emitText(printable, ...this.placed(x, y + 0.35 * size), { size, bold: weight >= 600 });
  }

  measureText(text: string): TextMetrics {
    this.scratch.font = this.font;
    return this.scratch.measureText(text);
  }

  drawImage(image: ImageBitmap, ...[left, top, across, down, x, y, width, height]: number[]): void {
    const pen = measuringPen();
    Object.assign(pen.canvas, { width: Math.ceil(across), height: Math.ceil(down) });
    pen.fillStyle = '#fff';
    pen.fillRect(0, 0, pen.canvas.width, pen.canvas.height);
    pen.drawImage(image, left, top, across, down, 0, 0, pen.canvas.width, pen.canvas.height);
    this.emitImage(pen.canvas, this.matrix.translate(x, y).scale(width, height));
  }

  setLineDash(dash: Iterable<number>): void {
    this.dash = [...dash];
  }

  translate(x: number, y: number): void {
    this.matrix = this.matrix.translate(x, y);
  }

  rotate(angle: number): void {
    this.matrix = this.matrix.rotate((angle * 180) / Math.PI);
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

  private placed(x: number, y: number): [number, number] {
    const { a, b, c, d, e, f } = this.matrix;
    return [Math.round((a * x + c * y + e) * 100) / 100, Math.round((b * x + d * y + f) * 100) / 100];
  }
}
