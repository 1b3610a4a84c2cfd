import { InputError } from '../../plan/input-error';

const MB = 1024 * 1024;

export const MAX_FILE_BYTES = 100 * MB;
export const MAX_UNPACKED_BYTES = 500 * MB;

export const MAX_PICTURE_PIXELS = 120_000_000;
/** What every tablet can hold in a canvas. A picture that has to be redrawn gets no more than this. */
export const MOST_KEPT_PIXELS = 16_000_000;
const MOST_KEPT_SIDE = 8192;
/** Lists and objects within each other. Version 1 could save nothing as deep. */
export const MAX_JSON_NESTING = 6000;
export const MAX_BLOCK_NESTING = 32;
/** Entities and lines of a DXF, with its blocks and curves expanded. */
export const MAX_DRAWN_ELEMENTS = 3_000_000;
/** Lines on the layers chosen as walls. */
export const MAX_WALL_LINES = 400_000;

/** Of each side. Under 1 for a picture that must be scaled down. */
export const keptShareOf = (width: number, height: number): number =>
  Math.min(Math.sqrt(MOST_KEPT_PIXELS / (width * height)), MOST_KEPT_SIDE / Math.max(width, height));

const megabytes = (bytes: number): string => `${Math.ceil(bytes / MB)} MB`;

export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES)
    throw new InputError(`The file is ${megabytes(bytes)}; the limit is ${megabytes(MAX_FILE_BYTES)}.`);
}

export function checkUnpackedSize(bytes: number): void {
  if (bytes > MAX_UNPACKED_BYTES)
    throw new InputError(`The file unpacks to more than the limit of ${megabytes(MAX_UNPACKED_BYTES)}.`);
}
