import type { ReactElement } from 'react';
import { currentPlan } from '../../editor/document/document';
import { furnishEveryFloor, furnishWholeFloor, isUnfurnished } from '../../editor/document/filling';
import { currentFloor } from '../../editor/document/floor';
import { floorViews } from '../../plan/floors';
import { Dialog } from '../kit/Dialog';
import { FillOptions, LineOptions } from '../panels/ToolOptions';

export default function FurnishDialog(): ReactElement {
  const others = floorViews(currentPlan()).filter((view) => view !== currentFloor() && isUnfurnished(view));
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
      {others.length > 0 && (
        <button type="button" className="button" onClick={furnishEveryFloor}>
          Fill every floor that has no points yet
        </button>
      )}
    </Dialog>
  );
}
