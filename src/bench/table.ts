/** Rows are Markdown, to paste into the docs. */
export function printRow(cells: string[], isHeader = false): void {
  if (isHeader) console.log();
  console.log(`| ${cells.join(' | ')} |`);
  if (isHeader) console.log(`|${' --- |'.repeat(cells.length)}`);
}

export function seconds(ms: number): string {
  if (!Number.isFinite(ms)) return '–';
  return ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`;
}
