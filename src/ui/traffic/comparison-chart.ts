import { paintAt, type Sheet } from '../../export/sheet';
import { LIGHT, type Palette } from '../../paint/palette';
import { type Pen, shortened, writeText } from '../../paint/surface';
import { counted } from '../../plan/words';
import { COMPARED_NICS, type Comparison } from '../../simulate/compare';
import { comparisonTable } from '../../words/comparison-table';

const WIDTH = 760;
const HEIGHT = 260;
const PLOT = { left: 48, right: WIDTH - 8, top: 30, bottom: HEIGHT - 46 };
const ROW_HEIGHT = 24;

/** Bars and rows share a letter, so that they can be matched without colour. */
export const letterOf = (index: number): string =>
  index < 26 ? String.fromCharCode(65 + index) : String(index + 1);

/** Throughput against the gateway's NICs, like the paper's figures 3 and 5. */
export function comparisonChart({ layouts }: Comparison, palette: Palette): Sheet {
  const most = Math.max(1, ...layouts.flatMap((layout) => layout.throughputMbps));
  const magnitude = 10 ** Math.floor(Math.log10(most / 5));
  const step = magnitude * ([1, 2, 5].find((factor) => most / (magnitude * factor) <= 6) ?? 10);
  const top = Math.ceil(most / step) * step;
  const yOf = (mbps: number): number => PLOT.bottom - ((PLOT.bottom - PLOT.top) * mbps) / top;
  const groupWidth = (PLOT.right - PLOT.left) / COMPARED_NICS.length;
  const barWidth = (groupWidth - 30) / layouts.length;
  const small = { colour: palette.muted, size: 11 };
  const paint = (pen: Pen): void => {
    writeText(pen, 'Throughput, Mbit/s', 8, 10, { ...small, align: 'left' });
    for (let tick = 0; tick * step <= top * 1.001; tick++) {
      pen.fillStyle = palette.grid;
      pen.fillRect(PLOT.left, Math.round(yOf(tick * step)), PLOT.right - PLOT.left, 1);
      writeText(pen, String(Number((tick * step).toPrecision(3))), PLOT.left - 8, yOf(tick * step), {
        ...small,
        align: 'right',
      });
    }
    COMPARED_NICS.forEach((nics, group) => {
      const left = PLOT.left + group * groupWidth;
      writeText(pen, `${counted(nics, 'NIC')} at the gateway`, left + groupWidth / 2, PLOT.bottom + 32, {
        colour: palette.ink,
        size: 12,
      });
      layouts.forEach(({ throughputMbps }, i) => {
        const x = left + 15 + i * barWidth;
        const y = yOf(throughputMbps[group]);
        pen.fillStyle = palette.aps[i % palette.aps.length];
        pen.fillRect(x + 1, y, barWidth - 2, PLOT.bottom - y);
        if (barWidth > 22)
          writeText(pen, throughputMbps[group].toFixed(barWidth > 30 ? 1 : 0), x + barWidth / 2, y - 8, {
            ...small,
            colour: palette.ink,
          });
        writeText(pen, letterOf(i), x + barWidth / 2, PLOT.bottom + 12, small);
      });
    });
  };
  return { width: WIDTH, height: HEIGHT, paint };
}

/** The chart over its table, to export. */
export function comparisonSheet(comparison: Comparison, title: string): Sheet {
  const rows = comparisonTable(comparison);
  const width = WIDTH + 48;
  const height = HEIGHT + 84 + rows.length * ROW_HEIGHT;
  const columnEnds = [0, 270, 315, 380, 481, 582, 683, 784];
  const paint = (pen: Pen): void => {
    pen.fillStyle = LIGHT.room;
    pen.fillRect(0, 0, width, height);
    writeText(pen, title, 24, 26, { colour: LIGHT.ink, size: 18, weight: 600, align: 'left' });
    paintAt(pen, comparisonChart(comparison, LIGHT), 24, 48);
    rows.forEach(([name, ...cells], row) => {
      const y = HEIGHT + 76 + row * ROW_HEIGHT;
      const style = { colour: LIGHT.ink, size: 12, weight: row === 0 ? 600 : 400 };
      if (row > 0 && row <= comparison.layouts.length)
        writeText(pen, letterOf(row - 1), 30, y, { ...style, weight: 700 });
      writeText(pen, shortened(pen, name, 12, 190), 44, y, { ...style, align: 'left' });
      cells.forEach((cell, column) => {
        writeText(pen, cell, columnEnds[column + 1], y, { ...style, align: 'right' });
      });
    });
  };
  return { width, height, paint };
}
