import { Download, Redo2, Scan, Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { actions } from '../../editor/actions';
import { useDocument } from '../../editor/document/document';
import { currentStorey, showFloor } from '../../editor/document/floor';
import { labelOf } from '../../plan/plan';
import { MainMenu } from '../chrome/MainMenu';
import { Toolbar } from '../chrome/Toolbar';
import { UnsavedButton } from '../chrome/UnsavedButton';
import { IconButton } from '../kit/ActionButton';
import { useEditor } from '../use-editor';

export function PhoneBar(): ReactElement {
  const name = useDocument(({ plan }) => plan.name);
  const floors = useDocument(({ plan }) => plan.floors) ?? [];
  const storey = useEditor(currentStorey);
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
        <UnsavedButton>Not saved</UnsavedButton>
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
