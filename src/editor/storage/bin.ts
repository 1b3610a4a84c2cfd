import { newPlanHere } from '../document/country';
import { flush, tabs, useSaving } from './autosave';
import { openId, openStored, startPlan } from './plans';
import { changeSummary, type Entry, listPlans, removePlan } from './store';

export const DAYS_IN_BIN = 30;
const DAY_MS = 86_400_000;

export const isInBin = ({ deletedAt }: Entry): boolean => deletedAt !== undefined;

export const daysLeftOf = ({ deletedAt = Date.now() }: Entry): number =>
  Math.ceil(DAYS_IN_BIN - (Date.now() - deletedAt) / DAY_MS);

export async function putInBin({ id }: Entry): Promise<void> {
  await flush();
  if (id === openId()) useSaving.setState({ slot: null });
  await changeSummary(id, { deletedAt: Date.now() });
  tabs.postMessage(id);
  if (openId()) return;
  const next = (await listPlans()).find((entry) => !isInBin(entry));
  if (!next || !(await openStored(next))) startPlan(newPlanHere(), true);
  await flush();
}

export const takeFromBin = ({ id }: Entry): Promise<void> => changeSummary(id, { deletedAt: undefined });

export async function removeExpired(entries: Entry[]): Promise<void> {
  for (const entry of entries) if (daysLeftOf(entry) <= 0) await removePlan(entry.id);
}
