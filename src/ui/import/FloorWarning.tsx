import { type ReactNode, useMemo } from 'react';
import { floorDoubtsOf } from '../../assess/floor-doubts';
import { useDocument } from '../../editor/document/document';
import { editShownFloor, showFloor } from '../../editor/document/floor';
import { changePicture } from '../../editor/document/picture';
import { pickTool } from '../../editor/tools/toolbox';
import { floorDoubtText } from '../../words/floor-words';

/** Stays until the floor found in a picture is mended or confirmed. The places are ringed on the plan. */
export function FloorWarning(): ReactNode {
  const plan = useDocument(({ plan, gestureStart }) => gestureStart ?? plan);
  const all = useMemo(() => floorDoubtsOf(plan), [plan]);
  if (all.length === 0) return null;
  const doubts = all.filter(({ storey }) => storey === all[0].storey);
  const floor = plan.floors?.[all[0].storey];
  const onThatFloor = (act: () => void) => (): void => {
    showFloor(floor?.id);
    act();
  };
  const isRouterAlone = doubts.every(({ why }) => why === 'router');
  return (
    <div className="callout bad stack" data-testid="floor-warning">
      <p>
        <strong>{floor?.name ?? 'The floor'} may be wrong:</strong> {floorDoubtText(doubts)}.{' '}
        {isRouterAlone
          ? 'Drag it indoors, or draw the walls round it.'
          : 'Draw the missing walls where the plan is ringed, and the floor follows.'}
      </p>
      <div className="row">
        <button type="button" className="button" onClick={onThatFloor(() => pickTool('wall'))}>
          Draw walls
        </button>
        {!isRouterAlone && (
          <button
            type="button"
            className="button quiet"
            onClick={onThatFloor(() =>
              editShownFloor(changePicture(({ floorDoubts: _, ...picture }) => picture)),
            )}
          >
            The floor is right
          </button>
        )}
      </div>
    </div>
  );
}
