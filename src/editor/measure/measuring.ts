import { create } from 'zustand';
import type { Place } from '../../plan/floors';
import type { SignalReading } from '../../plan/plan';
import type { Band } from '../../plan/signal';
import { useDocument } from '../document/document';
import { useView } from '../view/view';

/** Where a reading is being typed, and of which AP if that is settled. */
export interface Entry extends Place {
  ap?: string;
  /** The one to change, where a place has several. */
  reading?: SignalReading;
}

interface Measuring {
  entry: Entry | null;

  /** The point of the one AP whose readings are shown. */
  onlyAp: string;
  /** The band whose readings are shown, if not the plan's. */
  band: Band | null;
}

const NOTHING: Measuring = { entry: null, onlyAp: '', band: null };

export const useMeasuring = create<Measuring>(() => NOTHING);

export const isMeasuring = (): boolean => useView.getState().tab === 'Measure';

export const closeEntry = (): void => useMeasuring.setState({ entry: null });

export function followMeasuring(): void {
  useDocument.subscribe((now, before) => {
    if (now.opened !== before.opened) useMeasuring.setState(NOTHING);
  });

  useView.subscribe((now, before) => {
    const hasLeft = now.tool !== before.tool || now.floor !== before.floor;
    if (hasLeft && useMeasuring.getState().entry) closeEntry();
    if (now.tool === 'reading' && before.tool !== 'reading') useView.setState({ tab: 'Measure' });
  });
}
