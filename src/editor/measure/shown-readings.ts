import type { Suggestion } from '../../calibrate/suggest';
import { boxContains } from '../../geometry/box';
import { storeyOf } from '../../plan/floors';
import { type Band, bandOf } from '../../plan/signal';
import { type Camera, visibleBox } from '../../scene/camera';
import type { ComparedReading } from '../derived/readings';
import { readingsCompared } from '../derived/readings';
import { currentPlan } from '../document/document';
import { currentStorey } from '../document/floor';
import { useMeasuring } from './measuring';

/** The room that a reading's label takes, in pixels. */
const LABEL = { width: 62, height: 30 };

interface Chosen {
  /** The bands that have readings, and the one on show. */
  bands: Band[];
  band: Band;
  readings: ComparedReading[];
  /** The newest, which the user looks for, and then the strongest, which is what a device would join. */
  byImportance: ComparedReading[];
}

/** Choosing by the measured signal would show mostly those above the prediction. */
const predictedOf = ({ reading, errorDb = 0 }: ComparedReading): number => reading.dbm - errorDb;

let chosen: (Chosen & { inputs: unknown[] }) | undefined;

/** The readings of the chosen band and AP. The same object comes back until that changes. */
export function chosenReadings(): Chosen {
  const { compared } = readingsCompared();
  const { onlyAp, band: wanted } = useMeasuring.getState();
  const own = bandOf(currentPlan().settings.radio);
  const inputs = [compared, onlyAp, wanted, own];
  if (chosen?.inputs.every((input, i) => input === inputs[i])) return chosen;
  const bands = [...new Set(compared.map(({ reading }) => reading.band ?? own))].sort();
  const band = [wanted, own, ...bands].find((each) => each && bands.includes(each)) ?? own;
  const readings = compared.filter(
    ({ reading }) => (reading.band ?? own) === band && (!onlyAp || reading.ap === onlyAp),
  );
  const byImportance = readings
    .slice(-1)
    .concat(readings.slice(0, -1).sort((a, b) => predictedOf(b) - predictedOf(a)));
  chosen = { inputs, bands, band, readings, byImportance };
  return chosen;
}

let known: { inputs: unknown[]; shown: ComparedReading[] } | undefined;

/** Those in view on this floor. Where their labels would overlap, the most important stands for the rest. */
export function shownReadings(camera: Camera): ComparedReading[] {
  const { byImportance } = chosenReadings();
  const [plan, storey] = [currentPlan(), currentStorey()];
  const inputs = [byImportance, camera, storey, plan.floors];
  if (known?.inputs.every((input, i) => input === inputs[i])) return known.shown;
  const view = visibleBox(camera, LABEL.width);
  const [width, height] = [LABEL.width / camera.pxPerMetre, LABEL.height / camera.pxPerMetre];
  const cells = new Map<number, ComparedReading>();
  const keyOf = (column: number, row: number): number => column * 4096 + row;
  for (const each of byImportance) {
    const { reading } = each;
    if (!boxContains(view, reading) || storeyOf(plan, reading) !== storey) continue;
    const column = Math.floor((reading.x - view.minX) / width);
    const row = Math.floor((reading.y - view.minY) / height);
    const overlaps = (across: number, down: number): boolean => {
      const other = cells.get(keyOf(column + across, row + down))?.reading;
      return (
        other !== undefined && Math.abs(other.x - reading.x) < width && Math.abs(other.y - reading.y) < height
      );
    };
    if (![0, -1, 1].some((across) => [0, -1, 1].some((down) => overlaps(across, down))))
      cells.set(keyOf(column, row), each);
  }
  known = { inputs, shown: [...cells.values()] };
  return known.shown;
}

export const shownSuggestions = (): Suggestion[] =>
  readingsCompared().suggestions.filter((place) => storeyOf(currentPlan(), place) === currentStorey());
