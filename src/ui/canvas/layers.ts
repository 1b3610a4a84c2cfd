import { floorDoubtsOf } from '../../assess/floor-doubts';
import { readingsCompared } from '../../editor/derived/readings';
import { useDocument } from '../../editor/document/document';
import { isMeasuring, useMeasuring } from '../../editor/measure/measuring';
import { usePreferences } from '../../editor/view/preferences';
import { currentScene, sceneToDraw } from '../../editor/view/scene';
import { selected, useView } from '../../editor/view/view';
import { paintApFocus, paintCoveragePreview } from '../../paint/layout/focus';
import { paintBackdrop, paintScene } from '../../paint/scene';
import { faded, type Surface } from '../../paint/surface';
import { contentsOf, countOf } from '../../plan/refs';
import { currentPalette } from '../theme';
import {
  drawPainted,
  isPaintedInBackground,
  requestPainting,
  usePainted,
  type View,
} from './background-painter';
import {
  paintDraft,
  paintFloorDoubts,
  paintHighlight,
  paintKeyCursor,
  paintSelection,
} from './paint-editing';
import { paintReadings } from './paint-readings';

/** One canvas, painted by a single function: a Konva node for each wall and point would be ten times slower. */
export interface PaintedLayer {
  /** It is painted again when one of these changes. */
  inputs: () => unknown[];
  paint: (surface: Surface) => void;
}

const planView = (): View => ({
  scene: sceneToDraw(),
  camera: useView.getState().camera,
  palette: currentPalette(),
  showGrid: usePreferences.getState().showGrid,
});

export const planLayer: PaintedLayer = {
  inputs: () => {
    const view = planView();
    if (!isPaintedInBackground(view.scene)) return Object.values(view);
    requestPainting(view);
    return [usePainted.getState().painted, view.camera];
  },
  paint: (surface) => {
    const { scene, showGrid } = planView();
    const inBackground = isPaintedInBackground(scene);
    const shown = inBackground ? drawPainted(surface) : scene;
    if (!inBackground) {
      paintBackdrop(surface, scene.plan, showGrid);
      paintScene(surface, scene);
    }
    // The browser benchmark stops its clocks on this.
    const isAnswered = shown?.result && shown.result === currentScene().result && !currentScene().stale;
    if (shown)
      dispatchEvent(
        new CustomEvent('meshplan:drawn', {
          detail: { isAnswered, faults: shown.faults.size, points: shown.plan.points.length },
        }),
      );
  },
};

export const pointerLayer: PaintedLayer = {
  inputs: () => {
    const { camera, draft, hovered, selection, keyCursor, outage } = useView.getState();
    return [
      currentScene(),
      camera,
      draft,
      hovered,
      selection,
      keyCursor,
      outage,
      isMeasuring() && useMeasuring.getState(),
      isMeasuring() && readingsCompared(),
      currentPalette(),
    ];
  },
  paint: (surface) => {
    const scene = currentScene();
    const { draft, hovered, keyCursor, outage } = useView.getState();
    const under = contentsOf(scene.plan, hovered ? [hovered] : []);
    const [point] = under.points;
    const hoveredAp = point && scene.aps.get(point.id);
    const selectedAp = countOf(selected()) === 1 ? scene.aps.get(selected().points[0]?.id) : undefined;
    const ap =
      scene.faint || outage || useDocument.getState().gestureStart ? undefined : (hoveredAp ?? selectedAp);
    if (ap) paintApFocus(surface, scene, ap, ap === hoveredAp);
    if (!outage && point?.battery && ap?.point !== point.id) paintCoveragePreview(surface, scene, point);
    faded(surface.pen, 0.45, () => paintHighlight(surface, scene, under));
    paintSelection(surface, scene, selected());
    paintFloorDoubts(
      surface,
      floorDoubtsOf(scene.building).filter(({ storey }) => storey === scene.storey),
    );
    if (isMeasuring()) paintReadings(surface);
    if (keyCursor) paintKeyCursor(surface, keyCursor);
    paintDraft(surface, draft, scene.plan.units);
  },
};
