import { GlobalWorkerOptions, getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url';
import { MAX_PICTURE_PIXELS } from '../../formats/limits';
import { InputError } from '../../plan/input-error';
import { DRAWING_SIDE, type PictureSource, rasterise } from './pictures';

GlobalWorkerOptions.workerSrc = workerUrl;

/** The build copies these folders of pdf.js beside the page. */
const folder = (name: string): string => new URL(`pdfjs/${name}/`, document.baseURI).href;

export async function openPdf(bytes: Uint8Array): Promise<PictureSource> {
  const loading = getDocument({
    data: bytes.slice(),
    maxImageSize: MAX_PICTURE_PIXELS,
    wasmUrl: folder('wasm'),
    cMapUrl: folder('cmaps'),
    standardFontDataUrl: folder('standard_fonts'),
  });
  const pdf = await loading.promise.catch((error: Error) => {
    void loading.destroy();
    throw new InputError(
      error.name === 'PasswordException'
        ? 'The PDF needs a password. Save a copy without one.'
        : 'The PDF is cut short or damaged.',
    );
  });
  return {
    pages: pdf.numPages,
    close: () => void loading.destroy(),
    page: async (number) => {
      const page = await pdf.getPage(number);
      const { width, height } = page.getViewport({ scale: 1 });
      const viewport = page.getViewport({ scale: DRAWING_SIDE / Math.max(width, height) });
      return rasterise(
        viewport.width,
        viewport.height,
        'image/png',
        ({ canvas }) => page.render({ canvas, viewport }).promise,
      );
    },
  };
}
