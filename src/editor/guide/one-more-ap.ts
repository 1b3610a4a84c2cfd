import { addLayout, setAps } from '../../plan/edits/layouts';
import type { Place } from '../../plan/floors';
import { activeLayoutOf } from '../../plan/plan';
import { socketToCover } from '../../radio/extra-ap';
import { transmittersOf } from '../../radio/heat';
import { edit } from '../document/document';
import { notify } from '../view/notices';
import { showFloorOf } from '../view/showing';
import { currentResult } from '../workers/result';

/** In a manual copy of the layout: the allocator would move the other APs, and with them the weak spot. */
export function coverWithOneMore(place: Place): void {
  const result = currentResult();
  if (!result) return;
  const { plan, allocation } = result;
  const taken = new Set(allocation.aps.map(({ point }) => point));
  const free = plan.points.filter(({ id, battery }) => battery && !taken.has(id));
  const socket = socketToCover(plan, transmittersOf(plan, allocation.aps), free, place);
  if (!socket) {
    notify(
      'info',
      'No free socket both reaches that spot and has a signal itself. Put an AP half way to it (A).',
    );
    return;
  }
  edit((now) => {
    const manual = activeLayoutOf(now) ? now : addLayout(now, 'With an extra AP', allocation.aps);
    return setAps(manual, [socket.id], Math.max(...now.settings.ranges));
  });
  showFloorOf([socket]);
  notify('info', 'Added one, and kept the others where they are. This layout is now placed by hand.');
}
