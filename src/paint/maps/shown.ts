import type { Polygon } from '../../geometry/polygon';
import type { Drawn } from '../../scene/scene';

export interface MapsShown extends Pick<Drawn, 'heat' | 'speedMap' | 'cells'> {
  /** Floor without signal, where the map does not show that itself. */
  dark: Polygon[] | null;
  contours: boolean;
}

/** Nothing covers a picture while it is traced. */
export function mapsShown(scene: Drawn): MapsShown {
  const { plan, overlays, heat, speedMap, cells, outage, work } = scene;
  if (plan.underlay && work === 'building')
    return { heat: null, speedMap: null, cells: null, dark: null, contours: false };
  const hasMap = Boolean(heat ?? speedMap);
  const shownCells = !hasMap && overlays.cells ? cells : null;
  const marksDark =
    !hasMap && (plan.settings.coverage !== undefined || overlays.cells || outage !== undefined);
  return {
    heat,
    speedMap,
    cells: shownCells,
    dark: marksDark && cells?.dark.length ? cells.dark : null,
    contours: overlays.contours,
  };
}
