import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { Plan } from '../../plan/plan';
import { activeLayoutOf, judgedReadingsOf, ownedLayoutOf } from '../../plan/plan';

/** Something that follows from the plan or its layout, and takes a while to work out. */
export interface Derivation<T> {
  name: string;
  /** All that it follows from. It is out of date once any of these is another object. */
  from: readonly unknown[];
  /** Tells apart those that are kept side by side, such as each floor's map. */
  variant?: string;
  /** How many variants are kept at once; all, by default. */
  most?: number;
  /** Null if it was cancelled, and may be asked for again. */
  work: () => Promise<T | null>;
}

interface Entry extends Pick<Derivation<unknown>, 'name' | 'from' | 'variant'> {
  state: 'pending' | 'done' | 'failed';
  promise: Promise<unknown>;
  /** Until it is done, that of the entry which it replaced. */
  value?: unknown;
}

/** The newest first. */
export const useDerived = create<{ entries: readonly Entry[] }>(() => ({ entries: [] }));

const isSlotOf =
  ({ name, variant }: Derivation<unknown>) =>
  (entry: Entry): boolean =>
    entry.name === name && entry.variant === variant;

function entryOf(derivation: Derivation<unknown>): Entry | undefined {
  const entry = useDerived.getState().entries.find(isSlotOf(derivation));
  return entry && shallow(entry.from, derivation.from) ? entry : undefined;
}

export function known<T>(derivation: Derivation<T>): T | undefined {
  const entry = entryOf(derivation);
  return entry?.state === 'done' ? (entry.value as T) : undefined;
}

/** The last value, even if it is out of date: a map stays up until the next is ready. */
export const lastKnown = <T>(derivation: Derivation<T>): T | undefined =>
  useDerived.getState().entries.find(isSlotOf(derivation))?.value as T | undefined;

/** Whether it is on its way, done or has failed. */
export const isAsked = (derivation: Derivation<unknown>): boolean => entryOf(derivation) !== undefined;

export const isPending = (name: string): boolean =>
  useDerived.getState().entries.some((entry) => entry.name === name && entry.state === 'pending');

/** Takes the place of its own last entry, and of the other variants that are out of date. */
function enter(derivation: Derivation<unknown>, rest: Omit<Entry, 'name' | 'from' | 'variant'>): void {
  const { name, from, variant, most = Infinity } = derivation;
  const { entries } = useDerived.getState();
  const siblings = entries.filter(
    (each) => each.name === name && each.variant !== variant && shallow(each.from, from),
  );
  const others = entries.filter((each) => each.name !== name);
  useDerived.setState({
    entries: [{ name, from, variant, ...rest }, ...siblings.slice(0, most - 1), ...others],
  });
}

function settle(promise: Promise<unknown>, change: Partial<Entry>): void {
  const { entries } = useDerived.getState();
  if (entries.some((entry) => entry.promise === promise))
    useDerived.setState({
      entries: entries.map((entry) => (entry.promise === promise ? { ...entry, ...change } : entry)),
    });
}

/** A cancelled one waits this long before it can be asked for again, so that whatever cancelled it gets its turn. */
const RETRY_MS = 100;

/** Works it out, unless that is done or under way. */
export function derive<T>(derivation: Derivation<T>): Promise<T | null> {
  const entry = entryOf(derivation);
  if (entry && entry.state !== 'failed') return entry.promise as Promise<T | null>;
  const promise: Promise<T | null> = Promise.resolve()
    .then(derivation.work)
    .then(
      async (value) => {
        if (value === null) await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
        settle(promise, value === null ? { from: [promise], state: 'failed' } : { state: 'done', value });
        return value;
      },
      (error) => {
        settle(promise, { state: 'failed' });
        throw error;
      },
    );
  enter(derivation, { state: 'pending', promise, value: lastKnown(derivation) });
  return promise;
}

/** For a value that is known without the work. */
export const remember = <T>(derivation: Derivation<T>, value: T): void =>
  enter(derivation, { state: 'done', promise: Promise.resolve(value), value });

export const forgetDerived = (): void => useDerived.setState({ entries: [] });

/** The parts of a plan that a layout answers, for `from`. */
export const problemParts = (plan: Plan): unknown[] => [
  plan.rooms,
  plan.walls,
  plan.points,
  plan.settings,
  plan.floors,
  activeLayoutOf(plan)?.aps,
  ownedLayoutOf(plan)?.aps,
  judgedReadingsOf(plan),
];
