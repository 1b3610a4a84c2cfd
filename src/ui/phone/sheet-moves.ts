import { currentPlan, useDocument } from '../../editor/document/document';
import { useGuide } from '../../editor/guide/guide';
import { activeTool } from '../../editor/tools/toolbox';
import { fitAgain, fitPlan, reveal } from '../../editor/view/navigation';
import { closeProbe } from '../../editor/view/probe';
import { selected, useView } from '../../editor/view/view';
import { hasHosts, hasPower } from '../../plan/plan';
import { countOf } from '../../plan/refs';
import type { Camera } from '../../scene/camera';

const ZOOMED_IN = 1.2;

export const slideSheet = (isSheetUp: boolean): void => useView.setState({ isSheetUp });

const isGuided = (): boolean =>
  !(hasHosts(currentPlan()) && hasPower(currentPlan())) && !useGuide.getState().isFurnishing;

/** What was in view when the sheet came up, and the view that was then fitted into the rest. */
let parked: { camera: Camera; fitted: Camera } | undefined;

/** The plan moves into the room that is left, so that what is chosen on the sheet can be seen. */
export function raised(): void {
  const { camera } = useView.getState();
  if (countOf(selected()) === 0) closeProbe();
  document.querySelector('.sheet .result')?.scrollTo(0, 0);
  fitPlan();
  parked = { camera, fitted: useView.getState().camera };
}

export function lowered(): void {
  // Under a finger, the plan must stay where it is.
  if (parked && !activeTool().isBusy()) {
    const isUnmoved = useView.getState().camera === parked.fitted;
    fitAgain();
    const wasZoomedIn = parked.camera.pxPerMetre > ZOOMED_IN * useView.getState().camera.pxPerMetre;
    if (isUnmoved && wasZoomedIn) useView.setState({ camera: parked.camera });
  }
  parked = undefined;
}

/** A point that the sheet has come up over is brought back into view, once the finger has left it. */
function revealTapped(): void {
  const [point] = selected().points;
  if (point && useView.getState().tool === 'select') reveal(point);
}

/** The sheet comes up when the guide has a question, and goes down when there is something to see on the plan. */
export function followWithSheet(): () => void {
  const stop = new AbortController();
  const canvas = document.querySelector('.canvas');
  canvas?.addEventListener('pointerup', () => setTimeout(revealTapped), { signal: stop.signal });
  const stops = [
    useDocument.subscribe(({ opened }, before) => {
      if (opened !== before.opened) useView.setState({ isSheetUp: isGuided(), tab: 'Answer' });
    }),
    useGuide.subscribe(
      ({ isFurnishing }, before) =>
        isFurnishing && !before.isFurnishing && !hasHosts(currentPlan()) && slideSheet(false),
    ),
    useView.subscribe(({ tool, dialog, selection, isSheetUp }, before) => {
      const isBack = (tool === 'select' && before.tool !== 'select') || (!dialog && before.dialog);
      if (isBack && isGuided()) useView.setState({ isSheetUp: true, selection: new Set() });
      else if (isSheetUp && (tool !== before.tool || (selection !== before.selection && selection.size > 0)))
        slideSheet(false);
    }),
  ];
  return () => {
    stop.abort();
    for (const each of stops) each();
  };
}
