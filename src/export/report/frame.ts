import { type Pen, traceRect } from '../../paint/surface';
import type { Camera } from '../../scene/camera';
import type { Sheet } from '../sheet';

/** What `paintInside` draws, cut off at the edges of the camera's view. */
export function framed({ widthPx: width, heightPx: height }: Camera, paintInside: (pen: Pen) => void): Sheet {
  const paint = (pen: Pen): void => {
    pen.save();
    pen.beginPath();
    traceRect(pen, 0, 0, width, height);
    pen.clip();
    paintInside(pen);
    pen.restore();
  };
  return { width, height, paint };
}
