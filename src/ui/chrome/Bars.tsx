import {
  CircleQuestionMark,
  Download,
  Magnet,
  Minus,
  PanelsTopLeft,
  Plus,
  Redo2,
  Scan,
  SlidersHorizontal,
  Undo2,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { actions } from '../../editor/actions';
import { useDocument } from '../../editor/document/document';
import { useView } from '../../editor/view/view';
import { scaleBarOf } from '../../paint/legend';
import { ActionButton, IconButton } from '../kit/ActionButton';
import { useUnits } from '../kit/LengthField';
import { Legend } from '../result/Legend';
import { MainMenu } from './MainMenu';
import { Toolbar } from './Toolbar';
import { UnsavedButton } from './UnsavedButton';

export function TopBar(): ReactElement {
  const name = useDocument(({ plan }) => plan.name);
  return (
    <header className="top-bar">
      <div className="island cluster title">
        <MainMenu />
        <h1>{name}</h1>
        <UnsavedButton>Not saved: download</UnsavedButton>
      </div>
      <Toolbar />
      <div className="island cluster outputs">
        <IconButton action={actions.help} icon={CircleQuestionMark} />
        <ActionButton action={actions.settings} icon={SlidersHorizontal} className="quiet" />
        <ActionButton action={actions.export} icon={Download} className="primary">
          Export
        </ActionButton>
      </div>
    </header>
  );
}

function ScaleBar(): ReactElement {
  const pxPerMetre = useView((view) => view.camera.pxPerMetre);
  const { widthPx, label } = scaleBarOf({ pxPerMetre }, useUnits());
  return (
    <div className="scale-bar" style={{ width: widthPx }} role="img" aria-label={`Scale bar: ${label}`}>
      {label}
    </div>
  );
}

export function BottomBar(): ReactElement {
  return (
    <footer className="bottom-bar" data-keeps-drawing>
      <div className="island cluster">
        <IconButton action={actions.undo} icon={Undo2} />
        <IconButton action={actions.redo} icon={Redo2} />
        <IconButton action={actions.zoomOut} icon={Minus} />
        <IconButton action={actions.zoomIn} icon={Plus} />
        <IconButton action={actions.fit} icon={Scan} />
        <IconButton action={actions.snapping} icon={Magnet} />
        <IconButton action={actions.hidePanels} icon={PanelsTopLeft} />
      </div>
      <ScaleBar />
      <Legend />
    </footer>
  );
}
