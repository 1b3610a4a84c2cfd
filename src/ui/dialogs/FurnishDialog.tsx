import type { ReactElement } from 'react';
import { furnishWholeFloor } from '../../editor/filling';
import { Dialog } from '../kit/Dialog';
import { FillOptions, LineOptions } from '../panels/ToolOptions';

export default function FurnishDialog(): ReactElement {
  return (
    <Dialog title="Fill the whole floor" width={440}>
      <p className="hint">
        Finds the rooms that the walls enclose, and gives each host points and battery points. You can change
        any of them afterwards.
      </p>
      <div className="stack settings">
        <h3>Where people sit</h3>
        <FillOptions />
        <h3>Where there is power</h3>
        <LineOptions />
      </div>
      <button type="button" className="button primary" onClick={furnishWholeFloor}>
        Fill the floor
      </button>
    </Dialog>
  );
}
