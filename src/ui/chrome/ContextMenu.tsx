import type { ReactNode } from 'react';
import { actions } from '../../editor/actions';
import type { Action } from '../../editor/actions/action';
import { selected, useView } from '../../editor/view/view';
import { countOf } from '../../plan/refs';
import { focusCanvas } from '../keyboard';
import { usePopups } from '../kit/use-popups';

function groupsForSelection(): Action[][] {
  const { rooms, points } = selected();
  if (countOf(selected()) === 0)
    return [
      [actions.paste, actions.selectAll],
      [actions.findRooms, actions.addFloorArea, actions.renumber],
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
  const popups = usePopups(at !== null);
  if (!at || !popups) return null;
  const close = (): void => useView.setState({ menuAt: null });
  const returnToCanvas = (event: Event): void => {
    event.preventDefault();
    focusCanvas();
  };
  return (
    <popups.ActionMenu
      key={`${at.x} ${at.y}`}
      groups={groupsForSelection()}
      collisionPadding={8}
      onClose={close}
      onCloseAutoFocus={returnToCanvas}
    >
      <button type="button" className="menu-anchor" aria-label="Actions" style={{ left: at.x, top: at.y }} />
    </popups.ActionMenu>
  );
}
