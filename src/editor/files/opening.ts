import { create } from 'zustand';
import { nextTask } from '../../base/slices';
import { checkFileSize } from '../../formats/bytes/limits';
import type { FileKind } from '../../formats/sniff';
import { floorCountOf } from '../../plan/floors';
import { messageOf } from '../../plan/input-error';
import { isBlank, type Plan } from '../../plan/plan';
import { counted } from '../../plan/words';
import { currentPlan } from '../document/document';
import { showFloor, tryEdit } from '../document/floor';
import { holdsReadings } from '../measure/calibrator-link';
import { useMeasuring } from '../measure/measuring';
import { startPlan } from '../storage/plans';
import { fitPlan } from '../view/navigation';
import { notify } from '../view/notices';
import { showDialog } from '../view/view';

export const OPENABLE = '.json,.png,.jpg,.jpeg,.webp,.svg,.pdf,.dxf,.dwg,.csv,.tsv,.txt,.esx,.zip';

export interface Incoming {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
  kind: FileKind;
  /** It was asked for as a new floor. */
  isFloor?: boolean;
  /** Tells one file from the next. */
  number: number;
}

/** The file that the import dialog is about. */
export const useIncoming = create<{ file: Incoming | null }>(() => ({ file: null }));

let lastNumber = 0;

export function refuseFile(name: string, error: unknown): void {
  showDialog(null);
  notify('error', `Could not open ${name}. ${messageOf(error)}`);
}

async function addFloorsOf(other: Plan): Promise<void> {
  const { withFloorsOf } = await import('../../plan/edits/stack-plan');
  if (!tryEdit((plan) => withFloorsOf(plan, other))) return;
  showFloor(currentPlan().floors?.at(-1)?.id, true);
  fitPlan();
  notify('info', `Added ${counted(floorCountOf(other), 'floor')} from "${other.name}".`);
}

/** Opens a plan at once. Signal readings have their own dialog, and anything else goes to the import dialog. */
export async function openFile(file: File, expected?: 'readings' | 'floor'): Promise<void> {
  try {
    checkFileSize(file.size);
    const { takeScan } = useMeasuring.getState();
    if (takeScan) return await takeScan(file);
    const given = { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
    const { recognise } = await import('../../formats/recognise');
    const { name, bytes, kind, plan } = recognise(given);
    // Checking a large plan and opening it are each a good part of a frame budget, so they get a task each.
    await nextTask();
    const isReadings = expected === 'readings' || (kind === 'csv' && (await holdsReadings(bytes)));
    useIncoming.setState({
      file: plan
        ? null
        : {
            name,
            bytes: bytes as Uint8Array<ArrayBuffer>,
            kind,
            isFloor: expected === 'floor',
            number: ++lastNumber,
          },
    });
    showDialog(plan ? null : isReadings ? 'readings' : 'import');
    if (plan && expected === 'floor' && !isBlank(currentPlan())) await addFloorsOf(plan);
    else if (plan) startPlan(plan);
  } catch (error) {
    refuseFile(file.name, error);
  }
}
