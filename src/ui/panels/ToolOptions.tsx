import type { ReactElement, ReactNode } from 'react';
import { actions, toolActions } from '../../editor/actions';
import { currentPlan } from '../../editor/document/document';
import { useAlignment } from '../../editor/tools/align-tools';
import { TOOLS } from '../../editor/tools/toolbox';
import { prefer, usePreferences } from '../../editor/view/preferences';
import type { ToolName } from '../../editor/view/view';
import type { HostFill } from '../../plan/edits/fill';
import type { RackRows } from '../../plan/edits/room-uses';
import { MAX_FIGURE, MAX_HOSTS } from '../../plan/limits';
import { activeLayoutOf } from '../../plan/plan';
import { METRES_PER } from '../../plan/units';
import { AssumedSockets } from '../guide/GuideOffers';
import { ActionButton } from '../kit/ActionButton';
import { CheckField, NumberField, SelectField } from '../kit/fields';
import { LengthField, useUnits } from '../kit/LengthField';
import { usePanelState } from '../use-editor';
import { MaterialField } from './MaterialField';
import { RackLossField } from './RackLossField';

const USUAL_AMOUNT: Record<HostFill['by'], number> = { point: 1, density: 8, total: 30 };

function FillOptions(): ReactElement {
  const hostFill = usePreferences((preferences) => preferences.hostFill);
  const units = useUnits();
  const { by, amount, spacing } = hostFill;
  const change = (changed: Partial<HostFill>): void => prefer({ hostFill: { ...hostFill, ...changed } });
  const unit = by === 'density' ? METRES_PER[units] ** 2 : 1;
  return (
    <>
      <LengthField
        label="Spacing"
        value={spacing}
        min={0.2}
        onChange={(metres) => change({ spacing: metres })}
      />
      <SelectField
        label="People by"
        value={by}
        options={[
          ['point', 'each point'],
          ['density', 'density'],
          ['total', 'head count'],
        ]}
        onChange={(next) => change({ by: next, amount: USUAL_AMOUNT[next] })}
      />
      <NumberField
        label={{ point: 'People at each', density: `${units}² a person`, total: 'People in all' }[by]}
        value={Number((amount / unit).toFixed(1))}
        min={by === 'density' ? 0.1 : 0}
        max={MAX_HOSTS}
        whole={by !== 'density'}
        onChange={(value) => change({ amount: value * unit })}
      />
    </>
  );
}

function CostField(): ReactElement {
  const cost = usePreferences((preferences) => preferences.batteryCost);
  return (
    <details>
      <summary>Advanced</summary>
      <NumberField
        label="Cost of an AP"
        hint="Against 1 for an ordinary socket. Dearer ones are avoided."
        value={cost}
        min={0}
        max={MAX_FIGURE}
        onChange={(batteryCost) => prefer({ batteryCost })}
      />
    </details>
  );
}

function LineOptions(): ReactElement {
  const spacing = usePreferences((preferences) => preferences.socketSpacing);
  return (
    <>
      <LengthField
        label="Spacing"
        value={spacing}
        min={0.2}
        onChange={(socketSpacing) => prefer({ socketSpacing })}
      />
      <CostField />
    </>
  );
}

function RackOptions(): ReactElement {
  const racks = usePreferences((preferences) => preferences.racks);
  const change = (changed: Partial<RackRows>): void => prefer({ racks: { ...racks, ...changed } });
  return (
    <>
      <LengthField
        label="Row depth"
        value={racks.depth}
        min={0.2}
        digits={2}
        onChange={(depth) => change({ depth })}
      />
      <LengthField
        label="Aisle"
        value={racks.aisle}
        min={0.5}
        digits={2}
        onChange={(aisle) => change({ aisle })}
      />
      <RackLossField value={racks.dbPerMetre} onChange={(dbPerMetre) => change({ dbPerMetre })} />
      <CheckField
        label="Rows run the short way"
        value={racks.isAcross}
        onChange={(isAcross) => change({ isAcross })}
      />
    </>
  );
}

function AlignOptions(): ReactElement {
  const scales = useAlignment((alignment) => alignment.scales);
  return (
    <>
      <p>Click a place on this floor, then the same place on the floor below. Do that twice, far apart.</p>
      <CheckField
        label="Resize to match"
        hint="For a picture whose scale is not set. Otherwise the floor is only moved and turned."
        value={scales}
        onChange={(on) => useAlignment.setState({ scales: on })}
      />
    </>
  );
}

export default function ToolOptions({ tool }: { tool: ToolName }): ReactNode {
  const { material, doorWidth, hostsPerPoint } = usePreferences();
  const plan = usePanelState(currentPlan);
  switch (tool) {
    case 'room':
    case 'polygon':
    case 'wall':
      return <MaterialField value={material} isForNew onChange={(value) => prefer({ material: value })} />;
    case 'racks':
      return <RackOptions />;
    case 'outdoors':
      return (
        <p className="hint">
          It will count as floor that needs signal. No AP goes there, unless you mark a socket. Draw a garden
          office as a room.
        </p>
      );
    case 'door':
    case 'opening':
      return (
        <LengthField
          label="Width"
          value={doorWidth}
          min={0.1}
          onChange={(value) => prefer({ doorWidth: value })}
        />
      );
    case 'host':
      return (
        <NumberField
          label="People at each"
          value={hostsPerPoint}
          min={0}
          max={MAX_HOSTS}
          whole
          onChange={(value) => prefer({ hostsPerPoint: value })}
        />
      );
    case 'fill':
      return (
        <>
          <FillOptions />
          <ActionButton action={actions.fillRooms}>Fill every room</ActionButton>
        </>
      );
    case 'battery':
      return (
        <>
          <AssumedSockets plan={plan} />
          <CostField />
        </>
      );
    case 'gateway':
      return (
        <p className="hint">
          An AP here gets the internet by cable, and passes it on to the others. More cables make the network
          faster.
        </p>
      );
    case 'line':
      return (
        <>
          <LineOptions />
          <ActionButton action={actions.lineRooms}>Line every room</ActionButton>
          <AssumedSockets plan={plan} />
        </>
      );
    case 'reading':
    case 'scale':
    case 'crop':
      return <p>{TOOLS[tool].hint}</p>;
    case 'moveFloor':
      return (
        <>
          <p>{TOOLS[tool].hint}</p>
          <ActionButton action={toolActions.select}>Done</ActionButton>
        </>
      );
    case 'alignFloor':
      return <AlignOptions />;
    case 'ap':
      if (activeLayoutOf(plan)) return <p>This layout has the APs that you place, and no others.</p>;
      return (
        <>
          <p>The automatic layout keeps an AP where you put it, and plans the others round it.</p>
          <p className="hint">To place every AP yourself, make a manual layout:</p>
          <ActionButton action={actions.copyLayout} />
          <ActionButton action={actions.roomLayout} />
          <ActionButton action={actions.emptyLayout} />
        </>
      );
    default:
      return null;
  }
}
