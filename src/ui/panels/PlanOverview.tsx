import { Circle, CircleCheck, Layers } from 'lucide-react';
import type { ReactElement } from 'react';
import { totalHosts } from '../../allocate/figures';
import { actions, exampleActions } from '../../editor/actions';
import { currentPlan, edit } from '../../editor/document/document';
import { currentFloor, currentStorey } from '../../editor/document/floor';
import { pickTool } from '../../editor/tools/toolbox';
import type { ToolName } from '../../editor/view/view';
import { isFloorArea } from '../../plan/edits/floor-area';
import type { Plan } from '../../plan/plan';
import { withCommas } from '../../plan/words';
import { StoreyFields } from '../floors/StoreyFields';
import { ActionButton } from '../kit/ActionButton';
import { Facts } from '../kit/Facts';
import { TextField } from '../kit/fields';
import { usePanelState } from '../use-editor';
import { FloorAreaOffer, WiredSocketOffer } from './Offers';
import { PictureFields } from './PictureFields';

/** What a plan needs before it can be allocated, and the tool for each. */
export function stepsOf({ rooms, walls, points }: Plan): [label: string, tool: ToolName, done: boolean][] {
  return [
    ['Draw the rooms or walls', 'room', rooms.length + walls.length > 0],
    ['Mark people (host points)', 'fill', points.some((point) => point.hosts !== undefined)],
    [
      'Mark sockets (battery points)',
      'line',
      points.some((point) => point.battery && !point.battery.gateway),
    ],
    ['Mark a network cable (gateway)', 'gateway', points.some((point) => point.battery?.gateway)],
  ];
}

export function Steps({ plan }: { plan: Plan }): ReactElement {
  const floor = usePanelState(currentFloor);
  const isBare = floor.rooms.length + floor.walls.length > 0 && floor.points.length === 0;
  return (
    <>
      <ol className="steps">
        {stepsOf(plan).map(([label, tool, done]) => (
          <li key={label}>
            <button type="button" className="button quiet" onClick={() => pickTool(tool)}>
              {done ? (
                <CircleCheck size={16} className="done" aria-label="Done:" />
              ) : (
                <Circle size={16} aria-hidden />
              )}
              {label}
            </button>
          </li>
        ))}
      </ol>
      {isBare && <ActionButton action={actions.furnish} className="primary" />}
      {isBare && floor.rooms.every(isFloorArea) && (
        <ActionButton action={actions.findRooms}>Only find the rooms</ActionButton>
      )}
    </>
  );
}

export function PlanOverview(): ReactElement {
  const plan = usePanelState(currentPlan);
  const floor = usePanelState(currentFloor);
  const storey = usePanelState(currentStorey);
  const picture = floor.underlay && (
    <>
      <hr />
      <PictureFields key={storey} underlay={floor.underlay} />
    </>
  );
  return (
    <>
      {plan.floors && (
        <>
          <StoreyFields key={plan.floors[storey]?.id} building={plan} storey={storey} />
          {picture}
          <hr />
        </>
      )}
      <h2>Plan</h2>
      <TextField
        label="Name"
        value={plan.name}
        onChange={(name) => edit((now) => ({ ...now, name: name || now.name }))}
      />
      <Facts
        facts={[
          ['Rooms', withCommas(plan.rooms.filter((room) => !isFloorArea(room)).length)],
          ['Hosts', withCommas(totalHosts(plan))],
          ['Battery points', withCommas(plan.points.filter((point) => point.battery).length)],
        ]}
      />
      <FloorAreaOffer plan={floor} />
      <WiredSocketOffer />
      {!plan.floors && <ActionButton action={actions.addFloor} icon={Layers} className="quiet" />}
      {!plan.floors && picture}
      <hr />
      <h3>Start from</h3>
      <div className="starts">
        {[actions.newPlan, actions.plans, actions.open, ...exampleActions].map((action) => (
          <ActionButton key={action.label} action={action} className="quiet" />
        ))}
      </div>
    </>
  );
}
