import { ChartColumn, Gauge } from 'lucide-react';
import type { ReactElement } from 'react';
import { actions } from '../../editor/actions';
import type { EditorScene } from '../../editor/view/scene';
import { simulationOf } from '../../plan/simulation';
import { percent, rounded, withCommas } from '../../plan/words';
import type { Traffic } from '../../simulate/simulate';
import { ActionButton } from '../kit/ActionButton';
import { Facts } from '../kit/Facts';
import { ChannelsField, WholeSettingField } from './fields';

export function bottleneckText({ aps }: EditorScene, { bottleneck }: Traffic): string {
  if (!bottleneck) return 'No packet was sent.';
  const { side, point, channel, busy } = bottleneck;
  const name = aps.get(point)?.name ?? point;
  return side === 'backhaul'
    ? `The bottleneck is backhaul channel ${channel} at ${name}, busy ${percent(busy)} of the time. More NICs there would share the load.`
    : `The bottleneck is host channel ${channel} around ${name}, whose own hosts get ${percent(busy)} of its time. More host channels or APs would help.`;
}

function Figures({ scene, traffic }: { scene: EditorScene; traffic: Traffic }): ReactElement {
  const { throughputMbps, throughputSpreadMbps, meanDelayMs, sent, delivered, lost, hosts, runs } = traffic;
  const spread = rounded(throughputSpreadMbps.standardDeviation, 1);
  const perHost = hosts.map((host) => host.throughputMbps).sort((a, b) => a - b);
  return (
    <>
      <div className="headline" data-testid="throughput">
        <p>
          <strong>{throughputMbps.toFixed(1)} Mbit/s</strong> {spread !== '0' && `± ${spread} `}over {runs}{' '}
          {runs > 1 ? 'runs' : 'run'}
        </p>
      </div>
      <Facts
        facts={[
          ['Each host, Mbit/s', `${rounded(perHost[0] ?? 0)} to ${rounded(perHost.at(-1) ?? 0)}`],
          [
            'Mean delay',
            meanDelayMs < 1000 ? `${rounded(meanDelayMs, 1)} ms` : `${rounded(meanDelayMs / 1000, 1)} s`,
          ],
          ['Packets sent', withCommas(sent)],
          ['Delivered, lost', `${withCommas(delivered)}, ${withCommas(lost)}`],
        ]}
      />
      <p className="callout">{bottleneckText(scene, traffic)}</p>
    </>
  );
}

export function TrafficPanel({ scene }: { scene: EditorScene }): ReactElement {
  const settings = simulationOf(scene.plan);
  const { traffic } = scene;
  return (
    <>
      <WholeSettingField name="gatewayNics" settings={settings} />
      <WholeSettingField name="apNics" settings={settings} />
      <ChannelsField name="hostChannels" settings={settings} />
      <div className="row">
        <ActionButton action={actions.simulate} icon={Gauge} className="primary grow" />
        <ActionButton action={actions.compare} icon={ChartColumn} className="grow">
          Compare
        </ActionButton>
      </div>
      {traffic ? (
        <Figures scene={scene} traffic={traffic} />
      ) : (
        <p className="hint">
          Plans the channels, then has every host send at once. A NIC is a radio for links between APs.
        </p>
      )}
      <button type="button" className="link" onClick={actions.simulation.perform}>
        {actions.simulation.label}
      </button>
    </>
  );
}
