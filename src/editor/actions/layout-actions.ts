import { isProvenOptimal } from '../../allocate/outcome';
import { oneApPerRoom, removeActiveLayout } from '../../plan/edits/layouts';
import { currentPlan, edit } from '../document/document';
import { shownAps, startLayout } from '../document/layouts';
import { renumber } from '../document/numbering';
import { startImproving } from '../improve/start';
import { showDialog, useView } from '../view/view';
import { runAllocator } from '../workers/allocator';
import { currentResult, settledResult, useResult, validResult } from '../workers/result';
import { cancelTask } from '../workers/task';
import type { Action } from './action';
import { preferenceSwitch } from './view-actions';

const isIdle = (): boolean => useResult.getState().task === null;
const hasLayout = (): boolean => isIdle() && (currentResult()?.allocation.aps.length ?? 0) > 0;

function mayBeBeaten(): boolean {
  const result = validResult();
  return hasLayout() && !(result && isProvenOptimal(result.allocation.cost, result.bounds));
}

export const layoutActions = {
  autoRun: preferenceSwitch('Run after every edit', 'autoRun'),
  allocate: { label: 'Allocate', shortcuts: ['Mod+Enter'], perform: () => void runAllocator() },
  stop: { label: 'Cancel', enabled: () => !isIdle(), perform: cancelTask },
  improve: {
    label: 'Keep improving',
    enabled: () => mayBeBeaten() && validResult() !== null,
    perform: () => void import('../workers/refine').then(({ keepImproving }) => keepImproving()),
  },
  prove: {
    label: 'Try to prove it',
    enabled: mayBeBeaten,
    perform: () => void import('../workers/refine').then(({ proveResult }) => proveResult()),
  },
  simulate: {
    label: 'Simulate',
    enabled: hasLayout,
    perform: () => {
      useView.setState({ tab: 'Paper' });
      void import('../workers/traffic').then(({ simulateTraffic }) => simulateTraffic());
    },
  },
  simulation: { label: 'Simulation settings…', perform: () => showDialog('simulation') },
  compare: { label: 'Compare layouts…', enabled: hasLayout, perform: () => showDialog('compare') },
  renumber: {
    label: 'Renumber the APs',
    enabled: () => (settledResult()?.allocation.aps.length ?? 0) > 0,
    perform: () => {
      const result = settledResult();
      if (result) renumber(result);
    },
  },
  copyLayout: { label: 'Start from a copy of this one', perform: () => startLayout('By hand', shownAps()) },
  roomLayout: {
    label: 'Start from one AP per room',
    perform: () => startLayout('One AP per room', oneApPerRoom(currentPlan())),
  },
  emptyLayout: { label: 'Start from no APs', perform: () => startLayout('By hand', []) },
  improveMine: { label: 'Improve what I have', perform: startImproving },
  removeLayout: { label: 'Delete this layout', perform: () => edit(removeActiveLayout) },
} satisfies Record<string, Action>;
