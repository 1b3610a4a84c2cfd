import { activeTool } from '../../editor/tools/toolbox';
import { sceneToDraw } from '../../editor/view/scene';
import { goToPoint } from '../../editor/view/showing';
import { useView } from '../../editor/view/view';
import type { Vec } from '../../geometry/vec';
import { exitAt } from '../../paint/building/other-floors';
import type { ApView } from '../../scene/ap-views';
import { toScreen } from '../../scene/camera';

/** The AP on another floor that a click at this place on the plan would lead to. */
export function linkAt(at: Vec | null): ApView | undefined {
  const { tool, camera } = useView.getState();
  if (!at || tool !== 'select' || activeTool().isBusy()) return undefined;
  return exitAt(sceneToDraw(), camera, toScreen(camera, at));
}

/** Returns whether there was a link to follow. */
export function followLinkAt(at: Vec): boolean {
  const ap = linkAt(at);
  if (ap) goToPoint(ap.place);
  return ap !== undefined;
}
