import { readFileSync, statSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { checkFileSize } from '../formats/bytes/limits';
import { InputError, messageOf } from '../plan/input-error';

export const EXIT_DONE = 0;
export const EXIT_NO_ALLOCATION = 1;
export const EXIT_BAD_INPUT = 2;

export class UsageError extends InputError {}

/** A command's arguments. Every flag takes a value, apart from the `switches`. */
export class Args {
  readonly files: string[];
  private readonly values: Record<string, string | boolean | undefined>;

  constructor(args: string[], flags: string[], switches: string[] = []) {
    const options: Record<string, { type: 'string' | 'boolean' }> = {};
    for (const flag of flags) options[flag] = { type: 'string' };
    for (const flag of switches) options[flag] = { type: 'boolean' };
    try {
      ({ values: this.values, positionals: this.files } = parseArgs({
        args,
        options,
        allowPositionals: true,
      }));
    } catch (error) {
      throw new UsageError(messageOf(error).split(/\. |\n/)[0]);
    }
  }

  onlyFile(): string {
    if (this.files.length !== 1) throw new UsageError(`Name one file; ${this.files.length} were given.`);
    return this.files[0];
  }

  has(flag: string): boolean {
    return this.values[flag] !== undefined;
  }

  text(flag: string): string | undefined {
    return this.has(flag) ? String(this.values[flag]) : undefined;
  }

  choice<T extends string>(flag: string, choices: readonly T[]): T | undefined {
    const text = this.text(flag);
    const choice = choices.find((each) => each === text);
    if (text !== undefined && !choice)
      throw new UsageError(`--${flag} must be one of ${choices.join(', ')}, not "${text}".`);
    return choice;
  }

  whole(flag: string, least: number, most: number): number | undefined {
    const fits = (value: number): boolean => Number.isInteger(value) && value >= least && value <= most;
    return this.number(flag, fits, `a whole number from ${least} to ${most}`);
  }

  positive(flag: string): number | undefined {
    return this.number(flag, (value) => value > 0 && value < Infinity, 'a number above 0');
  }

  seed(): number {
    return this.number('seed', Number.isSafeInteger, 'a whole number') ?? 1;
  }

  private number(flag: string, fits: (value: number) => boolean, wanted: string): number | undefined {
    const text = this.text(flag);
    if (text === undefined) return undefined;
    if (text.trim() === '' || !fits(Number(text)))
      throw new UsageError(`--${flag} must be ${wanted}, not "${text}".`);
    return Number(text);
  }
}

const FILE_ERRORS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'You may not read this file.',
};

/** Reads a file, or standard input for `-`, and puts the file's name before any complaint. */
export function readInput<T>(path: string, read: (bytes: Uint8Array) => T): T {
  try {
    if (path !== '-') checkFileSize(statSync(path).size);
    return read(readFileSync(path === '-' ? 0 : path));
  } catch (error) {
    const code = error instanceof Error && 'syscall' in error && 'code' in error ? String(error.code) : null;
    if (code === null && !(error instanceof InputError)) throw error;
    throw new InputError(`${path}: ${FILE_ERRORS[code ?? ''] ?? messageOf(error)}`);
  }
}
