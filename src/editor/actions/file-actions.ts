import { newPlanHere } from '../document/country';
import { currentPlan } from '../document/document';
import { downloadPlan, pickFile } from '../files/files';
import { OPENABLE, openFile } from '../files/opening';
import { EXAMPLES, openExample, startPlan } from '../storage/plans';
import { showDialog } from '../view/view';
import type { Action } from './action';

export const fileActions = {
  newPlan: { label: 'New blank plan', perform: () => startPlan(newPlanHere(currentPlan()), true) },
  plans: { label: 'My plans…', shortcuts: ['M'], perform: () => showDialog('plans') },
  open: { label: 'Open or import…', shortcuts: ['Mod+O'], perform: () => pickFile(OPENABLE, openFile) },
  openFloor: {
    label: 'Add a floor from a file…',
    perform: () => pickFile(OPENABLE, (file) => openFile(file, 'floor')),
  },
  save: { label: 'Download plan (JSON)', shortcuts: ['Mod+S'], perform: downloadPlan },
  copyLink: {
    label: 'Copy a link to this plan',
    perform: () => void import('../files/link').then(({ copyLink }) => copyLink()),
  },
  export: { label: 'Export…', shortcuts: ['Mod+E'], perform: () => showDialog('export') },
  settings: { label: 'Settings', shortcuts: ['Mod+,'], perform: () => showDialog('settings') },
} satisfies Record<string, Action>;

export const exampleActions = Object.fromEntries(
  Object.entries(EXAMPLES).map(([name, label]): [string, Action] => [
    name,
    { label, perform: () => void openExample(name as keyof typeof EXAMPLES) },
  ]),
) as Record<keyof typeof EXAMPLES, Action>;
