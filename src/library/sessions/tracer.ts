import type { Job } from '../../base/job';
import { runInSlices } from '../../base/slices';
import { fromDataUrl, toDataUrl } from '../../formats/pictures/picture';
import { type FoundScale, PictureReader } from '../../formats/pictures/picture-reader';
import { loadRecogniser } from '../../formats/pictures/recogniser';
import {
  type Mending,
  type Moving,
  movedBox,
  movedMending,
  movedSegment,
  movedSheet,
  type Sheet,
} from '../../formats/pictures/sheet';
import { heightOf, widthOf } from '../../geometry/box';
import { shownPixels, type Underlay } from '../../plan/underlay';
import { type Quad, straightened } from '../../trace/perspective';
import type { Pixels } from '../../trace/raster';
import type { TextLine } from '../../trace/text/read-text';

/** What every tablet can hold in a canvas. */
const MOST_PIXELS = 16e6;
/** A page with fewer lines of text has its lettering as shapes, and is read as a picture is. */
const FEWEST_TEXTS = 3;

type Report = (progress: number) => void;

/** The part of the underlay that is shown. `step` of the underlay's pixels make one of these. */
let picture: { pixels: Pixels; reader: PictureReader; left: number; top: number; step: number };
let latest = 0;

/** Null if a later job took over. */
function run<T>(job: Job<T>, report?: Report): Promise<T | null> {
  const turn = ++latest;
  return runInSlices(job, (progress) => {
    if (turn !== latest) return 'stop';
    report?.(progress);
    return undefined;
  });
}

const inUnderlay: Moving = ({ x, y }) => ({
  x: picture.left + x * picture.step,
  y: picture.top + y * picture.step,
});
const inShown: Moving = ({ x, y }) => ({
  x: (x - picture.left) / picture.step,
  y: (y - picture.top) / picture.step,
});

function penOf(width: number, height: number): OffscreenCanvasRenderingContext2D {
  const pen = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!pen) throw new Error('This browser could not read the picture.');
  return pen;
}

/** Scales and places are all in the underlay's pixels. */
export const tracer = {
  async open(underlay: Underlay): Promise<void> {
    const shown = shownPixels(underlay);
    const step = Math.max(1, Math.sqrt((widthOf(shown) * heightOf(shown)) / MOST_PIXELS));
    const [width, height] = [widthOf(shown), heightOf(shown)].map((side) => Math.ceil(side / step));
    const pen = penOf(width, height);
    const bitmap = await createImageBitmap(new Blob([fromDataUrl(underlay.dataUrl)]));
    pen.scale(1 / step, 1 / step);
    pen.drawImage(bitmap, -shown.minX, -shown.minY, underlay.widthPx, underlay.heightPx);
    bitmap.close();
    const pixels = pen.getImageData(0, 0, width, height);
    picture = { pixels, reader: new PictureReader(pixels), left: shown.minX, top: shown.minY, step };
  },

  async slant(): Promise<Quad | null> {
    const corners = await run(picture.reader.findSlant());
    return corners && (corners.map(inUnderlay) as Quad);
  },

  async straighten(corners: Quad): Promise<Pick<Underlay, 'dataUrl' | 'widthPx' | 'heightPx'>> {
    const { width, height, data } = straightened(picture.pixels, corners.map(inShown) as Quad);
    const pen = penOf(width, height);
    pen.putImageData(new ImageData(new Uint8ClampedArray(data), width, height), 0, 0);
    const blob = await pen.canvas.convertToBlob({ type: 'image/jpeg', quality: 0.9 });
    return {
      dataUrl: toDataUrl(new Uint8Array(await blob.arrayBuffer()), blob.type),
      widthPx: width,
      heightPx: height,
    };
  },

  /** `texts` are those that its page had. False if the text reader could not be loaded. */
  async read(texts: TextLine[], report: Report): Promise<boolean> {
    picture.reader.takeWords(texts.map((line) => ({ ...line, box: movedBox(line.box, inShown) })));
    if (texts.length >= FEWEST_TEXTS) return true;
    const recogniser = await loadRecogniser().catch(() => null);
    if (recogniser) await run(picture.reader.readWords(recogniser), report);
    return recogniser !== null;
  },

  async scale(report: Report): Promise<FoundScale | null> {
    const found = await run(picture.reader.findScale(), report);
    return (
      found && {
        ...found,
        metresPerPx: found.metresPerPx / picture.step,
        doors: found.doors.map((door) => movedSegment(door, inUnderlay)),
        voters: found.voters.map(({ kind, line }) => ({
          kind,
          line: { ...line, box: movedBox(line.box, inUnderlay) },
        })),
      }
    );
  },

  async sheet(metresPerPx: number, mending: Mending, report: Report): Promise<Sheet | null> {
    const sheet = await run(
      picture.reader.sheetAt(metresPerPx * picture.step, movedMending(mending, inShown)),
      report,
    );
    return sheet && movedSheet(sheet, inUnderlay);
  },
};

export type Tracer = typeof tracer;
