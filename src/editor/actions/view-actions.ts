import { pickTool, TOOLS } from '../tools/toolbox';
import { fitPlan, zoomBy } from '../view/navigation';
import { isDark, prefer, usePreferences } from '../view/preferences';
import { showDialog, type ToolName, useView } from '../view/view';
import type { Action } from './action';

export const preferenceSwitch = (
  label: string,
  key: 'autoRun' | 'showGrid' | 'snapping',
  shortcuts?: string[],
): Action => ({
  label,
  shortcuts,
  checked: () => usePreferences.getState()[key],
  perform: () => prefer({ [key]: !usePreferences.getState()[key] }),
});

export const viewActions = {
  zoomIn: { label: 'Zoom in', shortcuts: ['+', '='], perform: () => zoomBy(1.25) },
  zoomOut: { label: 'Zoom out', shortcuts: ['-'], perform: () => zoomBy(0.8) },
  fit: { label: 'Fit the plan', shortcuts: ['0'], perform: fitPlan },
  showGrid: preferenceSwitch('Show grid', 'showGrid'),
  snapping: preferenceSwitch('Snap', 'snapping', ['S']),
  hidePanels: {
    label: 'Hide the panels',
    shortcuts: ['Shift+H'],
    checked: () => useView.getState().panelsHidden,
    perform: () => useView.setState(({ panelsHidden }) => ({ panelsHidden: !panelsHidden })),
  },
  dark: {
    label: 'Dark theme',
    shortcuts: ['Shift+D'],
    checked: isDark,
    perform: () => prefer({ theme: isDark() ? 'light' : 'dark' }),
  },
  help: { label: 'Help and shortcuts', shortcuts: ['?', 'F1'], perform: () => showDialog('help') },
} satisfies Record<string, Action>;

export const toolActions = Object.fromEntries(
  Object.entries(TOOLS).map(([name, { label, gloss, key }]): [string, Action] => [
    name,
    {
      label,
      gloss,
      shortcuts: key ? [key] : undefined,
      checked: () => useView.getState().tool === name,
      perform: () => pickTool(name as ToolName),
    },
  ]),
) as Record<ToolName, Action>;
