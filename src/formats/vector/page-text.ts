import { boxAround, boxesOverlap, extremesOf, growBox } from '../../geometry/box';
import { type Matrix, transformed } from '../../geometry/matrix';
import { letterHeightOf, type TextLine } from '../../trace/text/read-text';

/** A run of text. `matrix` places it from a space with y down, whose unit is the font's size and whose origin starts its baseline. */
export interface PlacedWords {
  text: string;
  matrix: Matrix;
  length: number;
}

/** In font sizes. */
const CAPITAL_HEIGHT = 0.72;
const WIDEST_SPACE = 0.6;
const MOST_RUNS = 5000;

/** A page's runs of text, joined into lines as if they had been read from its picture. */
export function linesOfText(runs: readonly PlacedWords[]): TextLine[] {
  const lines: TextLine[] = [];
  for (const { text, matrix, length } of runs.filter((run) => run.text.trim()).slice(0, MOST_RUNS)) {
    const box = boxAround(
      transformed(
        [
          { x: 0, y: -CAPITAL_HEIGHT },
          { x: length, y: 0 },
        ],
        matrix,
      ),
    );
    if (!box) continue;
    const turn = (Math.round(Math.atan2(matrix[1], matrix[0]) / (Math.PI / 2)) + 4) % 4;
    const line = { text: text.trim(), box, turn, confidence: 100 };
    const last = lines.at(-1);
    const height = letterHeightOf(line);
    const isLevel =
      last?.turn === turn &&
      Math.abs(turn % 2 ? last.box.minX - box.minX : last.box.minY - box.minY) < 0.5 * height;
    if (!last || !isLevel || !boxesOverlap(growBox(last.box, WIDEST_SPACE * height), box)) lines.push(line);
    else {
      last.text += `${boxesOverlap(growBox(last.box, 0.15 * height), box) ? '' : ' '}${line.text}`;
      last.box = boxAround([last.box, box].flatMap(extremesOf)) ?? box;
    }
  }
  return lines;
}
