import type { ReactNode } from 'react';
import { edit, useDocument } from '../../editor/document/document';
import { showFloor } from '../../editor/document/floor';
import { pickTool } from '../../editor/tools/toolbox';
import { floorsWithGuessed, hasFloorGuesses, withSettled } from '../../plan/edits/floor-guesses';
import { FLOOR_GUESSES } from '../../plan/plan';
import { floorGuessesText } from '../../words/floor-words';

/** Stays until the floors that an import stacked by guess are moved, put in order or confirmed. */
export function StackWarning(): ReactNode {
  const plan = useDocument(({ plan, gestureStart }) => gestureStart ?? plan);
  if (!hasFloorGuesses(plan)) return null;
  const [misplaced] = floorsWithGuessed(plan, 'place');
  return (
    <div className="callout bad stack" data-testid="stack-warning">
      <p>
        <strong>Check the floors.</strong> {floorGuessesText(plan)}
        {floorsWithGuessed(plan, 'order').length > 0 && ' The arrows in the list of floors change the order.'}
      </p>
      <div className="row wrap">
        {misplaced && (
          <button
            type="button"
            className="button"
            onClick={() => {
              showFloor(misplaced.id);
              pickTool('moveFloor');
            }}
          >
            Move the floor
          </button>
        )}
        <button
          type="button"
          className="button quiet"
          onClick={() => edit((now) => withSettled(now, FLOOR_GUESSES))}
        >
          They are right
        </button>
      </div>
    </div>
  );
}
