import Papa from 'papaparse';

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. Plain numbers do not. */
const FORMULA = /^(?!-?\d+(\.\d+)?$)\s*[=+\-@\t\r＝＋－＠]/;

/** With a byte-order mark, without which Excel misreads UTF-8. */
export const writeCsv = (rows: (string | number)[][]): string =>
  `\ufeff${Papa.unparse(rows, { escapeFormulae: FORMULA })}\r\n`;
