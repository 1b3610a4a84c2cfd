import { Circle, CircleCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import { totalHosts } from '../../allocate/figures';
import { actions, exampleActions } from '../../editor/actions';
import { edit } from '../../editor/document';
import { pickTool } from '../../editor/tools/toolbox';
import type { ToolName } from '../../editor/view';
import { isFloorArea } from '../../plan/edits/floor-area';
import type { Plan } from '../../plan/plan';
import { withCommas } from '../../plan/words';
import { ActionButton } from '../kit/ActionButton';
import { Facts } from '../kit/Facts';
import { TextField } from '../kit/fields';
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
  const isBare = plan.rooms.length + plan.walls.length > 0 && plan.points.length === 0;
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
      {isBare && plan.rooms.every(isFloorArea) && (
        <ActionButton action={actions.findRooms}>Only find the rooms</ActionButton>
      )}
    </>
  );
}

export function PlanOverview({ plan }: { plan: Plan }): ReactElement {
  return (
    <>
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
      <FloorAreaOffer plan={plan} />
      <WiredSocketOffer plan={plan} />
      {plan.underlay && (
        <>
          <hr />
          <PictureFields underlay={plan.underlay} />
        </>
      )}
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
