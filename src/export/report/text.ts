import { LIGHT } from '../../paint/palette';
import { fontOf, type Pen } from '../../paint/surface';
import { printedWidth } from '../pdf';

export interface Type {
  size: number;
  bold?: boolean;
  colour?: string;
  align?: 'left' | 'center' | 'right';
}

export const BODY: Type = { size: 12 };
export const STRONG: Type = { size: 12, bold: true };
export const SMALL: Type = { size: 10.5, colour: LIGHT.muted };
export const WARNING: Type = { size: 10.5, colour: '#8a5300' };
export const ALARM: Type = { size: 12, bold: true, colour: LIGHT.danger };

const MOST_LETTERS = 2000;

export const widthIn = ({ size, bold = false }: Type, text: string): number =>
  printedWidth(text, { size, bold });

export const lineHeightOf = ({ size }: Type): number => Math.round(size * 1.36);

/** `y` is the middle of the line. A canvas, whose font is another, is held to the printed width. */
export function write(pen: Pen, text: string, x: number, y: number, type: Type): void {
  pen.font = fontOf(type.size, type.bold ? 600 : 400);
  pen.fillStyle = type.colour ?? LIGHT.ink;
  pen.textAlign = type.align ?? 'left';
  pen.textBaseline = 'middle';
  pen.fillText(text, x, y, widthIn(type, text));
}

const lettersOf = (text: string): string[] =>
  Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);

/** Breaks between words, and within one that is too long for a line. What does not fit ends in an ellipsis. */
export function wrapped(text: string, type: Type, width: number, mostLines = 12): string[] {
  const fits = (line: string): boolean => widthIn(type, line.trimEnd()) <= width;
  const words = text
    .slice(0, MOST_LETTERS)
    .replace(/\s+/g, ' ')
    // A figure stays with its unit.
    .split(/(?<= )(?!(?<=\d )(?:m|ft|in|dBm?|[GM]Hz|Mbit\/s)\b)/);
  const lines = [''];
  for (const piece of words.flatMap((word) => (fits(word) ? [word] : lettersOf(word)))) {
    if (fits(lines[lines.length - 1] + piece)) lines[lines.length - 1] += piece;
    else lines.push(piece);
  }
  if (lines.length > mostLines) {
    const last = lettersOf(lines[mostLines - 1]);
    while (last.length > 0 && !fits(`${last.join('')}…`)) last.pop();
    lines.splice(mostLines - 1, Infinity, `${last.join('').trimEnd()}…`);
  }
  return lines.map((line) => line.trim());
}

export const oneLine = (text: string, type: Type, width: number): string => wrapped(text, type, width, 1)[0];

/** Keeps a user's name from crowding out the sentence around it. */
export function clipped(name: string, most = 40): string {
  const letters = lettersOf(name.slice(0, MOST_LETTERS));
  return letters.length > most ? `${letters.slice(0, most - 1).join('')}…` : name;
}
