import { activeLayoutOf, type PlanPoint } from '../../plan/plan';
import { refTo } from '../../plan/refs';
import { currentFloor } from '../document/floor';
import { setApsByHand, shownAps } from '../document/layouts';
import { notify } from '../view/notices';
import { select, useView } from '../view/view';
import { pointAt } from './hit-test';
import type { Pointer, Tool } from './tool';

const siteAt = ({ at, reach }: Pointer): PlanPoint | undefined =>
  pointAt({ points: currentFloor().points.filter((point) => point.battery) }, at, 1.5 * reach);

/** Puts an AP on a battery point, or takes it off. */
export class ApTool implements Tool {
  private pressed = false;

  isBusy(): boolean {
    return this.pressed;
  }

  down(): void {
    this.pressed = true;
  }

  move(pointer: Pointer): void {
    const site = siteAt(pointer);
    useView.setState({ hovered: site ? refTo('points', site) : null });
  }

  up(pointer: Pointer): void {
    if (!this.pressed) return;
    this.pressed = false;
    const plan = currentFloor();
    const site = siteAt(pointer);
    if (site) {
      const hasAp = (activeLayoutOf(plan)?.aps ?? shownAps()).some((ap) => ap.point === site.id);
      setApsByHand([site.id], hasAp ? null : Math.max(...plan.settings.ranges));
      select([refTo('points', site)]);
    } else notify('info', 'APs stand on battery points. Click one, or add one with the battery point tool.');
  }
}
