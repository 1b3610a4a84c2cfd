import { type KeyboardEvent, type PointerEvent, type ReactElement, useState } from 'react';
import { type Box, boxAround, growBox, heightOf, widthOf } from '../../geometry/box';
import { clamp, type Vec } from '../../geometry/vec';
import type { Underlay } from '../../plan/underlay';
import { isConvex, type Quad } from '../../trace/perspective';

const NAMES = ['Top left', 'Top right', 'Bottom right', 'Bottom left'];
const KEYS: Record<string, Vec> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

interface Props {
  picture: Underlay;
  corners: Quad | null;
  onDone: (corners: Quad | null) => void;
}

/** Four corners to drag on to what is a rectangle on the paper. */
export function CornerView({ picture, corners: given, onDone }: Props): ReactElement {
  const { widthPx: width, heightPx: height } = picture;
  const [corners, setCorners] = useState(
    given ??
      ([
        [0.15, 0.15],
        [0.85, 0.15],
        [0.85, 0.85],
        [0.15, 0.85],
      ].map(([x, y]) => ({ x: x * width, y: y * height })) as Quad),
  );
  const unit = Math.max(width, height) / 100;
  // Found corners may lie beyond the picture's edge, and must still be in reach.
  const reach = boxAround([{ x: 0, y: 0 }, { x: width, y: height }, ...(given ?? [])]) as Box;
  const shown = growBox(reach, 3 * unit);
  const place = (index: number, { x, y }: Vec): void => {
    const next = corners.with(index, {
      x: clamp(x, reach.minX, reach.maxX),
      y: clamp(y, reach.minY, reach.maxY),
    }) as Quad;
    if (isConvex(next)) setCorners(next);
  };
  const drag = (
    index: number,
    { currentTarget, pointerId, clientX, clientY }: PointerEvent<SVGCircleElement>,
  ): void => {
    if (currentTarget.hasPointerCapture(pointerId))
      place(index, new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()?.inverse()));
  };
  const nudge = (index: number, event: KeyboardEvent): void => {
    const way = KEYS[event.key];
    if (!way) return;
    event.preventDefault();
    place(index, { x: corners[index].x + 0.3 * unit * way.x, y: corners[index].y + 0.3 * unit * way.y });
  };
  return (
    <>
      <p>
        Drag the corners on to four that make a rectangle on the paper: of the sheet, or of the outer walls.
      </p>
      <div className="trace-view">
        <svg
          viewBox={`${shown.minX} ${shown.minY} ${widthOf(shown)} ${heightOf(shown)}`}
          aria-label="The picture, with four corners"
        >
          <image href={picture.dataUrl} width={width} height={height} preserveAspectRatio="none" />
          <path
            d={`M${corners.map(({ x, y }) => `${x} ${y}`).join('L')}Z`}
            fill="none"
            stroke="#f76707"
            strokeWidth={2}
          />
          {corners.map(({ x, y }, index) => (
            // biome-ignore lint/a11y/useSemanticElements: a button cannot stand in an SVG
            <circle
              key={NAMES[index]}
              className="trace-corner"
              role="button"
              tabIndex={0}
              aria-label={`${NAMES[index]} corner`}
              cx={x}
              cy={y}
              r={2.5 * unit}
              onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
              onPointerMove={(event) => drag(index, event)}
              onKeyDown={(event) => nudge(index, event)}
            />
          ))}
        </svg>
      </div>
      <div className="row import-footer">
        <span className="grow" />
        <button type="button" className="button" onClick={() => onDone(null)}>
          Leave it as it was taken
        </button>
        <button type="button" className="button primary" onClick={() => onDone(corners)}>
          Straighten
        </button>
      </div>
    </>
  );
}
