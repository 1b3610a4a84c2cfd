import type { Vec } from '../../geometry/vec';
import { offWalls } from '../../plan/edits/off-walls';
import { addAp, holdsPlacedAp, putApOn } from '../../plan/edits/place-aps';
import type { PlanPoint } from '../../plan/plan';
import { refTo } from '../../plan/refs';
import { currentFloor, editShownFloor } from '../document/floor';
import { removePlacedAp } from '../document/layouts';
import { usePreferences } from '../view/preferences';
import { select, useView } from '../view/view';
import { addAndSelect } from './adding';
import { pointAt } from './hit-test';
import { type Pointer, snappedToGrid, type Tool } from './tool';

const socketAt = ({ at, reach }: Pointer): PlanPoint | undefined =>
  pointAt({ points: currentFloor().points.filter((point) => point.battery) }, at, 1.5 * reach);

function newPlaceFor(pointer: Pointer): Vec {
  const plan = currentFloor();
  return offWalls(plan, snappedToGrid(pointer, plan), pointer.at);
}

/** Puts an AP anywhere, with a socket of its own where there is none, or takes off one that was put. */
export class ApTool implements Tool {
  private pressed = false;
  private hasActed = false;

  isBusy(): boolean {
    return this.pressed;
  }

  down({ isRepeat }: Pointer): void {
    // A double click would take off the AP that it has just put.
    this.pressed = !(isRepeat && this.hasActed);
    this.hasActed = true;
  }

  move(pointer: Pointer): void {
    const socket = socketAt(pointer);
    useView.setState({
      hovered: socket ? refTo('points', socket) : null,
      draft: socket ? {} : { cursor: newPlaceFor(pointer) },
    });
  }

  up(pointer: Pointer): void {
    if (!this.pressed) return;
    this.pressed = false;
    const socket = socketAt(pointer);
    if (!socket)
      addAndSelect((plan) => addAp(plan, newPlaceFor(pointer), usePreferences.getState().batteryCost));
    else {
      select([refTo('points', socket)]);
      if (holdsPlacedAp(currentFloor(), socket)) removePlacedAp(socket);
      else editShownFloor((plan) => putApOn(plan, socket));
    }
    useView.setState({ draft: {} });
  }
}
