import type { Scene } from '../../editor/view/scene';
import { LIGHT } from '../../paint/palette';
import { type Pen, shortened, textWidth, writeText } from '../../paint/surface';
import type { Speed } from '../../speed/estimate';
import { measuringPen, PX_PER_MM, type Sheet, sheetsToScale } from '../sheet';
import { PAPERS, type Paper } from './paper';
import { settingsRows, summaryRows } from './report-facts';

const MARGIN = 48;
const TEXT_SIZE = 12;
const LINE_HEIGHT = 16;
const CELL_PADDING = 5;
const MOST_LINES = 12;

function wrapped(pen: Pen, text: string, width: number): string[] {
  const fits = (line: string): boolean => textWidth(pen, line.trimEnd(), TEXT_SIZE) <= width;
  if (fits(text)) return [text];
  const letters = (word: string): string[] =>
    Array.from(new Intl.Segmenter().segment(word), ({ segment }) => segment);
  const lines = [''];
  for (const piece of text
    .slice(0, 2000)
    .split(/(?<=\s)/)
    .flatMap((word) => (fits(word) ? [word] : letters(word)))) {
    if (fits(lines[lines.length - 1] + piece)) lines[lines.length - 1] += piece;
    else lines.push(piece);
  }
  return lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES - 1), '…'] : lines;
}

interface Column {
  x: number;
  width: number;
  align: 'left' | 'right';
}

/** Lays tables out down the page, and on to further pages. */
class Pages {
  readonly pages: ((pen: Pen) => void)[][] = [[]];
  y = MARGIN;
  private readonly measurer = measuringPen();

  constructor(private readonly height: number) {}

  heading(text: string, x: number): void {
    this.makeRoom(120);
    const y = this.y + 10;
    this.draw((pen) =>
      writeText(pen, text, x + CELL_PADDING, y, { colour: LIGHT.ink, size: 16, weight: 700, align: 'left' }),
    );
    this.y += 28;
  }

  /** `onNewPage` repeats a table's header. */
  row(cells: string[], columns: Column[], bold = false, onNewPage?: () => void): void {
    const lines = cells.map((cell, i) => wrapped(this.measurer, cell, columns[i].width - 2 * CELL_PADDING));
    const height = Math.max(...lines.map(({ length }) => length)) * LINE_HEIGHT + 6;
    if (this.makeRoom(height)) onNewPage?.();
    const top = this.y;
    this.y += height;
    this.draw((pen) => {
      columns.forEach(({ x, width, align }, i) => {
        const style = { colour: LIGHT.ink, size: TEXT_SIZE, weight: bold ? 700 : 400, align };
        const edge = align === 'left' ? x + CELL_PADDING : x + width - CELL_PADDING;
        for (const [k, line] of lines[i].entries())
          writeText(pen, line.trim(), edge, top + 3 + (k + 0.5) * LINE_HEIGHT, style);
        pen.fillStyle = bold ? LIGHT.ink : '#d8d8de';
        pen.fillRect(x, top + height, width, 0.6);
      });
    });
  }

  private makeRoom(height: number): boolean {
    if (this.y + height <= this.height - MARGIN) return false;
    this.pages.push([]);
    this.y = MARGIN;
    return true;
  }

  private draw(paint: (pen: Pen) => void): void {
    this.pages[this.pages.length - 1].push(paint);
  }
}

const TEXT_COLUMNS = ['Name', 'Floor', 'Room', 'Parent'];

function scheduleColumns(header: string[], width: number): Column[] {
  const hasFloors = header.includes('Floor');
  const [textShare, backhaulShare] = hasFloors ? [1.75, 1.5] : [2.1, 1.5];
  const shares = header.map((title): number => {
    // A parent on another floor is named with it.
    if (hasFloors && title === 'Parent') return 2.35;
    if (TEXT_COLUMNS.includes(title)) return textShare;
    if (title.startsWith('Backhaul')) return backhaulShare;
    return title.length < 5 ? 0.75 : 1.1;
  });
  const unit = width / shares.reduce((sum, share) => sum + share);
  let x = MARGIN;
  return shares.map((share, i) => {
    const indent = header[i] === 'Parent' ? 12 : 0;
    x += share * unit;
    return {
      x: x - share * unit + indent,
      width: share * unit - indent,
      align: TEXT_COLUMNS.includes(header[i]) ? 'left' : 'right',
    };
  });
}

/** Each floor to scale on the chosen paper; then summary, settings and schedule on the office paper of its kind. */
export function reportSheets(scenes: Scene[], schedule: string[][], paper: Paper, speed?: Speed): Sheet[] {
  const [scene] = scenes;
  const sizeOf = (name: Paper): number[] => PAPERS[name].map((mm) => mm * PX_PER_MM);
  const [width, height] = sizeOf(paper.startsWith('A') ? 'A4' : 'Letter');
  const inner = width - 2 * MARGIN;
  const flow = new Pages(height);
  const bottoms = Object.entries({
    Summary: summaryRows(scene, speed),
    Settings: settingsRows(scene.building, speed),
  }).map(([title, rows], side) => {
    const x = MARGIN + side * (inner / 2 + 16);
    flow.y = MARGIN;
    flow.heading(title, x);
    for (const row of rows)
      flow.row(row, [
        { x, width: 125, align: 'left' },
        { x: x + 125, width: inner / 2 - 141, align: 'left' },
      ]);
    return flow.y;
  });
  flow.y = Math.max(...bottoms) + 24;
  const [header, ...rows] = schedule;
  const columns = scheduleColumns(header, inner);
  const writeHeader = (): void => flow.row(header, columns, true);
  flow.heading('AP schedule', MARGIN);
  writeHeader();
  for (const [i, row] of rows.entries()) flow.row(row, columns, i === rows.length - 1, writeHeader);

  const small = { colour: LIGHT.muted, size: 10 };
  const tables = flow.pages.map(
    (parts, i): Sheet => ({
      width,
      height,
      paint: (pen) => {
        for (const part of parts) part(pen);
        writeText(pen, shortened(pen, scene.plan.name, 10, 280), MARGIN, height - 26, {
          ...small,
          align: 'left',
        });
        writeText(
          pen,
          'x and y are read off the rulers beside the plan. Coverage is a prediction, not a survey.',
          width / 2 + 80,
          height - 26,
          small,
        );
        writeText(
          pen,
          `${scenes.length + i + 1} / ${scenes.length + flow.pages.length}`,
          width - MARGIN,
          height - 26,
          {
            ...small,
            align: 'right',
          },
        );
      },
    }),
  );
  const [long, short] = sizeOf(paper);
  return [...sheetsToScale(scenes, long, short, paper), ...tables];
}
