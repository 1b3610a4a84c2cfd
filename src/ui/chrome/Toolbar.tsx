import {
  BrickWall,
  Diamond,
  DoorOpen,
  Grip,
  Hand,
  type LucideIcon,
  MousePointer2,
  Pentagon,
  Plug,
  Router,
  Smartphone,
  Square,
  SquareDashed,
  UnfoldHorizontal,
  User,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { toolActions } from '../../editor/actions';
import { TOOLS } from '../../editor/tools/toolbox';
import type { ToolName } from '../../editor/view/view';
import { IconButton } from '../kit/ActionButton';

const GROUPS: Record<string, Partial<Record<ToolName, LucideIcon>>> = {
  View: { select: MousePointer2, hand: Hand },
  Floor: { room: Square, polygon: Pentagon, wall: BrickWall, door: DoorOpen, opening: UnfoldHorizontal },
  People: { host: User, fill: Grip },
  Power: { battery: Plug, line: SquareDashed, gateway: Diamond },
  Manual: { ap: Router, reading: Smartphone },
};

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
    </nav>
  );
}
