import { InputError } from '../plan/input-error';

const MB = 1024 * 1024;

export const MAX_FILE_BYTES = 100 * MB;
export const MAX_UNPACKED_BYTES = 200 * MB;

export const megabytes = (bytes: number): string => `${Math.ceil(bytes / MB)} MB`;

export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES)
    throw new InputError(`The file is ${megabytes(bytes)}; the limit is ${megabytes(MAX_FILE_BYTES)}.`);
}

export function checkUnpackedSize(bytes: number): void {
  if (bytes > MAX_UNPACKED_BYTES)
    throw new InputError(`The file unpacks to more than the limit of ${megabytes(MAX_UNPACKED_BYTES)}.`);
}
