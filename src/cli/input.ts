import { readFileSync, statSync } from 'node:fs';
import type { Plan } from '../library';
import { checkFileSize, InputError, readPlan } from '../library';
import { messageIn } from './args';

const FILE_ERRORS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'You may not read this file.',
};

/** Puts the file's name before any complaint. */
export async function aboutFile<T>(path: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const code = error instanceof Error && 'syscall' in error && 'code' in error ? String(error.code) : null;
    if (code === null && !(error instanceof InputError)) throw error;
    throw new InputError(`${path}: ${FILE_ERRORS[code ?? ''] ?? messageIn(error)}`);
  }
}

/** `-` is standard input. */
export const withFile = <T>(path: string, use: (bytes: Uint8Array) => T | Promise<T>): Promise<T> =>
  aboutFile(path, () => {
    if (path !== '-') checkFileSize(statSync(path).size);
    return use(readFileSync(path === '-' ? 0 : path));
  });

const startsAsJson = (bytes: Uint8Array): boolean =>
  new TextDecoder().decode(bytes.subarray(0, 200)).trimStart().startsWith('{');

export const withPlan = <T>(path: string, use: (plan: Plan) => Promise<T>): Promise<T> =>
  withFile(path, (bytes) => {
    if (/\.(dxf|csv|esx|zip|jpe?g)$/i.test(path) && !startsAsJson(bytes))
      throw new InputError(
        'This is not a Meshplan plan. Make one of it with "meshplan import", and solve that.',
      );
    return use(readPlan(bytes));
  });
