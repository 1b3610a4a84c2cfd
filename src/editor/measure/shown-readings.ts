import type { Suggestion } from '../../calibrate/suggest';
import { boxContains } from '../../geometry/box';
import { storeyOf } from '../../plan/floors';
import { type Camera, visibleBox } from '../camera';
import { currentPlan } from '../document';
import { currentStorey } from '../floor';
import { type ComparedReading, useMeasuring } from './measuring';

/** The room that a reading's label takes, in pixels. */
const LABEL = { width: 62, height: 30 };

let known: { inputs: unknown[]; shown: ComparedReading[] } | undefined;

/** Those in view on this floor. Where their labels would overlap, the newest stands for the rest. */
export function shownReadings(camera: Camera): ComparedReading[] {
  const { compared, onlyAp } = useMeasuring.getState();
  const [plan, storey] = [currentPlan(), currentStorey()];
  const inputs = [compared, onlyAp, camera, storey, plan.floors];
  if (known?.inputs.every((input, i) => input === inputs[i])) return known.shown;
  const view = visibleBox(camera, LABEL.width);
  const [width, height] = [LABEL.width / camera.pxPerMetre, LABEL.height / camera.pxPerMetre];
  const cells = new Map<number, ComparedReading>();
  const keyOf = (column: number, row: number): number => column * 4096 + row;
  for (let i = compared.length - 1; i >= 0; i--) {
    const { reading } = compared[i];
    if (
      (onlyAp && reading.ap !== onlyAp) ||
      !boxContains(view, reading) ||
      storeyOf(plan, reading) !== storey
    )
      continue;
    const column = Math.floor((reading.x - view.minX) / width);
    const row = Math.floor((reading.y - view.minY) / height);
    const overlaps = (across: number, down: number): boolean => {
      const other = cells.get(keyOf(column + across, row + down))?.reading;
      return (
        other !== undefined && Math.abs(other.x - reading.x) < width && Math.abs(other.y - reading.y) < height
      );
    };
    if (![0, -1, 1].some((across) => [0, -1, 1].some((down) => overlaps(across, down))))
      cells.set(keyOf(column, row), compared[i]);
  }
  known = { inputs, shown: [...cells.values()] };
  return known.shown;
}

export const shownSuggestions = (): Suggestion[] =>
  useMeasuring.getState().suggestions.filter((place) => storeyOf(currentPlan(), place) === currentStorey());
