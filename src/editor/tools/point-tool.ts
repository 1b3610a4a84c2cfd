import type { Vec } from '../../geometry/vec';
import { addPoints, type NewPoint } from '../../plan/edits/add';
import { changeItems } from '../../plan/edits/change';
import { indoors, offWalls } from '../../plan/edits/off-walls';
import { withoutGuessesNear } from '../../plan/edits/real-sockets';
import type { Plan } from '../../plan/plan';
import { refTo } from '../../plan/refs';
import { currentFloor, editShownFloor } from '../document/floor';
import { usePreferences } from '../view/preferences';
import { select, showDraft } from '../view/view';
import { addAndSelect } from './adding';
import { pointAt } from './hit-test';
import { type Pointer, snappedToGrid, type Tool } from './tool';

export type Role = 'host' | 'battery' | 'gateway';

export function withRole<T extends NewPoint>(point: T, role: Role): T {
  const { hostsPerPoint, batteryCost } = usePreferences.getState();
  if (role === 'host') return { ...point, hosts: point.hosts ?? hostsPerPoint };
  const { assumed: _, ...battery } = point.battery ?? { cost: batteryCost };
  return { ...point, battery: role === 'gateway' ? { ...battery, gateway: true } : battery };
}

/** Places a point, or gives the role to the point that is already there. */
export class PointTool implements Tool {
  private pressed = false;

  constructor(private readonly role: Role) {}

  isBusy(): boolean {
    return this.pressed;
  }

  down(): void {
    this.pressed = true;
  }

  move(pointer: Pointer): void {
    showDraft({ cursor: this.placeFor(pointer) });
  }

  up(pointer: Pointer): void {
    if (!this.pressed) return;
    this.pressed = false;
    const at = this.placeFor(pointer);
    const present = pointAt(currentFloor(), at, 0.001);
    const confirm = (plan: Plan): Plan => (this.role === 'battery' ? withoutGuessesNear(plan, at) : plan);
    if (present) {
      editShownFloor((plan) =>
        confirm(changeItems(plan, 'points', [present], (point) => withRole(point, this.role))),
      );
      select([refTo('points', present)]);
    } else addAndSelect((plan) => confirm(addPoints(plan, [withRole(at, this.role)])));
  }

  private placeFor(pointer: Pointer): Vec {
    const plan = currentFloor();
    const present = pointAt(plan, pointer.at, pointer.reach * 0.8);
    const place = offWalls(plan, snappedToGrid(pointer, plan), pointer.at);
    return present ?? (this.role === 'gateway' ? indoors(plan, place) : place);
  }
}
