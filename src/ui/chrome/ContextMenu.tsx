import { DropdownMenu } from 'radix-ui';
import type { ReactNode } from 'react';
import { actions } from '../../editor/actions';
import type { Action } from '../../editor/actions/action';
import { selected, useView } from '../../editor/view/view';
import { countOf } from '../../plan/refs';
import { focusCanvas } from '../keyboard';
import { MenuItems } from './MainMenu';

function groupsForSelection(): Action[][] {
  const { rooms, points } = selected();
  if (countOf(selected()) === 0)
    return [
      [actions.paste, actions.selectAll],
      [actions.findRooms, actions.addFloorArea, actions.furnish],
      [actions.fit, actions.showGrid, actions.snapping],
    ];
  return [
    rooms.length > 0 ? [actions.fillRooms, actions.lineRooms] : [],
    points.length > 0 ? [actions.markGateway, actions.markPinned] : [],
    [actions.cut, actions.copy, actions.paste, actions.duplicate],
    rooms.length > 0 ? [actions.remove, actions.removeWithContents] : [actions.remove],
  ].filter((group) => group.length > 0);
}

export function ContextMenu(): ReactNode {
  const at = useView((view) => view.menuAt);
  if (!at) return null;
  const close = (): void => useView.setState({ menuAt: null });
  const returnToCanvas = (event: Event): void => {
    event.preventDefault();
    focusCanvas();
  };
  return (
    <DropdownMenu.Root key={`${at.x} ${at.y}`} open modal={false} onOpenChange={close}>
      <DropdownMenu.Trigger className="menu-anchor" aria-label="Actions" style={{ left: at.x, top: at.y }} />
      <DropdownMenu.Content
        className="island menu"
        align="start"
        collisionPadding={8}
        onCloseAutoFocus={returnToCanvas}
      >
        <MenuItems groups={groupsForSelection()} />
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
}
