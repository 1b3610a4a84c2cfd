import { Crop, RotateCw, Ruler, Trash2 } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { actions, toolActions } from '../../editor/actions';
import { commitGesture } from '../../editor/document/document';
import { currentFloor, editShownFloor, previewOnShownFloor } from '../../editor/document/floor';
import { changePicture } from '../../editor/document/picture';
import { showDialog } from '../../editor/view/view';
import { widthOf } from '../../geometry/box';
import { boxOfSegments } from '../../geometry/segment';
import { scalePicture } from '../../plan/edits/picture-scale';
import { rotatedTo, shownPixels, type Underlay } from '../../plan/underlay';
import { formatLength } from '../../plan/units';
import { ActionButton, IconButton } from '../kit/ActionButton';
import { CheckField, NumberField } from '../kit/fields';
import { LengthField, useUnits } from '../kit/LengthField';
import { usePanelState } from '../use-editor';

export default function PictureFields({ underlay }: { underlay: Underlay }): ReactElement {
  const width = widthOf(shownPixels(underlay)) * underlay.metresPerPx;
  const units = useUnits();
  const walls = usePanelState(currentFloor).walls;
  const box = useMemo(() => boxOfSegments(walls), [walls]);
  const span = box ? widthOf(box) : 0;
  const fade = (opacity: number): void => previewOnShownFloor(changePicture((now) => ({ ...now, opacity })));
  return (
    <>
      <div className="row heading">
        <h2 className="grow">Picture</h2>
        <IconButton action={actions.turnPicture} icon={RotateCw} />
        <IconButton action={actions.removePicture} icon={Trash2} />
      </div>
      <div className="row">
        <ActionButton action={toolActions.scale} icon={Ruler} className="grow" />
        <ActionButton action={toolActions.crop} icon={Crop} />
      </div>
      <button type="button" className="button" onClick={() => showDialog('findWalls')}>
        Find walls
      </button>
      {underlay.crop && <ActionButton action={actions.uncropPicture} />}
      <LengthField
        label="Picture width"
        hint={span > 0 ? `With its margins. The walls span ${formatLength(span, units, 1)}.` : undefined}
        digits={width < 10 ? 2 : 1}
        value={width}
        min={0.5}
        onChange={(metres) => editShownFloor((floor) => scalePicture(floor, underlay, metres / width))}
      />
      <NumberField
        label="Turn (°)"
        value={underlay.rotationDeg}
        min={-360}
        max={360}
        onChange={(degrees) => editShownFloor(changePicture((now) => rotatedTo(now, degrees)))}
      />
      <label className="field">
        Opacity
        <input
          type="range"
          className="slider"
          min={0}
          max={1}
          step={0.05}
          value={underlay.opacity}
          onChange={(event) => fade(event.target.valueAsNumber)}
          onPointerUp={commitGesture}
          onKeyUp={commitGesture}
          onBlur={commitGesture}
        />
      </label>
      <CheckField
        label="Locked"
        hint={underlay.locked ? undefined : 'Drag the picture to move it.'}
        value={underlay.locked}
        onChange={(locked) => editShownFloor(changePicture((now) => ({ ...now, locked })))}
      />
    </>
  );
}
