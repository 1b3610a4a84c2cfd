import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import type { Outcome } from '../../allocate/outcome';
import type { Plan } from '../../plan/plan';
import type { KeptOffer } from '../options/kept-offer';

/** What the list of plans shows, so that it need not load them. */
export interface Summary {
  name: string;
  usedAt: number;
  /** An example or a blank plan that was never edited. It goes when another plan is opened. */
  untouched?: boolean;
  /** When it went into the bin. Any edit takes it out again. */
  deletedAt?: number;
}

export interface Stored {
  revision: number;
  /** Unknown until it has been parsed: another release, or damage, may have left anything. */
  plan: unknown;
  partial?: Outcome;
  offer?: KeptOffer;
}

/** The allocation holds for one revision, and is absent if it is not valid. The labels outlast both. */
export interface Solved extends Pick<Plan, 'allocation' | 'apLabels'> {
  revision: number;
  /** The layout that was shown in place of a valid one, with what it fell short of. */
  partial?: Outcome;
  offer?: KeptOffer;
}

/** Every later release must open this; e2e/fixtures has a sample. All but `revisions` are keyed by plan id. */
interface Schema extends DBSchema {
  plans: { key: string; value: Stored };
  summaries: { key: string; value: Summary };
  thumbnails: { key: string; value: string };
  /** Apart from the plan, so that a finished run is no edit that another tab could clash with. */
  allocations: { key: string; value: Solved };
  /** One mark for each revision written. Claiming a mark twice fails, which is how a clash shows. */
  revisions: { key: [id: string, revision: number]; value: true };
}

const BY_PLAN = ['plans', 'summaries', 'thumbnails', 'allocations'] as const;
const MARKS_KEPT = 5000;

/** By plan id, as last read or written, so that a new plan can be named without waiting for storage. */
const summaries = new Map<string, Summary>();

export const namesInUse = (): Set<string> =>
  new Set([...summaries.values()].filter(({ untouched }) => !untouched).map(({ name }) => name));

let opening: Promise<IDBPDatabase<Schema>> | undefined;

function database(): Promise<IDBPDatabase<Schema>> {
  const forget = (): void => {
    opening = undefined;
  };
  opening ??= (async () =>
    openDB<Schema>('meshplan', 1, {
      upgrade(db) {
        for (const name of [...BY_PLAN, 'revisions'] as const) db.createObjectStore(name);
      },
      // A newer release in another tab wants to migrate.
      blocking: () => void opening?.then((db) => db.close()).finally(forget),
      terminated: forget,
    }))();
  opening.catch(forget);
  return opening;
}

export const newPlanId = (): string => crypto.getRandomValues(new Uint32Array(3)).join('-');

export const isClash = (error: unknown): boolean =>
  error instanceof DOMException && error.name === 'ConstraintError';

/** Sent in one piece, with no reply awaited in between, so it lands even if the tab dies the moment after. */
export async function writePlan(id: string, stored: Stored, summary: Summary): Promise<void> {
  summaries.set(id, summary);
  const transaction = (await database()).transaction(['plans', 'summaries', 'revisions'], 'readwrite');
  const marks = transaction.objectStore('revisions');
  const steps: Promise<unknown>[] = [transaction.done];
  try {
    steps.unshift(marks.add(true, [id, stored.revision]));
    steps.push(marks.delete([id, stored.revision - MARKS_KEPT]));
    steps.push(transaction.objectStore('plans').put(stored, id));
    steps.push(transaction.objectStore('summaries').put(summary, id));
    transaction.commit();
  } catch (error) {
    transaction.abort();
    steps.unshift(Promise.reject(error));
  }
  await Promise.all(steps);
}

/** One that `yields` is written only if this revision has no answer yet. */
export async function writeAllocation(id: string, solved: Solved, yields: boolean): Promise<void> {
  const { store, done } = (await database()).transaction('allocations', 'readwrite');
  const write = async (): Promise<unknown> => {
    // With no reply to wait for, it lands even if the page is reloaded at once.
    if (!yields) return store.put(solved, id);
    const { revision = 0, allocation, partial } = (await store.get(id)) ?? {};
    const isAnswered = revision === solved.revision && (allocation ?? partial) !== undefined;
    return revision > solved.revision || isAnswered || store.put(solved, id);
  };
  await Promise.all([write(), done]);
}

export async function writeThumbnail(id: string, dataUrl: string): Promise<void> {
  await (await database()).put('thumbnails', dataUrl, id);
}

export const readSummary = async (id: string): Promise<Summary | undefined> =>
  (await database()).get('summaries', id);

export async function changeSummary(id: string, change: Partial<Summary>): Promise<void> {
  const { store, done } = (await database()).transaction('summaries', 'readwrite');
  const write = async (): Promise<unknown> => {
    const summary = await store.get(id);
    return summary && store.put({ ...summary, ...change }, id);
  };
  await Promise.all([write(), done]);
}

export interface Entry extends Summary {
  id: string;
  thumbnail?: string;
}

/** Most recently used first, with those in the bin. */
export async function listPlans(): Promise<Entry[]> {
  const db = await database();
  const entryOf = async (id: string): Promise<Entry> => {
    const [summary, thumbnail] = await Promise.all([db.get('summaries', id), db.get('thumbnails', id)]);
    return {
      id,
      thumbnail,
      name: String(summary?.name ?? 'Unnamed plan'),
      usedAt: Number(summary?.usedAt) || 0,
      untouched: summary?.untouched,
      deletedAt: summary?.deletedAt,
    };
  };
  const entries = await Promise.all((await db.getAllKeys('plans')).map(entryOf));
  for (const { id, name, usedAt, untouched } of entries) summaries.set(id, { name, usedAt, untouched });
  return entries.sort((a, b) => b.usedAt - a.usedAt);
}

/** With its APs' labels, and its allocation if there is one for this revision. */
export async function readPlan(id: string): Promise<Stored | undefined> {
  const db = await database();
  const [stored, solved] = await Promise.all([db.get('plans', id), db.get('allocations', id)]);
  if (stored === undefined) return undefined;
  const { revision = 0, plan = stored } = stored ?? {};
  const beside = {
    ...(solved?.apLabels && { apLabels: solved.apLabels }),
    ...(solved?.allocation && solved.revision === revision && { allocation: solved.allocation }),
  };
  return {
    revision,
    plan: Object.keys(beside).length > 0 ? { ...(plan as Plan), ...beside } : plan,
    ...(solved?.revision === revision && { partial: solved.partial, offer: solved.offer }),
  };
}

export async function removePlan(id: string): Promise<void> {
  summaries.delete(id);
  const transaction = (await database()).transaction([...BY_PLAN, 'revisions'] as const, 'readwrite');
  await Promise.all([
    ...BY_PLAN.map((name) => transaction.objectStore(name).delete(id)),
    transaction.objectStore('revisions').delete(IDBKeyRange.bound([id, -Infinity], [id, Infinity])),
    transaction.done,
  ]);
}
