import { InputError } from '../plan/input-error';
import { checkFileSize } from './bytes/limits';
import { decodeUnicode, startsWith } from './bytes/text';
import { looksLikeDxf, refuseOtherCadFiles } from './dxf/records';
import { refuseOtherFormats } from './other-formats';
import { pictureTypeOf } from './pictures/picture';
import { pdfStart } from './vector/pdf-header';

export type FileKind = 'json' | 'raster' | 'svg' | 'pdf' | 'zip' | 'dxf' | 'csv';

const BY_ENDING: [RegExp, string][] = [
  [/\.dxf$/i, 'a DXF'],
  [/\.(esx|zip)$/i, 'a zip, as Ekahau and OpenIntent projects are'],
  [/\.(png|jpe?g|webp|svg)$/i, 'a picture'],
  [/\.pdf$/i, 'a PDF'],
];

/** Goes by what is in the file. Its name only chooses the words of a refusal. */
export function kindOfFile(name: string, bytes: Uint8Array): FileKind {
  checkFileSize(bytes.length);
  if (bytes.length === 0) throw new InputError('The file is empty.');
  refuseOtherCadFiles(bytes);
  refuseOtherFormats(bytes);
  if (pictureTypeOf(bytes)) return 'raster';
  if (startsWith(bytes, '%PDF')) return 'pdf';
  if (startsWith(bytes, 'PK\x03\x04') || startsWith(bytes, 'PK\x05\x06')) return 'zip';
  const mayBePdf = /\.pdf$/i.test(name) || /%%EOF\s*$/.test(new TextDecoder().decode(bytes.subarray(-32)));
  if (mayBePdf && pdfStart(bytes) >= 0) return 'pdf';
  const start = bytes.subarray(0, 4096);
  const head = decodeUnicode(start) ?? new TextDecoder().decode(start);
  if (looksLikeDxf(head)) return 'dxf';
  if (/^\s*</.test(head) && (/<svg[\s>]/.test(head) || /\.svg$/i.test(name))) return 'svg';
  if (/^\s*\{/.test(head) || /\.json$/i.test(name)) return 'json';
  const [, expected] = BY_ENDING.find(([ending]) => ending.test(name)) ?? [];
  if (expected) throw new InputError(`In spite of its name, this is not ${expected}.`);
  if (head.split('\0').length > 4 || /^\s*</.test(head) || /\.dwg$/i.test(name))
    throw new InputError(
      'This is no kind of file that Meshplan reads: a plan, DXF, CSV, Ekahau or OpenIntent project, PNG, JPEG, WebP, SVG or PDF.',
    );
  return 'csv';
}

export const isOpenIntent = (json: unknown): boolean =>
  typeof json === 'object' &&
  json !== null &&
  !('format' in json) &&
  ('floorplans' in json || 'openintent_version' in json);
