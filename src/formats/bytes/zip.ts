import { unzipSync } from 'fflate';
import { InputError } from '../../plan/input-error';
import { checkUnpackedSize } from './limits';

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

  /** Also in another case, or with an ending that the path lacks or has otherwise. */
  picture(path: string): Uint8Array | undefined {
    const stem = (name: string): string =>
      baseName(name)
        .normalize()
        .toLowerCase()
        .replace(/\.(png|jpe?g|webp|svg|bmp|gif)$/, '');
    const name = this.names.includes(baseName(path))
      ? path
      : this.names.find((each) => stem(each) === stem(path));
    return name === undefined ? undefined : this.file(name);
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
