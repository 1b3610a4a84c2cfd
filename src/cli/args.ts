import { parseArgs } from 'node:util';
import type { RunOptions } from '../library';
import { checkOptions, InputError, OptionError } from '../library';

export const EXIT_NO_ALLOCATION = 1;
export const EXIT_BAD_INPUT = 2;

export class UsageError extends InputError {}

/** Turns a flag's text into its option's value. */
type Parser = (text: string) => unknown;

export const asText: Parser = (text) => text;
export const asNumber = (text: string): number => (text.trim() === '' ? Number.NaN : Number(text));
export const asNumbers: Parser = (text) => text.split(',').map(asNumber);

/** A flag that takes no value. */
export const SWITCH = 'switch';

/** By the option's name; `timeLimit` is given as `--time-limit`. */
export type Flags<T> = { [K in keyof T]?: Parser | typeof SWITCH };

const flagFor = (option: string): string => option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** Node would take a negative number for the next flag. */
function withNegativesJoined(argv: string[]): string[] {
  const joined: string[] = [];
  for (const arg of argv)
    if (/^-[\d.]/.test(arg) && /^--[a-z-]+$/.test(joined.at(-1) ?? ''))
      joined[joined.length - 1] += `=${arg}`;
    else joined.push(arg);
  return joined;
}

function split(argv: string[], flags: [string, unknown][]): ReturnType<typeof parseArgs> {
  const options = Object.fromEntries(
    flags.map(([option, parser]) => [
      flagFor(option),
      { type: parser === SWITCH ? 'boolean' : 'string' } as const,
    ]),
  );
  try {
    return parseArgs({ args: withNegativesJoined(argv), options, allowPositionals: true });
  } catch (error) {
    throw new UsageError(messageIn(error).split(/\. |\n/)[0]);
  }
}

/** A command's files, and its flags as the library's options. Its messages go to standard error. `ownFlags` are not the library's. */
export function parse<T extends object>(
  argv: string[],
  flags: Flags<T>,
  ownFlags: string[] = [],
): { files: string[]; options: T & RunOptions } {
  const entries: [string, Parser | typeof SWITCH][] = Object.entries(flags);
  const { values, positionals: files } = split(argv, entries);
  const given = entries.flatMap(([option, parser]) => {
    const value = Reflect.get(values, flagFor(option));
    return value === undefined ? [] : [[option, parser === SWITCH ? true : parser(String(value))]];
  });
  const options = { ...Object.fromEntries(given), onMessage: (line: string) => console.error(line) };
  try {
    checkOptions(Object.fromEntries(given.filter(([option]) => !ownFlags.includes(String(option)))));
  } catch (error) {
    if (!(error instanceof OptionError)) throw error;
    const flag = flagFor(error.option);
    throw new UsageError(`--${flag} must be ${error.expected}, not "${Reflect.get(values, flag)}".`);
  }
  return { files, options };
}

export function onlyOf(files: string[]): string {
  if (files.length !== 1) throw new UsageError(`Name one file; ${files.length} were given.`);
  return files[0];
}

export const messageIn = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** `X,Y` or `X,Y,FLOOR`. */
export const asPlace =
  (flag: string) =>
  (text: string): { x: number; y: number; floor?: string } => {
    const [x, y = '', ...floor] = text.split(',');
    if (floor.length === 2 && floor.every((part) => /^-?\d+$/.test(part)))
      throw new UsageError(
        `--${flag} takes X,Y with a point for decimals, such as ${x}.${y},${floor.join('.')}, not "${text}".`,
      );
    return { x: asNumber(x), y: asNumber(y), floor: floor.join(',').trim() || undefined };
  };
