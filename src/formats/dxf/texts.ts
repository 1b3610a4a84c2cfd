import { type Matrix, times, transformed } from '../../geometry/matrix';
import { lerp, plus, type Vec } from '../../geometry/vec';
import { withoutEscapes } from './code-pages';
import { pointOf } from './curves';
import { ownPlane } from './own-plane';
import type { DxfRecord } from './records';

/** A TEXT, MTEXT or ATTRIB where the drawing puts it. It is read only if rooms are asked for. */
export interface PlacedText {
  record: DxfRecord;
  matrix: Matrix;
  layer: string;
  z: number;
  /** The innermost block that holds it, or whose attribute it is. */
  block?: string;
}

/** What a text says, and where on the sheet. */
export interface Writing {
  lines: string[];
  /** The point that it is aligned on. */
  anchor: Vec;
  /** With no font to go by, the middle and the width are estimates. */
  middle: Vec;
  width: number;
  /** Of a capital letter. */
  height: number;
  /** The unit vector along its lines. */
  along: Vec;
}

/** In heights of a capital. */
const LETTER_WIDTH = 0.8;
export const LINE_PITCH = 5 / 3;

const SIGNS: Record<string, string> = { c: 'Ø', d: '°', p: '±', '%': '%' };

/** `%%u`, `%%o` and `%%k` only switch a line under, over or through the letters. */
const withoutPercentCodes = (text: string): string =>
  text.replace(/%%(\d{3}|[cdpuok%])/gi, (_, code: string) =>
    code.length === 3 ? String.fromCharCode(Number(code)) : (SIGNS[code.toLowerCase()] ?? ''),
  );

const MTEXT_CODE = /\\([\\{}])|\\S([^;]*);|\\[ACcFfHpQTW][^;\\]*;|\\[LlOoKk]|[{}]|\\([PNX~])/g;

const withoutFormatting = (text: string): string =>
  text.replace(MTEXT_CODE, (_, literal?: string, stacked?: string, gap?: string) => {
    if (stacked !== undefined) return stacked.replace(/\^ ?/, '').replace('#', '/');
    return literal ?? (gap ? (gap === '~' ? ' ' : '\n') : '');
  });

/** The lines that a reader sees. A caret and a letter stand for a control character. */
export const plainLines = (raw: string, isFormatted: boolean): string[] =>
  withoutEscapes(withoutPercentCodes(isFormatted ? withoutFormatting(raw) : raw))
    .split(/\n|\^J/)
    .map((line) => line.replace(/(?:\^[IM]|[\s\p{Cc}])+/gu, ' ').trim())
    .filter(Boolean);

/** A long MTEXT comes in pieces, and an attribute of several lines has one embedded after group 101. */
function linesOf(record: DxfRecord): string[] {
  const embedded = record.type === 'MTEXT' ? 0 : record.codes.indexOf(101);
  if (embedded < 0) return plainLines(record.text(1) ?? '', false);
  const pieces = record.values.filter((_, i) => i >= embedded && [1, 3].includes(record.codes[i]));
  return plainLines(pieces.join(''), true);
}

/** Asian letters are about as wide as two others. */
const widthInLetters = (line: string): number => line.length + (line.match(/[\u2e80-\ud7ff]/g)?.length ?? 0);

/** A text in its own coordinates. `held` is where in its box the anchor is: 0 to 1 from the left, and from the foot. */
interface Layout {
  anchor: Vec;
  held: Vec;
  radians: number;
  width: number;
  rows: number;
}

const radiansOf = (record: DxfRecord): number => (record.number(50) * Math.PI) / 180;

function paragraphLayout(record: DxfRecord, widths: number[]): Layout {
  const attachment = record.number(71, 1) - 1;
  const column = record.number(41) || Infinity;
  const direction = pointOf(record, 11);
  const width = widths.reduce((most, each) => Math.max(most, each), 0);
  const isCentred = /\\p[^;]*qc/.test(record.text(1) ?? '') && column < Infinity;
  return {
    anchor: pointOf(record, 10),
    held: { x: (attachment % 3) / 2, y: 1 - Math.floor(attachment / 3) / 2 },
    radians: direction.x || direction.y ? Math.atan2(direction.y, direction.x) : radiansOf(record),
    width: isCentred ? column : Math.min(width, column),
    rows: widths.length,
  };
}

const [ALIGNED, MIDDLE, FIT] = [3, 4, 5];

function lineLayout(record: DxfRecord, widths: number[]): Layout {
  const across = record.number(72);
  const up = record.number(record.type === 'TEXT' ? 73 : 74);
  const shape = { radians: radiansOf(record), width: widths[0] * record.number(41, 1), rows: widths.length };
  const [first, second] = [pointOf(record, 10), pointOf(record, 11)];
  // The second point counts only for a text that is not aligned on the left of its baseline.
  if ((across === 0 && up === 0) || record.text(11) === undefined)
    return { ...shape, anchor: first, held: { x: 0, y: 0 } };
  if (across === ALIGNED || across === FIT)
    return { ...shape, anchor: lerp(first, second, 0.5), held: { x: 0.5, y: 0 } };
  const held = across === MIDDLE ? { x: 0.5, y: 0.5 } : { x: across / 2, y: Math.max(0, up - 1) / 2 };
  return { ...shape, anchor: second, held };
}

/** Undefined for a text that is blank, or has no place. */
export function writingOf({ record, matrix }: PlacedText): Writing | undefined {
  const lines = record.text(10) === undefined ? [] : linesOf(record);
  if (lines.length === 0) return undefined;
  const height = record.number(40);
  const widths = lines.map((line) => widthInLetters(line) * LETTER_WIDTH * height);
  const isParagraph = record.type === 'MTEXT';
  const { anchor, held, radians, width, rows } = (isParagraph ? paragraphLayout : lineLayout)(record, widths);
  const along = { x: Math.cos(radians), y: Math.sin(radians) };
  const up = { x: -along.y, y: along.x };
  const depth = height * (1 + (rows - 1) * LINE_PITCH);
  const middle = plus(plus(anchor, along, (0.5 - held.x) * width), up, (0.5 - held.y) * depth);
  const [at, centre, onward, above] = transformed(
    [anchor, middle, plus(anchor, along), plus(anchor, up)],
    isParagraph ? matrix : times(matrix, ownPlane(record)),
  );
  const [stretch, rise] = [onward, above].map(({ x, y }) => Math.hypot(x - at.x, y - at.y));
  if (!Number.isFinite(centre.x + centre.y) || !(stretch > 0)) return undefined;
  return {
    lines,
    anchor: at,
    middle: centre,
    width: width * stretch,
    height: height * rise,
    along: { x: (onward.x - at.x) / stretch, y: (onward.y - at.y) / stretch },
  };
}
