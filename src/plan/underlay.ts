import { type Box, boxAround, centreOf } from '../geometry/box';
import { lerp, minus, plus, turned, type Vec } from '../geometry/vec';

/** A place on a picture, in its pixels, where the floor may be wrong: its edge is open there, or a room's name stands off it. */
export interface FloorDoubt extends Vec {
  room?: string;
}

/** A picture under the plan. */
export interface Underlay {
  /** A PNG, JPEG or WebP as a base64 data URL. */
  dataUrl: string;
  /** The picture is stretched to this size, in which `crop` is given too. */
  widthPx: number;
  heightPx: number;
  metresPerPx: number;
  /** Where its top left corner is on the plan, and its turn about that corner, clockwise. */
  x: number;
  y: number;
  rotationDeg: number;
  crop?: Box;
  opacity: number;
  locked: boolean;
  scaleIsGuess?: boolean;
  /** See `assess/floor-doubts.ts`. */
  floorDoubts?: FloorDoubt[];
  /** The `Ref`s of what did not take its size from the picture. See `edits/picture-scale.ts`. */
  notTraced?: string[];
}

export const hasGuessedScale = ({ scaleIsGuess }: Underlay): boolean => scaleIsGuess === true;

export const withGuessedScale = (underlay: Underlay): Underlay => ({ ...underlay, scaleIsGuess: true });

export function withKnownScale(underlay: Underlay): Underlay {
  const { scaleIsGuess: _, ...known } = underlay;
  return hasGuessedScale(underlay) ? known : underlay;
}

const radiansOf = ({ rotationDeg }: Underlay): number => (rotationDeg * Math.PI) / 180;

export const pixelToPlan = (underlay: Underlay, px: Vec): Vec =>
  plus(underlay, turned(px, radiansOf(underlay)), underlay.metresPerPx);

export const planToPixel = (underlay: Underlay, p: Vec): Vec =>
  plus({ x: 0, y: 0 }, turned(minus(p, underlay), -radiansOf(underlay)), 1 / underlay.metresPerPx);

export const shownPixels = ({ crop, widthPx, heightPx }: Underlay): Box =>
  crop ?? { minX: 0, minY: 0, maxX: widthPx, maxY: heightPx };

export function cornersOfUnderlay(underlay: Underlay): Vec[] {
  const { minX, minY, maxX, maxY } = shownPixels(underlay);
  return [
    { x: minX, y: minY },
    { x: maxX, y: minY },
    { x: maxX, y: maxY },
    { x: minX, y: maxY },
  ].map((px) => pixelToPlan(underlay, px));
}

export const newUnderlay = (
  dataUrl: string,
  widthPx: number,
  heightPx: number,
  metresPerPx: number,
): Underlay => ({
  dataUrl,
  widthPx,
  heightPx,
  metresPerPx,
  x: 0,
  y: 0,
  rotationDeg: 0,
  opacity: 0.6,
  locked: true,
});

export const scaledAbout = (underlay: Underlay, fixed: Vec, factor: number): Underlay => ({
  ...underlay,
  ...lerp(fixed, underlay, factor),
  metresPerPx: underlay.metresPerPx * factor,
});

/** The middle of what is shown stays where it is. */
export function rotatedTo(underlay: Underlay, degrees: number): Underlay {
  const middle = centreOf(shownPixels(underlay));
  const next = { ...underlay, rotationDeg: ((degrees % 360) + 360) % 360 };
  return { ...next, ...plus(next, minus(pixelToPlan(underlay, middle), pixelToPlan(next, middle))) };
}

/** Cropped to the pixels around these places on the plan, if that leaves any. */
export function croppedTo(underlay: Underlay, places: Vec[]): Underlay {
  const box = boxAround(places.map((p) => planToPixel(underlay, p)));
  if (!box) return underlay;
  const crop = {
    minX: Math.max(0, Math.round(box.minX)),
    minY: Math.max(0, Math.round(box.minY)),
    maxX: Math.min(underlay.widthPx, Math.round(box.maxX)),
    maxY: Math.min(underlay.heightPx, Math.round(box.maxY)),
  };
  return crop.maxX > crop.minX && crop.maxY > crop.minY ? { ...underlay, crop } : underlay;
}

/** The same on the plan, counted in larger or smaller pixels. */
export function withPixelWidth(underlay: Underlay, widthPx: number): Underlay {
  const by = widthPx / underlay.widthPx;
  const heightPx = underlay.heightPx * by;
  const { crop } = underlay;
  return {
    ...underlay,
    widthPx,
    heightPx,
    metresPerPx: (underlay.widthPx * underlay.metresPerPx) / widthPx,
    ...(crop && {
      crop: {
        minX: crop.minX * by,
        minY: crop.minY * by,
        maxX: Math.min(widthPx, crop.maxX * by),
        maxY: Math.min(heightPx, crop.maxY * by),
      },
    }),
  };
}
