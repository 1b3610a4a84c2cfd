import { LIGHT } from '../../paint/palette';
import type { Pen } from '../../paint/surface';
import { paintAt, type Sheet } from '../sheet';
import { type Block, type Cell, type Column, gap, heading, stack, tableHead, tableRow, text } from './blocks';
import { ALARM, oneLine, SMALL, write } from './text';

export const MARGIN = 46;
/** Kept free at the foot of a page, for its footer. */
export const FOOT = 54;

interface Page {
  width: number;
  height: number;
  parts: { sheet: Sheet; y: number }[];
}

/** Lays blocks out down the page, and on to further pages. */
export class Pages {
  private readonly pages: Page[] = [];
  /** Past the foot of the page when the next block must start a new one. */
  private y = Infinity;
  readonly innerWidth: number;
  readonly innerHeight: number;

  constructor(
    private readonly width: number,
    private readonly height: number,
  ) {
    this.innerWidth = width - 2 * MARGIN;
    this.innerHeight = height - MARGIN - FOOT;
  }

  /** `space` goes above it, unless it starts a page; there `atTop` does. */
  add(block: Block, space = 0, atTop?: Block): void {
    const sheet = this.fitting(block, space);
    if (sheet) this.put(sheet, space);
    else this.addPage(stack([atTop, block]), this.width, this.height);
  }

  /**
   * Starts a new page unless all of it fits on this one, and never leaves its last row alone. On each further page
   * the table is headed again, under its `title`.
   */
  addTable(title: string, above: Block | undefined, columns: Column[], rows: Cell[][], space: number): void {
    const blocks = rows.map((cells) => tableRow(columns, cells));
    const whole = this.fitting(stack([above, tableHead(columns), ...blocks]), space);
    if (whole) {
      this.put(whole, space);
      return;
    }
    const [first, ...rest] = [...blocks.slice(0, -2), stack(blocks.slice(-2))];
    const again = stack([text(`${title}, continued`, SMALL, 1), gap(4), tableHead(columns)]);
    this.addPage(stack([above ?? heading(title), tableHead(columns), first]), this.width, this.height);
    for (const row of rest) this.add(row, 0, again);
  }

  /** Starts a page of any size with it. */
  addPage(block: Block, width: number, height: number): void {
    this.pages.push({ width, height, parts: [] });
    this.y = MARGIN;
    this.put(block(width - 2 * MARGIN), 0);
  }

  /** Whether the last page is turned, or of another size. */
  get isOnOtherPaper(): boolean {
    return this.pages.at(-1)?.width !== this.width;
  }

  breakPage(): void {
    this.y = Infinity;
  }

  /** Every page carries the footer, since it may be handed on alone. */
  sheets(footer: string, alarm?: string): Sheet[] {
    return this.pages.map(({ width, height, parts }, i) => {
      const paint = (pen: Pen): void => {
        pen.fillStyle = LIGHT.room;
        pen.fillRect(0, 0, width, height);
        for (const { sheet, y } of parts) paintAt(pen, sheet, MARGIN, y);
        const y = height - FOOT / 2 - 4;
        write(pen, oneLine(footer, SMALL, width - 2 * MARGIN - 270), MARGIN, y, SMALL);
        if (alarm) write(pen, alarm, width - MARGIN - 100, y, { ...ALARM, size: SMALL.size, align: 'right' });
        write(pen, `Page ${i + 1} of ${this.pages.length}`, width - MARGIN, y, { ...SMALL, align: 'right' });
      };
      return { width, height, paint };
    });
  }

  /** The block laid out, if the rest of the last page has room for it. */
  private fitting(block: Block, space: number): Sheet | undefined {
    const page = this.pages.at(-1);
    if (!page || this.y === Infinity) return undefined;
    const sheet = block(page.width - 2 * MARGIN);
    return this.y + space + sheet.height <= page.height - FOOT ? sheet : undefined;
  }

  private put(sheet: Sheet, space: number): void {
    this.pages[this.pages.length - 1].parts.push({ sheet, y: this.y + space });
    this.y += space + sheet.height;
  }
}
