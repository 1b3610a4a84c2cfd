import { InputError } from '../plan/input-error';
import { isRecord } from '../plan/versions';
import { startsWith } from './bytes/text';

/** What people bring that Meshplan does not read, and what would do in its place. */
const OTHER_FORMATS = {
  ifc: ['an IFC building model', 'Export each floor plan from your BIM program as DXF or PDF'],
  sweetHome: ['a Sweet Home 3D project', 'Export its plan as SVG, or print it to PDF'],
  roomPlan: [
    'an Apple RoomPlan scan',
    'Export its floor plan from the scanning app as DXF, PDF or a picture',
  ],
  heic: ['a HEIC or AVIF photograph', 'Share or export it as JPEG'],
  tiff: ['a TIFF picture', 'Save it as PNG or JPEG'],
  compound: ['a Revit, Visio or older Office file', 'Export the floor plan as DXF or PDF, or a sheet as CSV'],
};

export function otherFormat(format: keyof typeof OTHER_FORMATS): InputError {
  const [name, remedy] = OTHER_FORMATS[format];
  return new InputError(`This is ${name}, which Meshplan does not read. ${remedy}, and import that.`);
}

export function refuseOtherFormats(bytes: Uint8Array): void {
  if (startsWith(bytes, 'ISO-10303-21')) throw otherFormat('ifc');
  if (['ftyphei', 'ftypmif1', 'ftypavif'].some((brand) => startsWith(bytes.subarray(4), brand)))
    throw otherFormat('heic');
  if (startsWith(bytes, 'II*\0') || startsWith(bytes, 'MM\0*')) throw otherFormat('tiff');
  if (startsWith(bytes, '\xd0\xcf\x11\xe0')) throw otherFormat('compound');
}

export function refuseOtherJson(json: unknown): void {
  const [wall] = isRecord(json) && !('format' in json) && Array.isArray(json.walls) ? json.walls : [];
  if (isRecord(wall) && 'transform' in wall && 'dimensions' in wall) throw otherFormat('roomPlan');
}
