import { type PointerEvent, type ReactElement, useMemo, useState } from 'react';
import { DRAWING_UNITS } from '../../formats/dxf/drawing-units';
import type { DxfFloors } from '../../formats/dxf/import-floors';
import { type Box, boxAround, growBox, longerSide } from '../../geometry/box';
import { rectangleBetween } from '../../geometry/polygon';
import { distance, type Vec } from '../../geometry/vec';
import type { LayerPreview } from '../../library/sessions/importer';
import { paintWalls } from '../../paint/building/walls';
import { LIGHT } from '../../paint/palette';
import { type Pen, stroke, traceLine, tracePolygon } from '../../paint/surface';
import { blankPlan } from '../../plan/plan';
import { type Camera, fitted, toPlan } from '../../scene/camera';
import { SheetCanvas } from '../kit/SheetCanvas';
import { checksFor } from './Checks';

const SIZE = { widthPx: 600, heightPx: 400 };
const MARGINS = { left: 10, right: 10, top: 10, bottom: 10 };
const MOST_WALLS_SHOWN = 8000;

const pointsOf = ({ lines }: LayerPreview): Vec[] =>
  Array.from({ length: lines.length / 2 }, (_, i) => ({ x: lines[2 * i], y: lines[2 * i + 1] }));

function paintLayers(pen: Pen, camera: Camera, layers: LayerPreview[]): void {
  for (const points of layers.map(pointsOf)) {
    pen.beginPath();
    for (let i = 0; i < points.length; i += 2)
      traceLine({ pen, camera, palette: LIGHT }, points[i], points[i + 1]);
    stroke(pen, '#b0b0ba', 0.8);
  }
}

/** The walls are in metres from the corner of what was taken, so they need a camera of their own. */
function paintResult(pen: Pen, camera: Camera, result: DxfFloors): void {
  const { box, choices, split } = result;
  const { walls } = split ?? result;
  const scale = DRAWING_UNITS[choices.unit].metres;
  const inMetres = {
    ...camera,
    pxPerMetre: camera.pxPerMetre / scale,
    left: (camera.left - box.minX) * scale,
    top: (camera.top - box.minY) * scale,
  };
  const stride = Math.ceil(walls.length / MOST_WALLS_SHOWN);
  paintWalls(
    { pen, camera: inMetres, palette: LIGHT },
    { ...blankPlan(), walls: walls.filter((_, i) => i % stride === 0).map((wall) => ({ ...wall, id: '' })) },
  );
  if (split?.kind !== 'side') return;
  pen.font = '600 12px sans-serif';
  pen.fillStyle = LIGHT.accent;
  for (const { name, box: part } of split.parts)
    pen.fillText(
      name,
      (part.minX - camera.left) * camera.pxPerMetre,
      (part.minY - camera.top) * camera.pxPerMetre - 8,
    );
}

interface Props {
  layers: LayerPreview[];
  result?: DxfFloors;
  onCrop: (box: Box) => void;
}

/** The drawing in grey, with the walls that it gives on top. Dragging marks a crop box. */
export function DxfPreview({ layers, result, onCrop }: Props): ReactElement {
  const [drag, setDrag] = useState<{ from: Vec; to: Vec } | null>(null);
  const camera = useMemo(() => {
    // A doubt about what was left out can only be judged with that in view.
    const doubtsCrop = checksFor(result, 'crop').length > 0;
    const framed = layers.filter(({ name }) => !result || result.choices.layers.has(name));
    const taken = doubtsCrop ? undefined : result?.box;
    const box = taken ?? boxAround(framed.flatMap(pointsOf)) ?? { minX: 0, minY: 0, maxX: 1, maxY: 1 };
    return fitted(SIZE, growBox(box, 0.06 * longerSide(box)), MARGINS);
  }, [layers, result]);
  const sheet = useMemo(() => {
    const paint = (pen: Pen): void => {
      paintLayers(pen, camera, layers);
      if (result) paintResult(pen, camera, result);
    };
    return { width: SIZE.widthPx, height: SIZE.heightPx, paint };
  }, [camera, layers, result]);
  const paintDrag = (pen: Pen): void => {
    pen.beginPath();
    if (drag) tracePolygon({ pen, camera, palette: LIGHT }, rectangleBetween(drag.from, drag.to));
    stroke(pen, LIGHT.accent, 1.5, [5, 3]);
  };
  const placeOf = ({ currentTarget, clientX, clientY }: PointerEvent): Vec => {
    const { left, top, width } = currentTarget.getBoundingClientRect();
    return toPlan(camera, {
      x: ((clientX - left) * SIZE.widthPx) / width,
      y: ((clientY - top) * SIZE.widthPx) / width,
    });
  };
  const finish = (): void => {
    const box =
      drag && distance(drag.from, drag.to) * camera.pxPerMetre > 10 && boxAround([drag.from, drag.to]);
    setDrag(null);
    if (box) onCrop(box);
  };
  return (
    <div
      className="dxf-preview"
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        setDrag({ from: placeOf(event), to: placeOf(event) });
      }}
      onPointerMove={(event) => drag && setDrag({ ...drag, to: placeOf(event) })}
      onPointerUp={finish}
    >
      <SheetCanvas sheet={sheet} className="chart" label="Preview of the drawing and the walls found in it" />
      <SheetCanvas sheet={{ ...sheet, paint: paintDrag }} className="chart" />
    </div>
  );
}
