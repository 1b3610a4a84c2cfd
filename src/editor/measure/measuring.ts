import { create } from 'zustand';
import { withoutUndefined } from '../../plan/edits/change';
import { mapReadings, readingsOf, removeReadings } from '../../plan/edits/readings';
import type { Place } from '../../plan/floors';
import type { SignalReading } from '../../plan/plan';
import { type Plan, pointsById } from '../../plan/plan';
import type { Band } from '../../plan/signal';
import { counted } from '../../plan/words';
import { edit, useDocument } from '../document/document';
import { notify } from '../view/notices';
import { useView } from '../view/view';

/** Where a reading is being typed, and of which AP if that is settled. */
export interface Entry extends Place {
  ap?: string;
  /** The one to change, where a place has several. */
  reading?: SignalReading;
}

interface Measuring {
  entry: Entry | null;
  /** While an entry is open, a file that is dropped or opened is a scan of its place. */
  takeScan?: (file: File) => Promise<void>;
  /** The point of the one AP whose readings are shown. */
  onlyAp: string;
  /** The band whose readings are shown, if not the plan's. */
  band: Band | null;
}

const NOTHING: Measuring = { entry: null, onlyAp: '', band: null };

export const useMeasuring = create<Measuring>(() => NOTHING);

export const isMeasuring = (): boolean => useView.getState().tab === 'Measure';

export const closeEntry = (): void => useMeasuring.setState({ entry: null });

function tellOfReadingsLeft(before: Plan, after: Plan): void {
  const [old, now] = [readingsOf(before), readingsOf(after)];
  if (old === now || old.length !== now.length) return;
  const left = new Set(now.filter((reading, i) => reading.apAt && !old[i].apAt));
  if (left.size === 0) return;
  const isThere = [...left].every(({ ap }) => pointsById(after).has(ap));
  const follow = (reading: SignalReading): SignalReading =>
    left.has(reading) ? withoutUndefined({ ...reading, apAt: undefined }) : reading;
  notify(
    'info',
    `Kept ${counted(left.size, 'reading')} for the place where that AP stood. A fit still learns from ${left.size === 1 ? 'it' : 'them'}.`,
    isThere
      ? { label: 'It stood here all along', perform: () => edit((plan) => mapReadings(plan, follow)) }
      : {
          label: 'Delete them too',
          perform: () => edit((plan) => removeReadings(plan, (reading) => left.has(reading))),
        },
  );
}

export function followMeasuring(): void {
  useDocument.subscribe((now, before) => {
    if (now.opened !== before.opened) useMeasuring.setState(NOTHING);
    else if (now.future.length === 0 && now.past.at(-1) !== before.past.at(-1))
      tellOfReadingsLeft(before.gestureStart ?? before.plan, now.plan);
  });

  useView.subscribe((now, before) => {
    const hasLeft = now.tool !== before.tool || now.floor !== before.floor;
    if (hasLeft && useMeasuring.getState().entry) closeEntry();
    if (now.tool === 'reading' && before.tool !== 'reading') useView.setState({ tab: 'Measure' });
  });
}
