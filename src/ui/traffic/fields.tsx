import type { ReactElement } from 'react';
import { changeSimulation } from '../../editor/workers/traffic';
import { channelProblem, SIMULATION_LIMITS, type Simulation, type WholeSetting } from '../../plan/simulation';
import { NumberField, ParsedField } from '../kit/fields';

const LABELS: Record<Exclude<keyof Simulation, 'slotMs'>, string> = {
  gatewayNics: 'NICs at a gateway',
  apNics: 'NICs at other APs',
  hostChannels: 'Host channels',
  backhaulChannels: 'Backhaul channels',
  frameBytes: 'Bytes in a frame',
  backhaulSlots: 'Slots a frame, between APs',
  hostSlots: 'Slots a frame, AP to host',
  packetsUp: 'Packets from each host',
  packetsDown: 'Packets to each host',
  queueLimit: 'Queue limit (0 for none)',
  runs: 'Runs to average',
};

export function WholeSettingField({
  name,
  settings,
}: {
  name: WholeSetting;
  settings: Simulation;
}): ReactElement {
  const [min, max] = SIMULATION_LIMITS[name];
  return (
    <NumberField
      label={LABELS[name]}
      value={settings[name]}
      min={min}
      max={max}
      whole
      onChange={(value) => changeSimulation({ [name]: value })}
    />
  );
}

export function ChannelsField(props: {
  name: 'hostChannels' | 'backhaulChannels';
  settings: Simulation;
  hint?: string;
}): ReactElement {
  const { name, settings, hint } = props;
  const parse = (text: string): { value: number[] } | { problem: string } => {
    const value = text
      .split(/[\s,;]+/)
      .filter(Boolean)
      .map(Number);
    const problem = value.some(Number.isNaN)
      ? 'Enter channel numbers, such as 1, 6, 11.'
      : channelProblem({ ...settings, [name]: value });
    return problem ? { problem } : { value };
  };
  return (
    <ParsedField
      label={LABELS[name]}
      hint={hint}
      text={settings[name].join(', ')}
      parse={parse}
      onChange={(value) => changeSimulation({ [name]: value })}
    />
  );
}
