import { layOutJson, readPlanJson, writePlanJson } from '../../formats/plan-files/plan-json';
import { messageOf } from '../../plan/input-error';
import { blankPlan, isBlank, type Plan } from '../../plan/plan';
import { parsePlan } from '../../plan/schema';
import { storedForm } from '../../plan/versions';
import { exampleHere } from '../document/country';
import { currentPlan, edit, openPlan } from '../document/document';
import { suitFillTo } from '../document/usual-fill';
import { download } from '../files/files';
import { keptOffers } from '../options/kept-offer';
import { finishDrawing, resetTool } from '../tools/toolbox';
import { fitPlan } from '../view/navigation';
import { notify } from '../view/notices';
import { select } from '../view/view';
import { solvedPlan } from '../workers/result';
import { flush, planOfThisTab, reportStorageProblem, type Slot, tabs, useSaving } from './autosave';
import {
  changeSummary,
  type Entry,
  namesInUse,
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

export const HOME_NAME = 'My home';
const DEFAULT_NAMES = [blankPlan().name, HOME_NAME];

export const hasDefaultName = ({ name }: Plan): boolean => name.replace(/ \d+$/, '') === blankPlan().name;

export const openId = (): string | undefined => useSaving.getState().slot?.id;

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

export function showPlan(
  plan: Plan,
  {
    id,
    revision,
    untouched,
    partial,
    offer,
  }: Pick<Slot, 'id' | 'revision' | 'untouched'> & Pick<Stored, 'partial' | 'offer'>,
): void {
  finishDrawing();
  const { slot: previous } = useSaving.getState();
  const isAnother = previous?.id !== id;
  resetTool(isAnother ? 'select' : undefined);
  if (previous && isAnother) leave(previous, solvedPlan()).catch(reportStorageProblem);
  if (isAnother) select([]);
  useSaving.setState({ slot: null });
  const layout = partial?.allocation ?? plan.allocation;
  if (offer && layout) keptOffers.set(layout.aps, offer);
  openPlan(plan, partial);
  useSaving.setState({
    slot: {
      id,
      revision,
      untouched,
      yields: revision > 0,
      wanted: currentPlan(),
      saved: revision > 0 ? currentPlan() : null,
    },
  });
  planOfThisTab(id);
  if (isAnother) {
    suitFillTo(plan);
    fitPlan();
  }
  void flush();
}

/** A name that we gave gets a number, if another plan has it. The user's own stays. */
function distinctName(name: string): string {
  if (!DEFAULT_NAMES.includes(name)) return name;
  const taken = namesInUse();
  let number = 1;
  const numbered = (): string => (number === 1 ? name : `${name} ${number}`);
  while (taken.has(numbered())) number++;
  return numbered();
}

/** Opens a plan as a new entry among the browser's plans. */
export const startPlan = (plan: Plan, untouched = false): void =>
  showPlan(
    { ...plan, name: isBlank(plan) ? distinctName(plan.name) : plan.name },
    { id: newPlanId(), revision: 0, untouched },
  );

export async function openExample(name: keyof typeof EXAMPLES): Promise<void> {
  try {
    const [bytes, atFullPower] = await Promise.all([
      fetch(`examples/${name}.json`).then((response) => response.arrayBuffer()),
      name.startsWith('field')
        ? undefined
        : fetch(`examples/${name}-full-power.json`).then((response) => response.json()),
    ]);
    startPlan(exampleHere(readPlanJson(new Uint8Array(bytes)), atFullPower), true);
  } catch (error) {
    notify('error', `Could not open the example. ${messageOf(error)}`);
  }
}

const downloadAsStored = (name: string, { plan }: Stored): void =>
  download(typeof plan === 'string' ? plan : layOutJson(plan ?? null), '.json', name);

/** Null, after offering it for download, if the plan cannot be read. It stays in storage. */
export function parseStored({ name }: Pick<Entry, 'name'>, stored: Stored): Plan | null {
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
  showPlan(plan, { ...stored, id: entry.id, untouched: entry.untouched ?? false });
  changeSummary(entry.id, { usedAt: Date.now() }).catch(reportStorageProblem);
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

export async function duplicateStored(entry: Entry): Promise<void> {
  const stored = await readPlan(entry.id);
  const plan = stored && parseStored(entry, stored);
  if (!plan) return;
  const [id, name] = [newPlanId(), `${entry.name} (copy)`];
  await writePlan(
    id,
    { revision: 1, plan: storedForm({ ...plan, name }) },
    { name, usedAt: entry.usedAt - 1 },
  );
  if (entry.thumbnail) await writeThumbnail(id, entry.thumbnail);
}
