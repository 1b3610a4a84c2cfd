import { unzipSync } from 'fflate';
import { InputError } from '../plan/input-error';
import { newUnderlay, type Underlay } from '../plan/underlay';
import type { Skipped } from './imported';
import { checkUnpackedSize } from './limits';
import { pictureFacts, toDataUrl } from './picture';

const baseName = (path: string): string => path.replace(/^.*[/\\]/, '');

/** A zip whose files are unpacked only when asked for. They are found by their own names, whatever their folder. */
export class Zip {
  readonly names: string[] = [];

  constructor(private readonly bytes: Uint8Array) {
    let total = 0;
    this.unzip(({ name, originalSize }) => {
      total += originalSize;
      checkUnpackedSize(total);
      if (!baseName(name).startsWith('._')) this.names.push(baseName(name));
      return false;
    });
  }

  /** No more than the size that the zip declares is ever unpacked. */
  file(path: string): Uint8Array | undefined {
    return Object.values(this.unzip(({ name }) => baseName(name) === baseName(path)))[0];
  }

  private unzip(
    filter: (file: { name: string; originalSize: number }) => boolean,
  ): Record<string, Uint8Array> {
    try {
      return unzipSync(this.bytes, { filter });
    } catch (error) {
      throw error instanceof InputError ? error : new InputError('The zip is cut short or damaged.');
    }
  }
}

/** A floor's picture as an underlay of the floor's size, or a note of why not. */
export function underlayFrom(
  bytes: Uint8Array | undefined,
  widthMetres: number,
  heightMetres: number,
  skipped: Skipped,
): Underlay | undefined {
  const facts = bytes && pictureFacts(bytes);
  if (!bytes || !facts) {
    skipped.add(bytes ? 'picture that is not a PNG, JPEG or WebP' : 'picture that is not in the file');
    return undefined;
  }
  const metresPerPx = widthMetres / facts.width;
  return newUnderlay(toDataUrl(bytes, facts.type), facts.width, heightMetres / metresPerPx, metresPerPx);
}
