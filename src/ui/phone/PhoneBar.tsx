import { Download, Redo2, Scan, TriangleAlert, Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { actions } from '../../editor/actions';
import { useDocument } from '../../editor/document/document';
import { currentStorey, showFloor } from '../../editor/document/floor';
import { useSaving } from '../../editor/storage/autosave';
import { labelOf } from '../../plan/plan';
import { MainMenu } from '../chrome/MainMenu';
import { Toolbar } from '../chrome/Toolbar';
import { ActionButton, IconButton } from '../kit/ActionButton';
import { useEditor } from '../use-editor';

export function PhoneBar(): ReactElement {
  const name = useDocument(({ plan }) => plan.name);
  const floors = useDocument(({ plan }) => plan.floors) ?? [];
  const storey = useEditor(currentStorey);
  const isUnsaved = useSaving(({ problem }) => problem !== null);
  return (
    <header className="phone-bar">
      <div className="row title">
        <MainMenu />
        <h1 className={floors.length > 1 ? 'unseen' : 'grow'}>{name}</h1>
        {floors.length > 1 && (
          <select
            className="input grow"
            aria-label="Floor on show"
            value={floors[storey].id}
            onChange={({ target }) => showFloor(target.value)}
          >
            {floors.toReversed().map((floor) => (
              <option key={floor.id} value={floor.id}>
                {labelOf(floor)}
              </option>
            ))}
          </select>
        )}
        {isUnsaved && (
          <ActionButton action={actions.save} icon={TriangleAlert} className="unsaved">
            Not saved
          </ActionButton>
        )}
        <div className="row" data-keeps-drawing>
          <IconButton action={actions.undo} icon={Undo2} />
          <IconButton action={actions.redo} icon={Redo2} />
          <IconButton action={actions.fit} icon={Scan} />
        </div>
        <IconButton action={{ ...actions.export, label: 'Export' }} icon={Download} />
      </div>
      <Toolbar />
    </header>
  );
}
