import { layOutJson, readPlanJson, writePlanJson } from '../../formats/plan-files/plan-json';
import { messageOf } from '../../plan/input-error';
import type { Plan } from '../../plan/plan';
import { parsePlan } from '../../plan/schema';
import { storedForm } from '../../plan/versions';
import { exampleHere, newPlanHere } from '../document/country';
import { currentPlan, edit, openPlan, useDocument } from '../document/document';
import { suitFillTo } from '../document/usual-fill';
import { download } from '../files/files';
import { resetTool } from '../tools/toolbox';
import { fitPlan } from '../view/navigation';
import { notify } from '../view/notices';
import { select } from '../view/view';
import { solvedPlan } from '../workers/result';
import { flush, planOfThisTab, reportStorageProblem, type Slot, tabs, useSaving } from './autosave';
import {
  type Entry,
  listPlans,
  markUsed,
  newPlanId,
  readPlan,
  removePlan,
  type Stored,
  writePlan,
  writeThumbnail,
} from './store';

export const EXAMPLES = {
  office: 'Small office',
  house: 'Three-storey house',
  'field-1': "The paper's field 1",
  'field-2': "The paper's field 2",
};

const openId = (): string | undefined => useSaving.getState().slot?.id;

/** Tidies up after a plan that is no longer open. If it could not be saved, the user gets a way back to it. */
async function leave(slot: Slot, plan: Plan): Promise<void> {
  await flush(slot);
  if (slot.untouched && (await readPlan(slot.id).catch(() => undefined))?.revision === slot.revision)
    await removePlan(slot.id);
  else if (!slot.untouched && slot.saved !== slot.wanted)
    notify('error', `"${plan.name}" could not be saved in this browser.`, {
      label: 'Go back to it',
      perform: () => startPlan(plan),
    });
}

function show(plan: Plan, { id, revision, untouched }: Pick<Slot, 'id' | 'revision' | 'untouched'>): void {
  const { slot: previous } = useSaving.getState();
  const isAnother = previous?.id !== id;
  resetTool(isAnother ? 'select' : undefined);
  if (previous && isAnother) leave(previous, solvedPlan()).catch(reportStorageProblem);
  if (isAnother) select([]);
  useSaving.setState({ slot: null });
  openPlan(plan);
  useSaving.setState({
    slot: { id, revision, untouched, wanted: currentPlan(), saved: revision > 0 ? currentPlan() : null },
  });
  planOfThisTab(id);
  if (isAnother) {
    suitFillTo(plan);
    fitPlan();
  }
  void flush();
}

/** Opens a plan as a new entry among the browser's plans. */
export const startPlan = (plan: Plan, untouched = false): void =>
  show(plan, { id: newPlanId(), revision: 0, untouched });

export async function openExample(name: keyof typeof EXAMPLES): Promise<void> {
  try {
    const response = await fetch(`examples/${name}.json`);
    startPlan(exampleHere(readPlanJson(new Uint8Array(await response.arrayBuffer()))), true);
  } catch (error) {
    notify('error', `Could not open the example. ${messageOf(error)}`);
  }
}

const downloadAsStored = (name: string, { plan }: Stored): void =>
  download(typeof plan === 'string' ? plan : layOutJson(plan ?? null), '.json', name);

/** Null, after offering it for download, if the plan cannot be read. It stays in storage. */
function parseStored({ name }: Pick<Entry, 'name'>, stored: Stored): Plan | null {
  try {
    return parsePlan(stored.plan);
  } catch (error) {
    notify(
      'error',
      `The saved plan "${name}" cannot be opened, and has been kept as it is. ${messageOf(error)}`,
      {
        label: 'Download it',
        perform: () => downloadAsStored(name, stored),
      },
    );
    return null;
  }
}

export async function openStored(entry: Pick<Entry, 'id' | 'name' | 'untouched'>): Promise<boolean> {
  const stored = await readPlan(entry.id);
  const plan = stored && parseStored(entry, stored);
  if (!stored || !plan) return false;
  show(plan, { id: entry.id, revision: stored.revision, untouched: entry.untouched ?? false });
  markUsed(entry.id).catch(reportStorageProblem);
  return true;
}

export async function downloadStored({ id, name }: Entry): Promise<void> {
  const stored = await readPlan(id);
  const plan = stored && parseStored({ name }, stored);
  if (plan) download(writePlanJson(plan), '.json', name);
  else if (stored) downloadAsStored(name, stored);
}

export async function renameStored(entry: Entry, name: string): Promise<void> {
  if (entry.id === openId()) {
    edit((plan) => ({ ...plan, name }));
    return flush();
  }
  const stored = await readPlan(entry.id);
  const plan = stored && parseStored(entry, stored);
  if (!stored || !plan) return;
  await writePlan(
    entry.id,
    { revision: stored.revision + 1, plan: storedForm({ ...plan, name }) },
    { name, usedAt: entry.usedAt },
  );
  tabs.postMessage(entry.id);
}

async function storeCopy({ name, usedAt, thumbnail }: Entry, plan: unknown): Promise<void> {
  const id = newPlanId();
  await writePlan(id, { revision: 1, plan }, { name, usedAt });
  if (thumbnail) await writeThumbnail(id, thumbnail);
}

export async function duplicateStored(entry: Entry): Promise<void> {
  const stored = await readPlan(entry.id);
  const plan = stored && parseStored(entry, stored);
  const name = `${entry.name} (copy)`;
  if (plan) await storeCopy({ ...entry, name, usedAt: entry.usedAt - 1 }, storedForm({ ...plan, name }));
}

/** Returns how to bring it back. */
export async function deleteStored(entry: Entry): Promise<() => Promise<void>> {
  await flush();
  const stored = await readPlan(entry.id);
  if (entry.id === openId()) useSaving.setState({ slot: null });
  await removePlan(entry.id);
  if (!openId()) {
    const [next] = await listPlans();
    if (!next || !(await openStored(next))) startPlan(newPlanHere(), true);
    await flush();
  }
  return () => storeCopy(entry, stored?.plan);
}

/** A tab takes over what another has saved when the user comes to it. Edits made in both are kept apart by the autosave. */
function followOtherTabs(): void {
  const catchUp = async (): Promise<void> => {
    const { slot } = useSaving.getState();
    const isIdle = (): boolean =>
      slot === useSaving.getState().slot &&
      slot?.saved === currentPlan() &&
      !useDocument.getState().gestureStart;
    if (!slot || document.hidden || !isIdle()) return;
    const stored = await readPlan(slot.id);
    const plan =
      stored && stored.revision > slot.revision && isIdle() ? parseStored(currentPlan(), stored) : null;
    if (!stored || !plan) return;
    show(plan, { id: slot.id, revision: stored.revision, untouched: false });
    notify('info', 'This plan was changed in another tab, and now shows those changes.');
  };
  tabs.addEventListener('message', ({ data }) => data === openId() && catchUp().catch(reportStorageProblem));
  document.addEventListener('visibilitychange', () => catchUp().catch(reportStorageProblem));
}

/** This tab's plan, or the one used last, or on a first visit an example. */
export async function openFirstPlan(): Promise<void> {
  followOtherTabs();
  try {
    const entries = await listPlans();
    const first = entries.find(({ id }) => id === planOfThisTab()) ?? entries[0];
    if (first) await openStored(first);
  } catch (error) {
    reportStorageProblem(error);
  }
  if (!openId()) await openExample('office');
  if (!openId()) startPlan(newPlanHere(), true);
}
