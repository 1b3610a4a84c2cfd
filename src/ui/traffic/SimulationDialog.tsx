import type { ReactElement } from 'react';
import { useDocument } from '../../editor/document/document';
import { changeSimulation } from '../../editor/workers/traffic';
import { simulationOf } from '../../plan/simulation';
import { rounded } from '../../plan/words';
import { Dialog } from '../kit/Dialog';
import { NumberField } from '../kit/fields';
import { ChannelsField, WholeSettingField } from './fields';

export default function SimulationDialog(): ReactElement {
  const settings = simulationOf(useDocument(({ plan }) => plan));
  const { slotMs, frameBytes, backhaulSlots, hostSlots } = settings;
  const rate = (slots: number): string => rounded((frameBytes * 8) / (slots * slotMs * 1000), 1);
  return (
    <Dialog title="Simulation settings" width={760}>
      <div className="columns">
        <div className="stack settings">
          <h3>Radios</h3>
          <WholeSettingField name="gatewayNics" settings={settings} />
          <WholeSettingField name="apNics" settings={settings} />
          <ChannelsField
            name="backhaulChannels"
            settings={settings}
            hint="For links between APs. List only those allowed where you are."
          />
          <ChannelsField
            name="hostChannels"
            settings={settings}
            hint="The paper uses one; 1, 6, 11 is usual."
          />
          <h3>Traffic</h3>
          {(['packetsUp', 'packetsDown', 'runs'] as const).map((name) => (
            <WholeSettingField key={name} name={name} settings={settings} />
          ))}
        </div>
        <div className="stack settings">
          <h3>Links</h3>
          <NumberField
            label="Slot, in ms"
            value={slotMs}
            min={0.001}
            max={1000}
            onChange={(value) => changeSimulation({ slotMs: value })}
          />
          {(['frameBytes', 'backhaulSlots', 'hostSlots', 'queueLimit'] as const).map((name) => (
            <WholeSettingField key={name} name={name} settings={settings} />
          ))}
          <p className="hint">
            That is {rate(backhaulSlots)} Mbit/s between APs and {rate(hostSlots)} Mbit/s to a host.
          </p>
        </div>
      </div>
    </Dialog>
  );
}
