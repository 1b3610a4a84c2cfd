import type { Job } from '../../base/job';
import { runInSlices } from '../../base/slices';
import { fromDataUrl } from '../../formats/pictures/picture';
import { heightOf, widthOf } from '../../geometry/box';
import type { MaterialSegment } from '../../plan/plan';
import { shownPixels, type Underlay } from '../../plan/underlay';
import { type Tracing, tracePicture, wallsIn } from '../../trace/find-walls';
import type { Pixels } from '../../trace/raster';
import { type ScaleGuess, suggestScale } from '../../trace/scale';

/** What every tablet can hold in a canvas. */
const MOST_PIXELS = 16e6;

type Report = (progress: number) => void;

/** The part of the underlay that is shown. `step` of the underlay's pixels make one of these. */
let picture: { pixels: Pixels; left: number; top: number; step: number };
let traced: { tracing: Tracing; metresPerPx: number } | undefined;
let latest = 0;

/** Null if a later job took over. */
function run<T>(job: Job<T>, report: Report): Promise<T | null> {
  const turn = ++latest;
  return runInSlices(job, (progress) => {
    if (turn !== latest) return 'stop';
    report(progress);
    return undefined;
  });
}

const inUnderlay = ({ x1, y1, x2, y2, material }: MaterialSegment, times: number): MaterialSegment => ({
  x1: picture.left + x1 * times,
  y1: picture.top + y1 * times,
  x2: picture.left + x2 * times,
  y2: picture.top + y2 * times,
  material,
});

/** Scales and places are all in the underlay's pixels. */
export const tracer = {
  async open(underlay: Underlay): Promise<void> {
    const shown = shownPixels(underlay);
    const step = Math.max(1, Math.sqrt((widthOf(shown) * heightOf(shown)) / MOST_PIXELS));
    const [width, height] = [widthOf(shown), heightOf(shown)].map((side) => Math.ceil(side / step));
    const pen = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
    if (!pen) throw new Error('This browser could not read the picture.');
    const bitmap = await createImageBitmap(new Blob([fromDataUrl(underlay.dataUrl)]));
    pen.scale(1 / step, 1 / step);
    pen.drawImage(bitmap, -shown.minX, -shown.minY, underlay.widthPx, underlay.heightPx);
    bitmap.close();
    picture = { pixels: pen.getImageData(0, 0, width, height), left: shown.minX, top: shown.minY, step };
  },

  async suggest(report: Report): Promise<ScaleGuess | null> {
    const guess = await run(suggestScale(picture.pixels), report);
    return (
      guess && {
        metresPerPx: guess.metresPerPx / picture.step,
        doors: guess.doors.map((door) => inUnderlay(door, picture.step)),
      }
    );
  },

  async walls(metresPerPx: number, keenness: number, report: Report): Promise<MaterialSegment[]> {
    if (traced?.metresPerPx !== metresPerPx) {
      const tracing = await run(tracePicture(picture.pixels, metresPerPx * picture.step), report);
      if (!tracing) return [];
      traced = { tracing, metresPerPx };
    }
    return wallsIn(traced.tracing, keenness).map((wall) => inUnderlay(wall, 1 / metresPerPx));
  },
};

export type Tracer = typeof tracer;
