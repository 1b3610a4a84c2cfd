import { type PointerEvent, type ReactElement, useState } from 'react';
import type { SketchWalls } from '../../formats/vector/import-sketch';
import { type Box, boxAround, growBox, heightOf, longerSide, widthOf } from '../../geometry/box';
import type { Segment } from '../../geometry/segment';
import type { Vec } from '../../geometry/vec';
import { LIGHT } from '../../paint/palette';
import { shownPixels, type Underlay } from '../../plan/underlay';
import type { FloorPick } from '../../trace/floor/picks';
import { holdsFloorAt } from '../../trace/floor/shape';
import { FloorMarks } from './FloorMarks';
import { pathOf } from './svg-path';

const MOST_SHOWN = 20_000;

interface Props {
  underlay: Underlay;
  result?: SketchWalls;
  /** The lines of the group under the pointer. */
  pointedAt?: Segment[];
  namesFloors: boolean;
  onCrop: (box: Box) => void;
  onPick: (pick: FloorPick) => void;
}

/** The page, faded, with its floor and walls on top. Dragging marks a crop box, and a click adds or removes floor. */
export function VectorPreview({
  underlay,
  result,
  pointedAt,
  namesFloors,
  onCrop,
  onPick,
}: Props): ReactElement {
  const [drag, setDrag] = useState<Vec[]>([]);
  const taken = result?.box ?? shownPixels(underlay);
  const view = growBox(taken, 0.1 * longerSide(taken));
  const marked = boxAround(drag);
  const placeOf = ({ currentTarget, clientX, clientY }: PointerEvent<SVGSVGElement>): Vec => {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()?.inverse());
    return { x, y };
  };
  return (
    <svg
      className="dxf-preview vector-preview"
      role="img"
      aria-label="Preview of the page and the walls found in it"
      viewBox={`${view.minX} ${view.minY} ${widthOf(view)} ${heightOf(view)}`}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        setDrag([placeOf(event)]);
      }}
      onPointerMove={(event) => drag.length > 0 && setDrag([drag[0], placeOf(event)])}
      onPointerUp={() => {
        setDrag([]);
        if (!marked) return;
        const [at, slack] = [drag[0], widthOf(view) / 60];
        if (Math.min(widthOf(marked), heightOf(marked)) > slack) onCrop(marked);
        else if (result && longerSide(marked) <= slack)
          onPick({ ...at, isFloor: !holdsFloorAt(result.sheet, at) });
      }}
    >
      <image href={underlay.dataUrl} width={underlay.widthPx} height={underlay.heightPx} opacity={0.35} />
      {result && (
        <FloorMarks
          sheet={result.sheet}
          namesFloors={namesFloors}
          fontSize={Math.max(widthOf(view) / 55, heightOf(view) / 34)}
        >
          <path d={pathOf(result.sheet.walls, MOST_SHOWN)} stroke={LIGHT.accent} strokeWidth={2.5} />
        </FloorMarks>
      )}
      {pointedAt && <path d={pathOf(pointedAt, MOST_SHOWN)} stroke="#e8590c" strokeWidth={1.5} />}
      {marked && (
        <rect
          x={marked.minX}
          y={marked.minY}
          width={widthOf(marked)}
          height={heightOf(marked)}
          stroke={LIGHT.accent}
          strokeDasharray="5 3"
        />
      )}
    </svg>
  );
}
