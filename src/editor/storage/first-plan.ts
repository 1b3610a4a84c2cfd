import { newPlanHere } from '../document/country';
import { planOfThisTab, reportStorageProblem } from './autosave';
import { isInBin, removeExpired } from './bin';
import { followOtherTabs } from './other-tabs';
import { openExample, openId, openStored, startPlan } from './plans';
import { listPlans } from './store';

async function openLinked(): Promise<void> {
  if (location.hash.startsWith('#plan=')) (await import('../files/link')).openLink();
}

/** The plan in the address, or this tab's, or the one used last, or on a first visit an example. */
export async function openFirstPlan(): Promise<void> {
  followOtherTabs();
  addEventListener('hashchange', openLinked);
  const entries = await listPlans().catch((error) => void reportStorageProblem(error));
  await openLinked();
  try {
    const kept = entries?.filter((entry) => !isInBin(entry)) ?? [];
    const first = kept.find(({ id }) => id === planOfThisTab()) ?? kept[0];
    if (first && !openId()) await openStored(first);
    await removeExpired(entries ?? []);
  } catch (error) {
    reportStorageProblem(error);
  }
  if (!openId()) await openExample('office');
  if (!openId()) startPlan(newPlanHere(), true);
}
