import './app.css';
import './small-screens.css';
import { type ComponentType, lazy, type ReactElement, Suspense } from 'react';
import { useProbe } from '../editor/view/probe';
import { currentScene } from '../editor/view/scene';
import { type DialogName, useView } from '../editor/view/view';
import { Canvas } from './canvas/Canvas';
import { BottomBar, TopBar } from './chrome/Bars';
import { ContextMenu } from './chrome/ContextMenu';
import { Notices } from './chrome/Notices';
import { StatusLine } from './chrome/StatusLine';
import { FloorList } from './floors/FloorList';
import { PropertiesPanel } from './panels/PropertiesPanel';
import { PhoneBar } from './phone/PhoneBar';
import { Sheet } from './phone/Sheet';
import { ResultPanel } from './result/ResultPanel';
import { usePanelState } from './use-editor';
import { useIsPhone } from './use-screen';

const DIALOGS: Record<DialogName, ComponentType> = {
  settings: lazy(() => import('./dialogs/SettingsDialog')),
  ownKit: lazy(() => import('./dialogs/OwnKitDialog')),
  cabling: lazy(() => import('./options/CablingDialog')),
  simulation: lazy(() => import('./traffic/SimulationDialog')),
  compare: lazy(() => import('./traffic/CompareDialog')),
  import: lazy(() => import('./import/ImportDialog')),
  findWalls: lazy(() => import('./import/FindWallsDialog')),
  scale: lazy(() => import('./import/ScaleDialog')),
  duplicateFloor: lazy(() => import('./floors/DuplicateFloorDialog')),
  plans: lazy(() => import('./dialogs/PlansDialog')),
  stack: lazy(() => import('./stack/StackDialog')),
  readings: lazy(() => import('./measure/ReadingsDialog')),
  help: lazy(() => import('./dialogs/HelpDialog')),
  export: lazy(() => import('./dialogs/ExportDialog')),
};

const Probe = lazy(() => import('./probe/Probe'));
const ReadingPopover = lazy(() => import('./measure/ReadingPopover'));

function Results(): ReactElement {
  const scene = usePanelState(currentScene);
  return <ResultPanel scene={scene} />;
}

function DialogOrNotices(): ReactElement {
  const name = useView((view) => view.dialog);
  const Shown = name ? DIALOGS[name] : Notices;
  return (
    <Suspense>
      <Shown />
    </Suspense>
  );
}

export function App(): ReactElement {
  const isMeasuring = useView(({ tab, tool }) => tab === 'Measure' || tool === 'reading');
  const isProbing = useProbe(({ place }) => place !== null);
  const isPhone = useIsPhone();
  const panelsHidden = useView((view) => view.panelsHidden) && !isPhone;
  return (
    <>
      <div className={isPhone ? 'chrome phone' : 'chrome'}>
        {isPhone ? <PhoneBar /> : <TopBar />}
        <main className={panelsHidden ? 'middle bare' : 'middle'}>
          <Canvas />
          <Suspense>{isProbing && <Probe />}</Suspense>
          <div className="between">
            <StatusLine />
            <div className="clearing" />
          </div>
          {isPhone && <Sheet />}
          {!panelsHidden && !isPhone && (
            <>
              <div className="side left">
                <FloorList />
                <PropertiesPanel />
              </div>
              <div className="side right">
                <Results />
              </div>
            </>
          )}
          <ContextMenu />
          <Suspense>{isMeasuring && <ReadingPopover />}</Suspense>
        </main>
        {!isPhone && <BottomBar />}
      </div>
      <DialogOrNotices />
    </>
  );
}
