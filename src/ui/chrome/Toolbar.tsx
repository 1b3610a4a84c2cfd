import {
  BrickWall,
  Cable,
  DoorOpen,
  Ellipsis,
  Hand,
  type LucideIcon,
  MousePointer2,
  Plug,
  Router,
  Square,
  User,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { actions, toolActions } from '../../editor/actions';
import { TOOLS } from '../../editor/tools/toolbox';
import type { ToolName } from '../../editor/view/view';
import { IconButton } from '../kit/ActionButton';
import { MenuButton } from '../kit/MenuButton';

const GROUPS: Record<string, Partial<Record<ToolName, LucideIcon>>> = {
  View: { select: MousePointer2, hand: Hand },
  Floor: { room: Square, wall: BrickWall, door: DoorOpen },
  Network: { host: User, battery: Plug, gateway: Cable, ap: Router },
};

const MORE = [
  [toolActions.polygon, toolActions.opening, toolActions.outdoors, toolActions.racks],
  [toolActions.fill, toolActions.line, toolActions.reading],
  [actions.findRooms, actions.addFloorArea, actions.openFloor],
];

export function Toolbar(): ReactElement {
  return (
    <nav className="island toolbar" aria-label="Tools">
      {Object.entries(GROUPS).map(([group, icons]) => (
        <div key={group} className="tool-group">
          {(Object.entries(icons) as [ToolName, LucideIcon][]).map(([name, icon]) => (
            <IconButton key={name} action={toolActions[name]} icon={icon}>
              <span className="tool-key" data-key={TOOLS[name].key} aria-hidden />
            </IconButton>
          ))}
        </div>
      ))}
      <div className="tool-group">
        <MenuButton label="More tools" icon={Ellipsis} groups={MORE} />
      </div>
    </nav>
  );
}
