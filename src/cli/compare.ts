import { fileURLToPath } from 'node:url';
import type { CompareOptions, Table } from '../library';
import { compare, readPlan, writeCsv } from '../library';
import { parse, SWITCH } from './args';
import type { Command } from './commands';
import { SIMULATION_FLAGS } from './commands';
import { withFile } from './input';

const FIELDS = ['field-1', 'field-2'].map((name) =>
  fileURLToPath(new URL(`../app/examples/${name}.json`, import.meta.url)),
);

function aligned({ title, rows }: Table): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = rows.map((row) =>
    row
      .map((cell, i) => (i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i])))
      .join('  ')
      .trimEnd(),
  );
  return `${title}\n${lines.join('\n')}\n\n`;
}

const asCsv = ({ title, rows }: Table): string => writeCsv([[title], ...rows]).slice(1);

/** With no plan named, it repeats the paper's section IV on both of its fields. */
export const compareCommand: Command = async (argv) => {
  const flags = { ...SIMULATION_FLAGS, sweep: SWITCH, csv: SWITCH } as const;
  const {
    files,
    options: { csv, ...options },
  } = parse<CompareOptions & { csv: boolean }>(argv, flags, ['csv']);
  const isPapers = files.length === 0;
  for (const path of isPapers ? FIELDS : files) {
    const plan = await withFile(path, readPlan);
    const tables = await (isPapers
      ? compare({ ...plan, allocation: undefined }, { ...options, sweep: true })
      : compare(plan, options));
    // Each plan takes a while, so its tables do not wait for the next.
    process.stdout.write(tables.map(csv ? asCsv : aligned).join(''));
  }
  return '';
};
