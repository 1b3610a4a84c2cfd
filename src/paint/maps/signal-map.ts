import { cornersOf, type Polygon } from '../../geometry/polygon';
import type { Grade } from '../../plan/signal-grades';
import type { SignalMap } from '../../radio/signal-map';
import { toScreen } from '../../scene/camera';
import { MAP_OPACITY } from '../palette';
import { faded, fill, type Surface, stroke } from '../surface';
import { traceHatching } from './hatching';
import { outlinesInView, traceOutlines } from './regions';

/** Floor under the requirement is hatched, and the more closely the worse it is, so that it reads without colour. */
export const HATCHING: Partial<Record<Grade, { colour: 'battery' | 'danger'; spacingPx: number }>> = {
  marginal: { colour: 'battery', spacingPx: 12 },
  'too weak': { colour: 'danger', spacingPx: 7 },
};

function hatch(surface: Surface, outlines: Polygon[], grade: Grade): void {
  const { pen, camera, palette } = surface;
  const hatching = HATCHING[grade];
  if (!hatching) return;
  const colour = palette[hatching.colour];
  pen.lineJoin = 'round';
  faded(pen, 0.5, () => stroke(pen, colour, 1));
  const inPixels = outlinesInView(surface, outlines).map((outline) =>
    cornersOf(outline).map((corner) => toScreen(camera, corner)),
  );
  traceHatching(pen, inPixels, camera.widthPx + camera.heightPx, hatching.spacingPx);
  faded(pen, 0.4, () => stroke(pen, colour, 1));
}

export function paintGrade(surface: Surface, outlines: Polygon[], grade: Grade): void {
  const { pen, palette } = surface;
  traceOutlines(surface, outlines);
  faded(pen, MAP_OPACITY, () => fill(pen, palette.grades[grade]));
  hatch(surface, outlines, grade);
}

export function paintSignalMap(surface: Surface, { bands }: SignalMap): void {
  for (const [grade, outlines] of Object.entries(bands)) paintGrade(surface, outlines, grade as Grade);
}

/** Floor under the requirement, on the other maps and with none. A picture stays readable through it. */
export function paintDarkFloor(surface: Surface, outlines: Polygon[]): void {
  const { pen, palette } = surface;
  traceOutlines(surface, outlines);
  faded(pen, 0.05, () => fill(pen, palette.danger));
  hatch(surface, outlines, 'too weak');
}
