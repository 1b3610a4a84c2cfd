import { LIGHT } from '../../paint/palette';
import type { Pen } from '../../paint/surface';
import { paintAt, type Sheet } from '../sheet';
import { BODY, lineHeightOf, type Type, wrapped, write } from './text';

/** Something that is laid out once it is given a width. */
export type Block = (width: number) => Sheet;

const RULE = '#d5d5dc';
export const TINT = '#f3f3f8';
const CELL = { across: 6, down: 5 };

export const gap =
  (height: number): Block =>
  (width) => ({ width, height, paint: () => {} });

export const text =
  (words: string, type: Type = BODY, mostLines?: number): Block =>
  (width) => {
    const lines = words ? wrapped(words, type, width, mostLines) : [];
    const step = lineHeightOf(type);
    const x = { left: 0, center: width / 2, right: width }[type.align ?? 'left'];
    const paint = (pen: Pen): void => {
      for (const [i, line] of lines.entries()) write(pen, line, x, (i + 0.5) * step, type);
    };
    return { width, height: lines.length * step, paint };
  };

/** A part that a plan lacks is given as false or undefined, and left out. */
export const stack =
  (blocks: (Block | false | undefined)[], spacing = 0): Block =>
  (width) => {
    const sheets = blocks.flatMap((block) => (block ? [block(width)] : []));
    const paint = (pen: Pen): void => {
      let y = 0;
      for (const sheet of sheets) {
        paintAt(pen, sheet, 0, y);
        y += sheet.height + spacing;
      }
    };
    const height = sheets.reduce((sum, sheet) => sum + sheet.height + spacing, -spacing);
    return { width, height: Math.max(0, height), paint };
  };

/** Each column takes its share of the width. */
export const beside =
  (blocks: Block[], shares: number[]): Block =>
  (width) => {
    const unit = width / shares.reduce((sum, share) => sum + share, 0);
    const sheets = blocks.map((block, i) => block(shares[i] * unit));
    const paint = (pen: Pen): void => {
      let x = 0;
      for (const [i, sheet] of sheets.entries()) {
        paintAt(pen, sheet, x, 0);
        x += shares[i] * unit;
      }
    };
    return { width, height: Math.max(...sheets.map(({ height }) => height)), paint };
  };

export const padded =
  (block: Block, across: number, down: number, ground?: string): Block =>
  (width) => {
    const inner = block(width - 2 * across);
    const height = inner.height + 2 * down;
    const paint = (pen: Pen): void => {
      pen.fillStyle = ground ?? LIGHT.room;
      if (ground) pen.fillRect(0, 0, width, height);
      paintAt(pen, inner, across, down);
    };
    return { width, height, paint };
  };

/** With one unbroken line under it. */
export const ruled =
  (block: Block, colour = RULE, thickness = 0.7): Block =>
  (width) => {
    const inner = block(width);
    const paint = (pen: Pen): void => {
      inner.paint(pen);
      pen.fillStyle = colour;
      pen.fillRect(0, inner.height - thickness, width, thickness);
    };
    return { ...inner, paint };
  };

export const heading = (title: string, size = 16): Block =>
  stack([text(title, { size, bold: true }, 2), gap(size / 3)]);

/** `mark` is a bullet or a step's number. */
export const item =
  (mark: string, words: string, type: Type = BODY, mostLines?: number): Block =>
  (width) =>
    beside([text(mark, { ...type, bold: true }), text(words, type, mostLines)], [18, width - 18])(width);

export interface Column {
  title: string;
  share: number;
  align?: 'right';
}

export type Cell = string | Block;

export const tableRow = (columns: Column[], cells: Cell[], type: Type = BODY, ground?: string): Block =>
  ruled(
    padded(
      beside(
        cells.map((cell, i) =>
          padded(
            typeof cell === 'string' ? text(cell, { ...type, align: columns[i].align }) : cell,
            CELL.across,
            0,
          ),
        ),
        columns.map(({ share }) => share),
      ),
      0,
      CELL.down,
      ground,
    ),
  );

export const tableHead = (columns: Column[]): Block =>
  tableRow(
    columns,
    columns.map(({ title }) => title),
    { size: 10.5, bold: true },
    TINT,
  );
