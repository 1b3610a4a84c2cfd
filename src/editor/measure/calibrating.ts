import { create } from 'zustand';
import { nextTask } from '../../base/slices';
import { applyFit, withReadingsPinned } from '../../calibrate/apply';
import type { Fit } from '../../calibrate/fit';
import type { ApMapping } from '../../formats/csv/readings';
import { changeItems } from '../../plan/edits/change';
import { checkEdit, checkReadingCount } from '../../plan/edits/check';
import { rememberNames } from '../../plan/edits/heard-as';
import { addReadings, readingsOf, withReadings } from '../../plan/edits/readings';
import { messageOf } from '../../plan/input-error';
import { withoutUnderlays } from '../../plan/patch';
import { type Ap, LARGE_PLAN, type Plan, type SignalReading, sameProblem } from '../../plan/plan';
import { bandOf } from '../../plan/signal';
import { currentPlan, edit, editChecked } from '../document/document';
import { notify } from '../view/notices';
import { apsOnShow, calibrator } from './calibrator-link';

export interface FitReport {
  fit: Fit;
  /** The plan as the fit left it. The report stands while its radio does. */
  plan: Plan;
  wild: SignalReading[];
  isApplied: boolean;
  apsBefore: number;
}

export const useFitting = create<{ isRunning: boolean; report: FitReport | null }>(() => ({
  isRunning: false,
  report: null,
}));

/** The layout's APs that have readings, and that the allocator is still free to move. */
export function looseMeasuredAps(plan: Plan, aps: readonly Ap[]): Plan['points'] {
  const measured = new Set(readingsOf(plan).map(({ ap }) => ap));
  const placed = new Set(aps.map(({ point }) => point));
  return plan.points.filter(
    ({ id, battery }) => battery && !battery.pinned && measured.has(id) && placed.has(id),
  );
}

const pinned = (plan: Plan, points: Plan['points']): Plan =>
  changeItems(plan, 'points', points, (point) => ({ ...point, battery: { ...point.battery, pinned: true } }));

/** Readings that already say their band and power are kept as they are, and so need no checking again. */
function fitted(plan: Plan, fit: Fit, aps: Ap[]): Plan {
  const readings = readingsOf(plan);
  return readings.every(({ band, powerDbm }) => band && powerDbm !== undefined)
    ? withReadings(applyFit(withReadings(plan, []), fit, aps), readings)
    : applyFit(plan, fit, aps);
}

/** One undo step, pins included. A fit that does worse on readings that it did not use changes nothing. */
export async function runFit(pinsMeasured: boolean): Promise<void> {
  const [plan, aps] = [currentPlan(), apsOnShow()];
  useFitting.setState({ isRunning: true, report: null });
  try {
    const fit = await calibrator.call((remote) => remote.fit(withoutUnderlays(plan), aps));
    if (!fit) return;
    if (!sameProblem(plan, currentPlan()) || readingsOf(plan) !== readingsOf(currentPlan())) {
      notify('info', 'The plan changed during the fit, so it was not applied. Press Fit again.');
      return;
    }
    const { heldOut, moved } = fit;
    const isApplied = moved.length > 0 && (!heldOut || heldOut.after.rmseDb < heldOut.before.rmseDb);
    if (isApplied)
      edit((now) => pinned(fitted(now, fit, aps), pinsMeasured ? looseMeasuredAps(now, aps) : []));
    const wild = fit.wild.map((index) => readingsOf(currentPlan())[index]);
    useFitting.setState({ report: { fit, plan: currentPlan(), wild, isApplied, apsBefore: aps.length } });
  } catch (error) {
    notify('error', `Could not fit. ${messageOf(error)}`);
  } finally {
    useFitting.setState({ isRunning: false });
  }
}

/** Adds them with the band and powers of the moment, less those that the plan has already. Resolves to how many. */
export async function importReadings(readings: SignalReading[], mapping: ApMapping): Promise<number> {
  const plan = currentPlan();
  const keyOf = ({
    ap,
    x,
    y,
    floor = plan.floors?.[0].id,
    dbm,
    band = bandOf(plan.settings.radio),
  }: SignalReading): string => [ap, x, y, floor, dbm, band].join('\n');
  const known = new Set(readingsOf(plan).map(keyOf));
  const fresh = readings.filter((reading) => !known.has(keyOf(reading)));
  const added = readingsOf(withReadingsPinned(withReadings(plan, fresh), apsOnShow()));
  const named = rememberNames(plan, mapping);
  const next = addReadings(named, added);
  checkReadingCount(next);
  for (let at = 0; at === 0 || at < added.length; at += LARGE_PLAN) {
    checkEdit(plan, addReadings(named, added.slice(at, at + LARGE_PLAN)));
    await nextTask();
  }
  if (currentPlan() !== plan) return importReadings(readings, mapping);
  editChecked(next);
  return added.length;
}
