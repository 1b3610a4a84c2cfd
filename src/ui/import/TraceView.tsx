import { type PointerEvent, type ReactElement, useLayoutEffect, useRef, useState } from 'react';
import type { FoundScale } from '../../formats/pictures/picture-reader';
import type { Sheet } from '../../formats/pictures/sheet';
import { snapped, type TouchUp, wallsUnder } from '../../formats/pictures/touch-ups';
import { type Box, centreOf, growBox, heightOf, widthOf } from '../../geometry/box';
import {
  boxOfSegments,
  endsOf,
  lengthOf,
  pointAlong,
  type Segment,
  segmentBetween,
} from '../../geometry/segment';
import { clamp, distance, lerp, minus, plus, type Vec } from '../../geometry/vec';
import { shownPixels, type Underlay } from '../../plan/underlay';
import type { FloorPick } from '../../trace/floor/picks';
import { holdsFloorAt } from '../../trace/floor/shape';
import { Pinch, type PinchStep } from '../canvas/pinch';
import { SheetMarks } from './SheetMarks';
import { pathOf } from './svg-path';

export type TraceTool = 'move' | 'rub' | 'add' | 'measure';

const REACH_PX = 8;
const MOST_ZOOM = 30;
/** A small building on a large sheet is shown at this share of the view, which leaves room for a part that was missed. */
const FRAMED_SHARE = 0.65;
const WORTH_FRAMING = 1.2;

interface Props {
  underlay: Underlay;
  sheet: Sheet;
  found?: FoundScale;
  namesFloors: boolean;
  tool: TraceTool;
  material: string;
  measured?: { line: Segment; label: string };
  onMeasure: (line: Segment) => void;
  onChange: (change: TouchUp | FloorPick) => void;
}

interface Stroke {
  tool: TraceTool;
  from: Vec;
  to: Vec;
  rubbed: Segment[];
}

const pxOf = ({ clientX, clientY }: PointerEvent): Vec => ({ x: clientX, y: clientY });

const lineOf = ({ tool, from, to }: Stroke): Segment | undefined =>
  tool === 'add' || tool === 'measure' ? segmentBetween(from, to) : undefined;

/** The picture with walls over it, in the picture's pixels. */
export function TraceView(props: Props): ReactElement {
  const { underlay, sheet, found, namesFloors, tool, material, measured, onMeasure, onChange } = props;
  const { walls } = sheet;
  const pressedAt = useRef<Vec>({ x: 0, y: 0 });
  const svg = useRef<SVGSVGElement>(null);
  const picture = shownPixels(underlay);
  // With room for the line that shows the width.
  const shown = growBox(picture, 0.08 * heightOf(picture));
  const whole = { middle: centreOf(shown), zoom: 1 };
  const [{ middle, zoom }, setCamera] = useState(whole);
  // Only once, so that the picture holds still under later clicks.
  const isFramed = useRef(false);
  useLayoutEffect(() => {
    if (isFramed.current || walls.length === 0) return;
    const [building, view] = [boxOfSegments(walls), svg.current?.getBoundingClientRect()];
    if (!building || !view?.width) return;
    isFramed.current = true;
    const fitOf = (box: Box): number => Math.min(view.width / widthOf(box), view.height / heightOf(box));
    const closer = (FRAMED_SHARE * fitOf(building)) / fitOf(shown);
    if (zoom === 1 && closer > WORTH_FRAMING)
      setCamera({ middle: centreOf(building), zoom: Math.min(closer, MOST_ZOOM) });
  });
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
  const [pinch] = useState(() => new Pinch());
  const followPinch = ({ by, factor, about }: PinchStep): void => {
    const [unit, at] = [toPicture()?.a ?? 1, placeOf({ clientX: about.x, clientY: about.y })];
    setCamera((now) => {
      const next = clamp(now.zoom * factor, 1, MOST_ZOOM);
      return {
        zoom: next,
        middle: minus(lerp(at, now.middle, now.zoom / next), { x: by.x * unit, y: by.y * unit }),
      };
    });
  };
  const press = (event: PointerEvent): void => {
    event.currentTarget.setPointerCapture(event.pointerId);
    if (event.pointerType === 'touch') pinch.down(event.pointerId, pxOf(event));
    if (pinch.isActive) {
      setStroke(undefined);
      return;
    }
    pressedAt.current = { x: event.clientX, y: event.clientY };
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
    const step = pinch.move(event.pointerId, pxOf(event));
    if (step) followPinch(step);
    if (stroke?.tool === 'move')
      setCamera({ zoom, middle: plus(middle, minus(stroke.from, placeOf(event))) });
    else if (stroke) setStroke(extended(stroke, placeOf(event)));
  };
  const release = (event: PointerEvent): void => {
    pinch.up(event.pointerId);
    if (!stroke) return;
    // A tap has no move before it.
    const done = extended(stroke, placeOf(event));
    const drawn = lineOf(done);
    if (drawn && lengthOf(drawn) < reach()) return;
    if (drawn && done.tool === 'add') onChange({ added: { ...drawn, material } });
    else if (drawn) onMeasure(drawn);
    else if (done.rubbed.length > 0) onChange({ rubbed: done.rubbed });
    else if (
      tool === 'move' &&
      event.button === 0 &&
      distance(pressedAt.current, { x: event.clientX, y: event.clientY }) < REACH_PX / 2
    )
      onChange({ ...done.from, isFloor: !holdsFloorAt(sheet, done.from) });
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
        onPointerCancel={({ pointerId }) => {
          pinch.up(pointerId);
          setStroke(undefined);
        }}
        onWheel={(event) => zoomBy(Math.exp(-clamp(event.deltaY, -100, 100) / 400), placeOf(event))}
      >
        <image
          href={underlay.dataUrl}
          width={underlay.widthPx}
          height={underlay.heightPx}
          preserveAspectRatio="none"
          opacity={walls.length > 0 ? 0.7 : 1}
        />
        <SheetMarks
          {...{ sheet, found, namesFloors }}
          hidden={stroke?.rubbed}
          fontSize={Math.max(width / 62, height / 40)}
        />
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
            dy="-0.8em"
            fontSize={Math.max(width / 56, height / 34)}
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
