import { openDB } from 'idb';
import { messageOf } from '../plan/input-error';
import { blankPlan } from '../plan/plan';
import { parsePlan } from '../plan/schema';
import { useDocument } from './document';
import { fetchExample, showPlan } from './files';
import { notify } from './notices';
import { solvedPlan, useResult } from './result';

/** Opens the last plan, or an example on a first visit, and saves each change from then on. */
export async function startAutosave(): Promise<void> {
  const report = (error: unknown): void =>
    notify('error', `This browser is not saving your work: ${messageOf(error)}`);
  try {
    const database = await openDB('meshplan', 1, { upgrade: (db) => db.createObjectStore('plans') });
    const stored: unknown = await database.get('plans', 'current');
    showPlan(stored ? parsePlan(stored) : await fetchExample('office'));
    const save = (): void => {
      if (!useDocument.getState().gestureStart) database.put('plans', solvedPlan(), 'current').catch(report);
    };
    useDocument.subscribe(save);
    useResult.subscribe((now, before) => now.result !== before.result && save());
  } catch (error) {
    report(error);
    showPlan(blankPlan());
  }
}
