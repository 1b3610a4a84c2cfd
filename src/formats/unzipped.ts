import { InputError } from '../plan/input-error';
import { startsWith } from './bytes/text';
import { Zip } from './bytes/zip';
import { quoted } from './imported';

/** A drawing often comes with its own pictures or a print of it, so the first kind that is there is the one that is meant. */
const KINDS = [/\.dxf$/i, /\.(pdf|svg)$/i, /\.(png|jpe?g|webp)$/i, /\.(esx|csv|dwg|ifc)$/i];

export interface NamedBytes {
  name: string;
  bytes: Uint8Array;
}

/** The one drawing in a zip that is no project or document. Any other file is given back. */
export function unzipped(file: NamedBytes): NamedBytes {
  if (!startsWith(file.bytes, 'PK\x03\x04')) return file;
  const zip = new Zip(file.bytes);
  if (zip.paths.some((path) => /\.(json|xml)$|^Home$/i.test(path))) return file;
  const [name, ...others] =
    KINDS.map((ending) => zip.paths.filter((path) => ending.test(path))).find(({ length }) => length > 0) ??
    [];
  if (others.length > 0)
    throw new InputError(`This zip holds ${quoted([name, ...others])}. Unpack it, and import one at a time.`);
  const bytes = name && zip.file(name);
  return bytes ? { name, bytes } : file;
}
