import type { ReactElement } from 'react';
import { edit } from '../../editor/document/document';
import { showDialog } from '../../editor/view/view';
import { changeWifi } from '../../plan/edits/kits';
import { bringOver } from '../../plan/edits/presets';
import type { Plan, Wifi } from '../../plan/plan';
import { kitOf, kitProblem } from '../../plan/wifi';

/** The least drastic first. */
const CURES: [label: string, change: Wifi][] = [
  ['Use 160 MHz channels', { widthMhz: 160 }],
  ['Use 80 MHz channels', { widthMhz: 80 }],
  ['Use 40 MHz channels', { widthMhz: 40 }],
  ['Use 20 MHz channels', { widthMhz: 20 }],
  ['Allow radar channels', { avoidRadar: false }],
  ['Use Wi-Fi 6', { standard: 'ax' }],
  ["Link APs in the devices' band", { linkBand: undefined }],
  ['Leave the country out', { country: undefined }],
];

function cureFor(plan: Plan): [label: string, perform: () => void] {
  const { settings } = plan;
  if (settings.radio.model !== 'multi-wall') return ['Plan for real devices', () => edit(bringOver)];
  const problemWith = (change: Wifi): string | null =>
    kitProblem(kitOf({ ...settings, wifi: { ...settings.wifi, ...change } }));
  const cure = problemWith({}) && CURES.find(([, change]) => !problemWith(change));
  return cure
    ? [cure[0], () => edit((now) => changeWifi(now, cure[1]))]
    : ['Open Settings', () => showDialog('settings')];
}

export default function SpeedProblem({ plan, problem }: { plan: Plan; problem: string }): ReactElement {
  const [label, perform] = cureFor(plan);
  return (
    <div className="callout stack" data-testid="speed-problem">
      <p>
        {plan.settings.radio.model === 'multi-wall'
          ? problem
          : "Speed depends on real signal levels, and this plan only counts walls. Take an office's radio and rules with this button, or choose another kind of building in Settings."}
      </p>
      <button type="button" className="button" onClick={perform}>
        {label}
      </button>
    </div>
  );
}
