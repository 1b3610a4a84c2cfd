import {
  AnnotationMode,
  GlobalWorkerOptions,
  getDocument,
  OPS,
  type PDFPageProxy,
} from 'pdfjs-dist/legacy/build/pdf.mjs';
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url';
import { InputError } from '../../plan/input-error';
import { DRAWING_SIDE, type PictureSource, rasterise } from '../pictures/draw-picture';
import { pdfStart } from './pdf-header';
import { sketchOfPdf } from './pdf-lines';

GlobalWorkerOptions.workerSrc = workerUrl;

/** The build copies these folders of pdf.js beside the page. */
const folder = (name: string): string => new URL(`pdfjs/${name}/`, document.baseURI).href;

/** An A0 sheet at 400 dpi. pdf.js scales down what a canvas cannot hold, and leaves out what is larger than this. */
const MOST_SCAN_PIXELS = 250_000_000;
const TOO_LARGE = `The PDF holds a scan of over ${MOST_SCAN_PIXELS / 1e6} million pixels, which is the limit. Save it at a lower resolution.`;
const BLANK =
  'The page is blank, or its scan is too large or damaged. If it is a scan, save it at a lower resolution.';

/** A picture's dictionary is never compressed, so its size can be read from the bytes. */
const hasOversizeScan = (bytes: Uint8Array): boolean =>
  [
    ...new TextDecoder('latin1')
      .decode(bytes)
      .matchAll(/\/(?:Width|Height)\s+(\d+).{0,300}?\/(?:Width|Height)\s+(\d+)/gs),
  ].some(([, a, b]) => Number(a) * Number(b) > MOST_SCAN_PIXELS);

const isBlank = (pen: CanvasRenderingContext2D): boolean =>
  new Int32Array(pen.getImageData(0, 0, pen.canvas.width, pen.canvas.height).data.buffer).every(
    (pixel) => pixel === -1,
  );

function viewportOf(page: PDFPageProxy): ReturnType<PDFPageProxy['getViewport']> {
  const { width, height } = page.getViewport({ scale: 1 });
  return page.getViewport({ scale: DRAWING_SIDE / Math.max(width, height) });
}

const load = (bytes: Uint8Array, maxImageSize: number): ReturnType<typeof getDocument> =>
  getDocument({
    data: bytes.slice(Math.max(0, pdfStart(bytes))),
    maxImageSize,
    canvasMaxAreaInBytes: 4 * DRAWING_SIDE ** 2 * 4,
    wasmUrl: folder('wasm'),
    cMapUrl: folder('cmaps'),
    standardFontDataUrl: folder('standard_fonts'),
  });

export async function openPdf(bytes: Uint8Array): Promise<PictureSource> {
  const loading = load(bytes, MOST_SCAN_PIXELS);
  // Its lines are read from a copy without pictures, so that a scan is not decoded twice.
  let bare: typeof loading | undefined;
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
    close: () => void Promise.all([loading.destroy(), bare?.destroy()]),
    page: async (number) => {
      const page = await pdf.getPage(number);
      const viewport = viewportOf(page);
      if (pdf.numPages === 1 && hasOversizeScan(bytes)) throw new InputError(TOO_LARGE);
      return rasterise(viewport.width, viewport.height, 'image/png', async (pen) => {
        await page.render({ canvas: pen.canvas, viewport }).promise;
        if (isBlank(pen)) throw new InputError(hasOversizeScan(bytes) ? TOO_LARGE : BLANK);
      });
    },
    sketch: async (number, box) => {
      bare ??= load(bytes, 0);
      const page = await (await bare.promise).getPage(number);
      const viewport = viewportOf(page);
      const [operators, { items }, layers] = await Promise.all([
        page.getOperatorList({ annotationMode: AnnotationMode.DISABLE }),
        page.getTextContent(),
        pdf.getOptionalContentConfig(),
      ]);
      return sketchOfPdf({
        operators,
        codes: OPS,
        matrix: viewport.transform,
        box,
        pxPerPoint: viewport.scale,
        text: items.map((item) => ('str' in item ? item.str : '')).join(' '),
        words: items.flatMap((item) => {
          if (!('str' in item)) return [];
          const [a, b, c, d, e, f] = item.transform;
          // A PDF's y runs up.
          return {
            text: item.str,
            matrix: [a, b, -c, -d, e, f],
            length: item.width / (Math.hypot(a, b) || 1),
          };
        }),
        isVisible: (layer) => layers.isVisible(layer),
      });
    },
  };
}
