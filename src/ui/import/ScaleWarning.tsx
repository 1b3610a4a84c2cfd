import { Ruler } from 'lucide-react';
import type { ReactNode } from 'react';
import { useDocument } from '../../editor/document/document';
import { currentStorey, editShownFloor, showFloor } from '../../editor/document/floor';
import { changePicture } from '../../editor/document/picture';
import { pickTool } from '../../editor/tools/toolbox';
import { widthOf } from '../../geometry/box';
import { storeysOfGuessedScale, tracedOn } from '../../plan/edits/picture-scale';
import { floorView } from '../../plan/floors';
import { boundsOf, labelOf, type Plan } from '../../plan/plan';
import { shownPixels, withKnownScale } from '../../plan/underlay';
import { formatLength } from '../../plan/units';
import { useEditor } from '../use-editor';

function sizeOf(floor: Plan): string {
  const { underlay, units } = floor;
  const building = boundsOf({ ...tracedOn(floor), points: [] });
  const metres = building
    ? widthOf(building)
    : underlay
      ? widthOf(shownPixels(underlay)) * underlay.metresPerPx
      : 0;
  return `the ${building ? 'building' : 'picture'} is taken to be ${formatLength(metres, units, 0)} wide`;
}

/** Stays until every picture's scale is set or confirmed. It speaks of the floor on show first. */
export function ScaleWarning(): ReactNode {
  const plan = useDocument(({ plan, gestureStart }) => gestureStart ?? plan);
  const shown = useEditor(currentStorey);
  const storeys = storeysOfGuessedScale(plan);
  if (storeys.length === 0) return null;
  const floor = plan.floors?.[storeys.includes(shown) ? shown : storeys[0]];
  const onThatFloor = (act: () => void) => (): void => {
    showFloor(floor?.id);
    act();
  };
  return (
    <div className="callout bad stack" data-testid="scale-warning">
      <p>
        <strong>The scale{floor && ` of ${labelOf(floor)}`} is a guess:</strong>{' '}
        {sizeOf(floorView(plan, floor?.id))}. If that is wrong, so is the answer.
      </p>
      <div className="row">
        <button type="button" className="button" onClick={onThatFloor(() => pickTool('scale'))}>
          <Ruler size={15} aria-hidden /> Set scale
        </button>
        <button
          type="button"
          className="button quiet"
          onClick={onThatFloor(() => editShownFloor(changePicture(withKnownScale)))}
        >
          It is right
        </button>
      </div>
    </div>
  );
}
