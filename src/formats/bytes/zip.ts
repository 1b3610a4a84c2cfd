import { unzipSync } from 'fflate';
import { InputError } from '../../plan/input-error';
import { checkUnpackedSize } from './limits';

const stepsOf = (path: string): string[] => path.split(/[/\\]/).reverse();

/** Of the paths with that file's name, the one that shares most folders with it. Other folders will do only if there is no choice. */
function nearest(
  paths: string[],
  wanted: string,
  plain = (step: string): string => step,
): string | undefined {
  const steps = stepsOf(wanted).map(plain);
  const found = paths
    .map((path) => {
      const own = stepsOf(path).map(plain);
      const differsAt = own.findIndex((step, i) => step !== steps[i]);
      return { path, depth: own.length, shared: differsAt < 0 ? own.length : differsAt };
    })
    .filter(({ shared }) => shared > 0)
    .sort((a, b) => b.shared - a.shared || a.depth - b.depth);
  const [best, next] = found;
  const isInDoubt = next?.shared === best?.shared && best?.shared < Math.min(steps.length, best?.depth);
  return isInDoubt ? undefined : best?.path;
}

const looseName = (step: string): string =>
  step
    .normalize()
    .toLowerCase()
    .replace(/\.(png|jpe?g|webp|svg|bmp|gif)$/, '');

/** A zip whose files are unpacked only when asked for. */
export class Zip {
  readonly paths: string[] = [];

  constructor(private readonly bytes: Uint8Array) {
    let total = 0;
    this.unzip(({ name, originalSize }) => {
      total += originalSize;
      checkUnpackedSize(total);
      if (!/^(\._|$)/.test(stepsOf(name)[0])) this.paths.push(name);
      return false;
    });
  }

  has(path: string): boolean {
    return nearest(this.paths, path) !== undefined;
  }

  /** No more than the size that the zip declares is ever unpacked. */
  file(path: string): Uint8Array | undefined {
    const found = nearest(this.paths, path);
    return Object.values(this.unzip(({ name }) => name === found))[0];
  }

  /** Also in another case, or with an ending that the path lacks or has otherwise. */
  picture(path: string): Uint8Array | undefined {
    const found = nearest(this.paths, path) ?? nearest(this.paths, path, looseName);
    return found === undefined ? undefined : this.file(found);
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
