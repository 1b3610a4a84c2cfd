import { currentPlan, useDocument } from '../../editor/document/document';
import { useGuide } from '../../editor/guide/guide';
import { reveal } from '../../editor/view/navigation';
import { selected, useView } from '../../editor/view/view';
import { hasHosts, hasPower } from '../../plan/plan';

export const slideSheet = (isSheetUp: boolean): void => useView.setState({ isSheetUp });

const isGuided = (): boolean =>
  !(hasHosts(currentPlan()) && hasPower(currentPlan())) && !useGuide.getState().isFurnishing;

/** A point that the sheet has come up over is brought back into view, once the finger has left it. */
function revealTapped(): void {
  const [point] = selected().points;
  if (point && useView.getState().tool === 'select') reveal(point);
}

/** The sheet comes up when the guide has a question, and goes down when there is something to see on the plan. */
export function followWithSheet(): () => void {
  const stop = new AbortController();
  const canvas = document.querySelector('.canvas');
  canvas?.addEventListener('pointerdown', () => slideSheet(false), { signal: stop.signal });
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
