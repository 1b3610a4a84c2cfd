import { create } from 'zustand';
import { totalHosts } from '../../allocate/figures';
import { InputError } from '../../plan/input-error';
import type { Plan } from '../../plan/plan';
import { useDocument } from '../document/document';
import { tryEdit } from '../document/floor';
import { pickTool } from '../tools/toolbox';
import { select, useView } from '../view/view';
import { assumeSockets } from './assume-sockets';
import { furnished, withRoomsFound } from './furnish';
import { usualHeadCount, withHeadCount } from './head-count';

/** What the user has typed, and has not yet been spread over the plan. */
export const useGuide = create<{ headCount?: number }>(() => ({}));

useDocument.subscribe(({ opened }, before) => {
  if (opened !== before.opened) useGuide.setState({ headCount: undefined });
});

/** Undefined for a plan that has too much floor to count. */
export function suggestedHeadCount(plan: Plan): number | undefined {
  try {
    return totalHosts(plan) || usualHeadCount(withRoomsFound(plan));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function finishGuide(): void {
  pickTool('select');
  select([]);
  const { headCount } = useGuide.getState();
  tryEdit((plan) => furnished(plan, headCount ?? suggestedHeadCount(plan) ?? 1));
  useView.setState({ tab: 'Answer' });
}

export const cablesIn = ({ points }: Plan): number => points.filter(({ battery }) => battery?.gateway).length;

/** Hands over the tool for it, and finishes as soon as it has been used. */
export function askWhereInternetIs(): void {
  if (useView.getState().tool === 'gateway') pickTool('select');
  pickTool('gateway');
  const stops = [
    useView.subscribe(({ tool }) => tool !== 'gateway' && stop()),
    useDocument.subscribe(({ plan }, before) => {
      // After the tool has done with its click.
      if (cablesIn(plan) > cablesIn(before.plan)) queueMicrotask(finishGuide);
    }),
  ];
  const stop = (): void => {
    for (const each of stops) each();
  };
}

export function changeHeadCount(count: number): void {
  tryEdit((plan) => withHeadCount(withRoomsFound(plan), count));
}

/** For floors that were added after the head count was spread. */
export function furnishAgain(): void {
  tryEdit((plan) => furnished(plan, totalHosts(plan)));
}

/** Returns whether any room lacked them. */
export const assumeMissingSockets = (): boolean => tryEdit((plan) => assumeSockets(withRoomsFound(plan)));
