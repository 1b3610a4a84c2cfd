import { create } from 'zustand';
import { nextTask } from '../../base/slices';
import { applyFit, withMounted, withReadingsPinned } from '../../calibrate/apply';
import type { Fit } from '../../calibrate/fit';
import type { ApMapping } from '../../formats/csv/readings';
import { checkEdit, checkReadingCount } from '../../plan/edits/check';
import { rememberNames } from '../../plan/edits/heard-as';
import { showLayout } from '../../plan/edits/layouts';
import { changeSockets } from '../../plan/edits/place-aps';
import { addReadings, isOfPresentPlace, readingsOf, withReadings } from '../../plan/edits/readings';
import { messageOf } from '../../plan/input-error';
import { withoutUnderlays } from '../../plan/patch';
import {
  type Ap,
  activeLayoutOf,
  LARGE_PLAN,
  type Plan,
  type SignalReading,
  sameProblem,
} from '../../plan/plan';
import { bandOf } from '../../plan/signal';
import { currentPlan, edit, editChecked } from '../document/document';
import { notify } from '../view/notices';
import { editAnswered } from '../workers/allocator';
import { labelledPlan } from '../workers/result';
import { apsOnShow, calibrator } from './calibrator-link';

export interface FitReport {
  fit: Fit;
  /** The plan as the fit left it. The report stands while its radio does. */
  plan: Plan;
  wild: SignalReading[];
  isApplied: boolean;
  /** The layout no longer met the rules, and is now judged as it is mounted. */
  becameOwned: boolean;
}

export const useFitting = create<{ isRunning: boolean; report: FitReport | null }>(() => ({
  isRunning: false,
  report: null,
}));

/** Readings that already say their band and power are kept as they are, and so need no checking again. */
function fitted(plan: Plan, fit: Fit, aps: Ap[]): Plan {
  const readings = readingsOf(plan);
  return readings.every(({ band, powerDbm }) => band && powerDbm !== undefined)
    ? withReadings(applyFit(withReadings(plan, []), fit, aps), readings)
    : applyFit(plan, fit, aps);
}

/** APs that have been measured are mounted, so no search follows: the layout stays, and is judged if it no longer holds. */
function applyKeepingAps(fit: Fit, aps: Ap[]): void {
  const before = labelledPlan();
  const isMounted =
    !activeLayoutOf(before) && readingsOf(before).some(({ ap }) => aps.some(({ point }) => point === ap));
  if (!isMounted) {
    edit((now) => fitted(now, fit, aps));
    return;
  }
  const { allocation, ...after } = fitted({ ...before, allocation: { aps, cost: 0 } }, fit, aps);
  if (allocation) editAnswered(after, { allocation, faults: [] });
  else edit(() => withMounted(before, after, aps));
}

/** Pins the measured APs, and has the rest planned again round them. */
export const planRoundMeasured = (): void =>
  edit((plan) => {
    const measured = new Set(
      readingsOf(plan)
        .filter((reading) => isOfPresentPlace(plan, reading))
        .map(({ ap }) => ap),
    );
    const mounted = plan.points.filter(
      ({ id }) => measured.has(id) && activeLayoutOf(plan)?.aps.some(({ point }) => point === id),
    );
    return showLayout(changeSockets(plan, mounted, { pinned: true }), undefined);
  });

/** One undo step. A fit that does worse on readings that it did not use changes nothing. */
export async function runFit(): Promise<void> {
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
    if (isApplied) applyKeepingAps(fit, aps);
    const wild = fit.wild.map((index) => readingsOf(currentPlan())[index]);
    useFitting.setState({
      report: {
        fit,
        plan: currentPlan(),
        wild,
        isApplied,
        becameOwned: !activeLayoutOf(plan) && activeLayoutOf(currentPlan()) !== undefined,
      },
    });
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
