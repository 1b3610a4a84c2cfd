import { GState, jsPDF } from 'jspdf';
import { newPen } from '#canvas';
import type { Matrix } from '../geometry/matrix';
import type { Sheet } from './sheet';
import { canvasFont, canvasWidth, type Font, type PathStep, VectorPen } from './vector-pen';

const POINTS_PER_PX = 0.75;
/** Pixels of a picture of text for each CSS pixel: about 480 dpi. */
const TEXT_SHARPNESS = 5;
/** What the built-in font can write. */
const BUILT_IN = /^[ -~\xa0-\xff€‘’“”–—•…]*$/;

const withHyphens = (text: string): string => text.replaceAll('−', '-');

const isBuiltIn = (text: string): boolean => BUILT_IN.test(withHyphens(text));

/** A line in up to three parts. The middle one has every word in another script, so that the canvas can order them. */
function runsOf(text: string): string[] {
  if (isBuiltIn(text)) return [text];
  const words = text.split(/(?<= )/);
  const from = words.findIndex((word) => !isBuiltIn(word));
  let to = words.findLastIndex((word) => !isBuiltIn(word)) + 1;
  // After right-to-left words, a number goes on their left.
  while (/^\d/.test(words[to] ?? '')) to++;
  return [words.slice(0, from), words.slice(from, to), words.slice(to)]
    .map((run) => run.join(''))
    .filter(Boolean);
}

let typesetter: jsPDF | undefined;

function runWidth(run: string, { size, bold }: Font): number {
  if (!isBuiltIn(run)) return canvasWidth(run, { size, bold });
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

  constructor(private readonly pdf: jsPDF) {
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
    pdf
      .setFont('helvetica', font.bold ? 'bold' : 'normal')
      .setFontSize(scaled(font.size))
      .setTextColor(this.fillStyle);
    for (const run of runsOf(text)) {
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
    const width = canvasWidth(text, { size, bold });
    const shownWidth = Math.min(width + 2, 2000);
    Object.assign(pen.canvas, {
      width: Math.ceil(shownWidth * TEXT_SHARPNESS),
      height: Math.ceil(2 * size * TEXT_SHARPNESS),
    });
    pen.font = canvasFont({ size: size * TEXT_SHARPNESS, bold });
    pen.fillStyle = this.fillStyle;
    pen.fillText(text, 0, 1.35 * size * TEXT_SHARPNESS);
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
    const hex = Array.from({ length: text.length }, (_, i) =>
      text.charCodeAt(i).toString(16).padStart(4, '0'),
    ).join('');
    this.write(`/Span <</ActualText <FEFF${hex}>>> BDC`);
    pdf.text('x'.repeat(Math.max(1, Math.round(shownWidth / (size / 2)))), scaled(left), scaled(y), {
      renderingMode: 'invisible',
    });
    this.write('EMC');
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
  for (const { width, height, paint } of sheets) {
    pdf.addPage([scaled(width), scaled(height)], width > height ? 'landscape' : 'portrait');
    paint(new PdfPen(pdf));
  }
  return pdf
    .setProperties({ title, creator: 'Meshplan' })
    .viewerPreferences({ PrintScaling: 'None' })
    .output('arraybuffer');
}
