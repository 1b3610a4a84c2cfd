import { type PointerEvent, type ReactElement, useRef, useState } from 'react';
import { snapped, type TouchUp, wallsUnder } from '../../formats/pictures/touch-ups';
import { centreOf, growBox, heightOf, widthOf } from '../../geometry/box';
import { endsOf, lengthOf, pointAlong, type Segment, segmentBetween } from '../../geometry/segment';
import { clamp, lerp, minus, plus, type Vec } from '../../geometry/vec';
import { DEFAULT_MATERIAL, DOOR } from '../../plan/catalogues/materials';
import type { MaterialSegment } from '../../plan/plan';
import { shownPixels, type Underlay } from '../../plan/underlay';
import { pathOf } from './svg-path';

export const WALL_KINDS = [
  { material: 'brick', label: 'Thick wall', colour: '#c92a2a', width: 5 },
  { material: DEFAULT_MATERIAL, label: 'Thin wall', colour: '#5f3dc4', width: 3 },
  { material: DOOR, label: 'Door', colour: '#2b9e44', width: 4 },
  { material: 'glass', label: 'Window', colour: '#15aabf', width: 4 },
];

export type TraceTool = 'move' | 'rub' | 'add' | 'measure';

const REACH_PX = 8;
const MOST_ZOOM = 30;

interface Props {
  underlay: Underlay;
  walls: MaterialSegment[];
  /** Those that the scale rests on. */
  doors: Segment[];
  tool: TraceTool;
  material: string;
  measured?: { line: Segment; label: string };
  onMeasure: (line: Segment) => void;
  onTouchUp: (touchUp: TouchUp) => void;
}

interface Stroke {
  tool: TraceTool;
  from: Vec;
  to: Vec;
  rubbed: Segment[];
}

const lineOf = ({ tool, from, to }: Stroke): Segment | undefined =>
  tool === 'add' || tool === 'measure' ? segmentBetween(from, to) : undefined;

/** The picture with walls over it, in the picture's pixels. */
export function TraceView(props: Props): ReactElement {
  const { underlay, walls, doors, tool, material, measured, onMeasure, onTouchUp } = props;
  const svg = useRef<SVGSVGElement>(null);
  const picture = shownPixels(underlay);
  // With room for the line that shows the width.
  const shown = growBox(picture, 0.08 * heightOf(picture));
  const whole = { middle: centreOf(shown), zoom: 1 };
  const [{ middle, zoom }, setCamera] = useState(whole);
  const [stroke, setStroke] = useState<Stroke>();
  if (stroke && stroke.tool !== tool && stroke.tool !== 'move') setStroke(undefined);
  const [width, height] = [widthOf(shown) / zoom, heightOf(shown) / zoom];
  const toPicture = (): DOMMatrix | undefined => svg.current?.getScreenCTM()?.inverse();
  const reach = (): number => REACH_PX * (toPicture()?.a ?? 1);
  const placeOf = (event: { clientX: number; clientY: number }): Vec => {
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(toPicture());
    return { x, y };
  };
  const zoomBy = (factor: number, about = middle): void => {
    const next = clamp(zoom * factor, 1, MOST_ZOOM);
    setCamera(next === 1 ? whole : { zoom: next, middle: lerp(about, middle, zoom / next) });
  };
  const press = (event: PointerEvent): void => {
    event.currentTarget.setPointerCapture(event.pointerId);
    const used = event.button === 0 ? tool : 'move';
    // The second click of a line.
    if (stroke?.tool === used) return;
    const from = used === 'add' ? snapped(placeOf(event), walls, reach()) : placeOf(event);
    const rubbed = used === 'rub' ? wallsUnder(segmentBetween(from, from), walls, reach()) : [];
    setStroke({ tool: used, from, to: from, rubbed });
  };
  const extended = (now: Stroke, p: Vec): Stroke => {
    if (now.tool !== 'rub')
      return { ...now, to: snapped(p, now.tool === 'add' ? walls : [], reach(), now.from) };
    const met = wallsUnder(segmentBetween(now.to, p), walls, reach());
    return { ...now, to: p, rubbed: [...new Set([...now.rubbed, ...met])] };
  };
  const move = (event: PointerEvent): void => {
    if (stroke?.tool === 'move')
      setCamera({ zoom, middle: plus(middle, minus(stroke.from, placeOf(event))) });
    else if (stroke) setStroke(extended(stroke, placeOf(event)));
  };
  const release = (event: PointerEvent): void => {
    if (!stroke) return;
    // A tap has no move before it.
    const done = extended(stroke, placeOf(event));
    const drawn = lineOf(done);
    if (drawn && lengthOf(drawn) < reach()) return;
    if (drawn && done.tool === 'add') onTouchUp({ added: { ...drawn, material } });
    else if (drawn) onMeasure(drawn);
    else if (done.rubbed.length > 0) onTouchUp({ rubbed: done.rubbed });
    setStroke(undefined);
  };
  const line = (stroke && lineOf(stroke)) ?? measured?.line;
  return (
    <div className="trace-view">
      <svg
        ref={svg}
        role="img"
        aria-label="The picture, with the walls found"
        data-tool={tool}
        viewBox={`${middle.x - width / 2} ${middle.y - height / 2} ${width} ${height}`}
        onPointerDown={press}
        onPointerMove={move}
        onPointerUp={release}
        onPointerCancel={() => setStroke(undefined)}
        onWheel={(event) => zoomBy(Math.exp(-clamp(event.deltaY, -100, 100) / 400), placeOf(event))}
      >
        <image
          href={underlay.dataUrl}
          width={underlay.widthPx}
          height={underlay.heightPx}
          preserveAspectRatio="none"
          opacity={walls.length > 0 ? 0.55 : 1}
        />
        {doors.map((door) => {
          const { x, y } = pointAlong(door, 0.5);
          return (
            <circle key={`${x} ${y}`} cx={x} cy={y} r={0.7 * lengthOf(door)} fill="#ffd43b" opacity={0.55} />
          );
        })}
        {WALL_KINDS.map((kind) => (
          <path
            key={kind.material}
            d={pathOf(
              walls.filter((wall) => wall.material === kind.material && !stroke?.rubbed.includes(wall)),
            )}
            stroke={kind.colour}
            strokeWidth={kind.width}
          />
        ))}
        {line && (
          <g stroke="#f76707" strokeLinecap="round">
            <path d={pathOf([line])} strokeWidth={2} />
            <path d={pathOf(endsOf(line).map((end) => segmentBetween(end, end)))} strokeWidth={9} />
          </g>
        )}
        {measured && line === measured.line && (
          <text
            {...pointAlong(line, 0.5)}
            className="trace-label"
            fontSize={Math.max(width / 48, height / 26)}
          >
            {measured.label}
          </text>
        )}
      </svg>
      <div className="row trace-zoom">
        <button
          type="button"
          className="button"
          aria-label="Zoom out of the picture"
          onClick={() => zoomBy(1 / 1.6)}
        >
          −
        </button>
        <button
          type="button"
          className="button"
          aria-label="Zoom into the picture"
          onClick={() => zoomBy(1.6)}
        >
          +
        </button>
      </div>
    </div>
  );
}
