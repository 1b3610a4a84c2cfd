import { GState, jsPDF } from 'jspdf';
import { newPen } from '#canvas';
import type { Matrix } from '../geometry/matrix';
import { directed, inVisualOrder, isBuiltIn, runsOf, withHyphens } from './pdf-runs';
import { UnseenText } from './pdf-unseen-text';
import type { Sheet } from './sheet';
import { canvasFont, canvasWidth, type Font, type PathStep, VectorPen } from './vector-pen';

const POINTS_PER_PX = 0.75;
/** Pixels of a picture of text for each CSS pixel: about 480 dpi. */
const TEXT_SHARPNESS = 5;
let typesetter: jsPDF | undefined;

function runWidth(run: string, { size, bold }: Font): number {
  if (!isBuiltIn(run)) return canvasWidth(directed(run), { size, bold });
  typesetter ??= new jsPDF();
  typesetter.setFont('helvetica', bold ? 'bold' : 'normal');
  return size * typesetter.getStringUnitWidth(withHyphens(run), { doKerning: false });
}

/** How wide a line is in a PDF, whose built-in font is not the screen's. */
export const printedWidth = (text: string, font: Font): number =>
  runsOf(text).reduce((sum, run) => sum + runWidth(run, font), 0);

const scaled = (px: number): number => px * POINTS_PER_PX;

class PdfPen extends VectorPen {
  private opacity = 1;

  constructor(
    private readonly pdf: jsPDF,
    private readonly unseen: UnseenText,
  ) {
    super();
  }

  protected emitPath(path: PathStep[], mode: 'fill' | 'stroke'): void {
    const { pdf } = this;
    this.applyOpacity();
    if (mode === 'fill') pdf.setFillColor(this.fillStyle);
    else {
      pdf
        .setDrawColor(this.strokeStyle)
        .setLineWidth(scaled(this.lineWidth))
        .setLineDashPattern(this.dash.map(scaled), 0);
      pdf.setLineCap(this.lineCap).setLineJoin(this.lineJoin);
    }
    this.trace(path)[mode]();
  }

  protected beginClip(path: PathStep[]): void {
    this.write('q');
    this.trace(path).clip().discardPath();
  }

  protected endClip(): void {
    this.write('Q');
    // That has also put back whatever opacity there was before.
    this.opacity = Number.NaN;
  }

  protected emitText(text: string, x: number, y: number, font: Font): void {
    const { pdf } = this;
    const before = this.textAlign === 'center' ? 0.5 : this.textAlign === 'right' ? 1 : 0;
    let left = x - before * printedWidth(text, font);
    this.applyOpacity();
    pdf.setFontSize(scaled(font.size)).setTextColor(this.fillStyle);
    for (const run of runsOf(text)) {
      pdf.setFont('helvetica', font.bold ? 'bold' : 'normal');
      if (isBuiltIn(run)) pdf.text(withHyphens(run), scaled(left), scaled(y));
      else this.emitTextAsPicture(run, left, y, font);
      left += runWidth(run, font);
    }
  }

  /**
   * A canvas has this computer's fonts for every script, and joins and orders letters rightly; a PDF library has neither.
   * Invisible text under the picture keeps the words searchable.
   */
  private emitTextAsPicture(text: string, left: number, y: number, { size, bold }: Font): void {
    const { pdf } = this;
    const pen = newPen();
    const width = canvasWidth(directed(text), { size, bold });
    const shownWidth = Math.min(width + 2, 2000);
    Object.assign(pen.canvas, {
      width: Math.ceil(shownWidth * TEXT_SHARPNESS),
      height: Math.ceil(2 * size * TEXT_SHARPNESS),
    });
    pen.font = canvasFont({ size: size * TEXT_SHARPNESS, bold });
    pen.fillStyle = this.fillStyle;
    pen.fillText(directed(text), 0, 1.35 * size * TEXT_SHARPNESS);
    pdf.addImage(
      pen.canvas.toDataURL(),
      'PNG',
      scaled(left),
      scaled(y - 1.35 * size),
      scaled(shownWidth),
      scaled(2 * size),
      undefined,
      'FAST',
    );
    this.unseen.write(inVisualOrder(text), scaled(left), scaled(y), scaled(width));
  }

  protected emitImage(canvas: HTMLCanvasElement, [a, b, c, d, e, f]: Matrix): void {
    const { pdf } = this;
    const pageHeight = pdf.internal.pageSize.getHeight();
    this.applyOpacity();
    // A PDF's y runs upwards, and it draws a picture from the lower left.
    this.write(
      `q ${[a, -b, -c, d, c + e].map(scaled).join(' ')} ${pageHeight - scaled(d + f)} cm`.replace(
        /-?[\d.]+e-\d+/g,
        '0',
      ),
    );
    pdf.addImage(canvas.toDataURL('image/jpeg', 0.92), 'JPEG', 0, pageHeight - 1, 1, 1);
    this.write('Q');
  }

  protected widthOf(text: string, font: Font): number {
    return printedWidth(text, font);
  }

  private trace(path: PathStep[]): jsPDF {
    return this.pdf.path(
      path.map(([command, ...numbers]) => ({
        op: command === 'Z' ? 'h' : command.toLowerCase(),
        c: numbers.map(scaled),
      })),
    );
  }

  private applyOpacity(): void {
    if (this.opacity !== this.globalAlpha)
      this.pdf.setGState(new GState({ opacity: this.globalAlpha, 'stroke-opacity': this.globalAlpha }));
    this.opacity = this.globalAlpha;
  }

  private write(operators: string): void {
    (this.pdf.internal as unknown as { write: (text: string) => void }).write(operators);
  }
}

/** One page for each sheet, at 96 of its pixels to the inch. */
export function sheetsToPdf(sheets: Sheet[], title: string): ArrayBuffer {
  const pdf = new jsPDF({ unit: 'pt', compress: true, floatPrecision: 3, putOnlyUsedFonts: true }).deletePage(
    1,
  );
  const unseen = new UnseenText(pdf);
  for (const { width, height, paint } of sheets) {
    pdf.addPage([scaled(width), scaled(height)], width > height ? 'landscape' : 'portrait');
    paint(new PdfPen(pdf, unseen));
  }
  return pdf
    .setProperties({ title, creator: 'Meshplan' })
    .viewerPreferences({ PrintScaling: 'None' })
    .output('arraybuffer');
}
