import './legend.css';
import { lazy, type ReactElement, type ReactNode, Suspense, useState } from 'react';
import { prefer, showMap, usePreferences } from '../../editor/view/preferences';
import { currentScene, type EditorScene } from '../../editor/view/scene';
import { useView } from '../../editor/view/view';
import type { MapName } from '../../scene/overlays';
import { mapOf } from '../../scene/overlays';
import { usePanelState } from '../use-editor';
import { MapScale } from './MapScale';

const LegendKey = lazy(() => import('./LegendKey'));

function MapChoice({ scene: { plan, overlays } }: { scene: EditorScene }): ReactElement {
  const isAlone = usePreferences(({ mapsOnePerson }) => mapsOnePerson);
  const map = mapOf(overlays);
  const choose = (choice: string): void => {
    if (choice === 'speed' || choice === 'alone') prefer({ mapsOnePerson: choice === 'alone' });
    showMap(plan, choice === 'alone' ? 'speed' : (choice as MapName | 'contours') || undefined);
  };
  return (
    <select
      className="input"
      aria-label="Map"
      value={map === 'speed' && isAlone ? 'alone' : (map ?? (overlays.contours ? 'contours' : ''))}
      onChange={({ target }) => choose(target.value)}
    >
      <option value="heat">Signal map</option>
      <option value="contours">Contours</option>
      <option value="cells">Which AP</option>
      {plan.settings.radio.model === 'multi-wall' && (
        <>
          <option value="speed">Speed, all busy</option>
          <option value="alone">Speed, alone</option>
        </>
      )}
      <option value="">No map</option>
    </select>
  );
}

export function Legend(): ReactNode {
  const scene = usePanelState(currentScene);
  const panelsHidden = useView((view) => view.panelsHidden);
  const [isOpen, setOpen] = useState(false);
  if (panelsHidden) return null;
  return (
    <section
      className="island cluster legend"
      aria-label="Map and legend"
      data-keeps-drawing
      onKeyDown={({ key }) => key === 'Escape' && setOpen(false)}
    >
      {scene.aps.size > 0 && (
        <>
          <MapChoice scene={scene} />
          <MapScale scene={scene} />
        </>
      )}
      <button type="button" className="button quiet" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        Legend
      </button>
      <Suspense>
        {isOpen && (
          <div className="island panel legend-key">
            <LegendKey scene={scene} />
          </div>
        )}
      </Suspense>
    </section>
  );
}
