import './trace.css';
import { Eraser, Hand, PenLine, Ruler, Undo2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { endOf, lengthOf, segmentBetween, startOf } from '../../geometry/segment';
import { DEFAULT_MATERIAL } from '../../plan/catalogues/materials';
import type { MaterialSegment } from '../../plan/plan';
import { pixelToPlan, type Underlay } from '../../plan/underlay';
import { formatLength } from '../../plan/units';
import { SelectField } from '../kit/fields';
import { useUnits } from '../kit/LengthField';
import { TraceScale, widthYardstick, type Yardstick } from './TraceScale';
import { type TraceTool, TraceView, WALL_KINDS } from './TraceView';
import type { WallFinder } from './use-wall-finder';

const TOOLS = [
  ['move', 'Move', Hand, 'Drag to move, and scroll to zoom.'],
  ['rub', 'Rub out', Eraser, 'Click or drag over what is no wall.'],
  ['add', 'Add', PenLine, 'Drag along what is missing.'],
  ['measure', 'Mark a length', Ruler, 'Click both ends of a length that you know.'],
] as const;

/** From the picture's pixels to the plan. */
export const wallsOn = (underlay: Underlay, walls: MaterialSegment[]): MaterialSegment[] =>
  walls.map((wall) => ({
    ...wall,
    ...segmentBetween(pixelToPlan(underlay, startOf(wall)), pixelToPlan(underlay, endOf(wall))),
  }));

function Outcome({ finder }: { finder: WallFinder }): ReactElement {
  const { walls, busy, problem, isCancelled, choose } = finder;
  if (busy || isCancelled)
    return (
      <div className="row">
        <span role="status">{busy ? busy.doing : 'Stopped.'}</span>
        {busy && <progress className="grow" aria-label={busy.doing} value={busy.progress} />}
        <button type="button" className="button" onClick={() => choose({ isCancelled: !isCancelled })}>
          {busy ? 'Cancel' : 'Find walls'}
        </button>
      </div>
    );
  if (problem || walls.length === 0)
    return (
      <p className="callout bad" role="alert">
        {problem
          ? `Could not look for walls: ${problem}`
          : 'No walls found. If this is a floor plan, correct its size, ask for more, or trace it yourself.'}
      </p>
    );
  return (
    <ul className="trace-legend" data-testid="walls-found">
      {WALL_KINDS.map(({ material, label, colour, width }) => (
        <li key={material} className="row">
          <span style={{ background: colour, height: width, width: 18 }} />
          {label}s: {walls.filter((wall) => wall.material === material).length}
        </li>
      ))}
    </ul>
  );
}

interface Props {
  underlay: Underlay;
  finder: WallFinder;
}

/** The walls found over their picture, with the controls that settle the scale and mend the walls. */
export function WallReview({ underlay, finder }: Props): ReactElement {
  const { walls, guess, keenness, touchUps, choose } = finder;
  const [tool, setTool] = useState<TraceTool>('move');
  const [material, setMaterial] = useState(DEFAULT_MATERIAL);
  // Once it has a length it stays put, though the walls found at that scale may differ.
  const [settled, setSettled] = useState<Yardstick>();
  const yardstick = settled ?? widthYardstick(underlay, walls);
  const setLength = (metres: number): void => {
    if (yardstick.of !== 'picture') setSettled(yardstick);
    choose({ metresPerPx: metres / lengthOf(yardstick.line) });
  };
  const units = useUnits();
  const length = formatLength(lengthOf(yardstick.line) * finder.metresPerPx, units, 1);
  return (
    <div className="trace">
      <div className="stack">
        <div className="row wrap">
          {TOOLS.map(([each, label, Icon]) => (
            <button
              key={each}
              type="button"
              className="button"
              aria-pressed={tool === each}
              onClick={() => setTool(each)}
            >
              <Icon size={15} aria-hidden /> {label}
            </button>
          ))}
          <button
            type="button"
            className="button quiet icon"
            aria-label="Undo the last touch-up"
            disabled={touchUps.length === 0}
            onClick={() => choose({ touchUps: touchUps.slice(0, -1) })}
          >
            <Undo2 size={15} aria-hidden />
          </button>
          <span className="hint">{TOOLS.find(([each]) => each === tool)?.[3]}</span>
        </div>
        <TraceView
          {...{ underlay, walls, tool, material }}
          measured={
            finder.busy && !settled
              ? undefined
              : { line: yardstick.line, label: finder.isScaled ? length : `${length}?` }
          }
          doors={guess?.doors ?? []}
          onMeasure={(line) => setSettled({ line, of: 'line' })}
          onTouchUp={(touchUp) => choose({ touchUps: [...touchUps, touchUp] })}
        />
      </div>
      <div className="stack trace-side">
        <h3>1. Check the size</h3>
        <TraceScale finder={finder} yardstick={yardstick} onLength={setLength} />
        <h3>2. Check the walls</h3>
        <Outcome finder={finder} />
        <label className="row">
          Fewer
          <input
            type="range"
            className="slider grow"
            aria-label="Fewer or more walls"
            min={0}
            max={1}
            step={0.1}
            value={keenness}
            onChange={(event) => choose({ keenness: event.target.valueAsNumber })}
          />
          More
        </label>
        {tool === 'add' && (
          <SelectField
            label="What to add"
            value={material}
            options={WALL_KINDS.map((kind) => [kind.material, kind.label])}
            onChange={setMaterial}
          />
        )}
      </div>
    </div>
  );
}
