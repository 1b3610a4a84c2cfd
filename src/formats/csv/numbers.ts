import { InputError } from '../../plan/input-error';

type Mark = '.' | ',';

/** Without currency signs, spaces and the apostrophes that group thousands or force text. */
const bare = (cell: string): string =>
  cell
    .normalize('NFKC')
    .replace(/[\p{Sc}\s'’]/gu, '')
    .replace(/^[−–]/, '-')
    .replace(/^\((.*)\)$|^(.*\d)-$/, '-$1$2');

/** One mark before exactly three digits may be a decimal mark or may group thousands. */
const AMBIGUOUS = /^[-+]?[1-9]\d{0,2}[.,]\d{3}(?!\d|[.,e])/i;

function decimalMarkIn(text: string): Mark | undefined {
  if (AMBIGUOUS.test(text) || !/^[-+]?[\d.,]+/.test(text)) return undefined;
  const marks = text.match(/[.,]/g) ?? [];
  const last = marks.at(-1) as Mark | undefined;
  if (marks.length > 1 && marks[0] === last) return last === '.' ? ',' : '.';
  return last;
}

/**
 * A reader for the numbers of one file. A number that could be read two ways follows the others in the file, or
 * else the separator; where neither tells, it is refused. The reader gives NaN for text that is no number.
 */
export function numberReader(cells: string[], delimiter: string): (cell: string, row: number) => number {
  const shown = new Set(cells.map((cell) => decimalMarkIn(bare(cell))).filter((mark) => mark !== undefined));
  const resolve = (text: string, row: number): Mark => {
    const own = text.includes(',') ? ',' : '.';
    if (shown.size === 1) return [...shown][0];
    if (shown.size === 0 && (own === ',') === (delimiter === ';')) return own;
    if (shown.size === 2 && own === '.' && delimiter === ',') return own;
    throw new InputError(
      `Row ${row}: "${text}" could be ${text.replace(',', '.')} or ${text.replace(own, '')}. Save the numbers without thousands separators, and with two or four decimals.`,
    );
  };
  return (cell, row) => {
    const text = bare(cell);
    const mark = AMBIGUOUS.test(text) ? resolve(text, row) : (decimalMarkIn(text) ?? '.');
    const [whole, ...fraction] = text.split(mark);
    const ungrouped = /^[-+]?\d{1,3}([.,]\d{2,3})*[.,]\d{3}$/.test(whole)
      ? whole.replace(/[.,]/g, '')
      : whole;
    const plain = [ungrouped, ...fraction].join('.');
    return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain) ? Number(plain) : Number.NaN;
  };
}
