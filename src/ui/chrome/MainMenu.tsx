import { Menu } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { actions, exampleActions } from '../../editor/actions';
import { usePopups } from '../kit/use-popups';

const GROUPS = [
  [actions.newPlan, actions.plans, actions.open, actions.save, actions.export],
  exampleActions,
  [actions.findRooms, actions.addFloorArea, actions.furnish, actions.simulate, actions.compare],
  [actions.showGrid, actions.snapping, actions.dark, actions.settings, actions.help],
];

export function MainMenu(): ReactElement {
  const [wasOpened, setWasOpened] = useState(false);
  const popups = usePopups(wasOpened);
  const button = (
    <button
      type="button"
      className="button quiet icon"
      aria-label="Menu"
      aria-haspopup="menu"
      onClick={() => setWasOpened(true)}
    >
      <Menu size={18} aria-hidden />
    </button>
  );
  if (!popups) return button;
  return (
    <popups.ActionMenu groups={GROUPS} sideOffset={8}>
      {button}
    </popups.ActionMenu>
  );
}
