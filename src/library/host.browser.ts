import type { Highs } from 'highs';
import { decodePicture } from '#canvas';
import type { Problem } from '../allocate/state/problem';
import type { PictureFacts } from '../formats/pictures/picture';
import { InputError } from '../plan/input-error';
import type { Pixels } from '../trace/raster';
import type { Thread } from './errands';

/** A page's bundler would have to be told of their script, so all work is done on the caller's thread. */
export const startThreads = (_problem: Problem, _most: number, _busyCores = 0): Thread[] => [];

export const loadHighs = async (): Promise<Highs> => (await import('highs')).default();

export async function decodePixels(bytes: Uint8Array, _type: PictureFacts['type']): Promise<Pixels> {
  const bitmap = await decodePicture(bytes.slice()).catch(() => {
    throw new InputError('The picture is damaged, or of a kind that cannot be read.');
  });
  const { width, height } = bitmap;
  const pen = new OffscreenCanvas(width, height).getContext('2d');
  if (!pen) throw new Error('This browser could not read the picture.');
  pen.drawImage(bitmap, 0, 0);
  bitmap.close();
  return pen.getImageData(0, 0, width, height);
}
