import { useWording } from '../use-screen';
import './trace.css';
import { Eraser, MousePointerClick, PenLine, Ruler, Undo2 } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import { floorChecksOf, WORDS_UNREAD } from '../../formats/pictures/sheet-import';
import { lengthOf } from '../../geometry/segment';
import { DEFAULT_MATERIAL } from '../../plan/catalogues/materials';
import type { MaterialSegment } from '../../plan/plan';
import type { Underlay } from '../../plan/underlay';
import { formatLength } from '../../plan/units';
import { SelectField } from '../kit/fields';
import { useUnits } from '../kit/LengthField';
import { CheckList } from './Checks';
import { FloorFound } from './FloorFound';
import { FloorsChoice } from './FloorsChoice';
import { WALL_KINDS } from './SheetMarks';
import { TraceScale, widthYardstick, type Yardstick } from './TraceScale';
import { type TraceTool, TraceView } from './TraceView';
import { useUndoKey } from './use-undo-key';
import type { WallFinder } from './use-wall-finder';

const TOOLS = [
  ['move', 'Floor', MousePointerClick, 'Click to add or remove. Drag to move.'],
  ['rub', 'Rub out', Eraser, 'Click or drag over what is no wall.'],
  ['add', 'Add a wall', PenLine, 'Drag along what is missing.'],
  ['measure', 'Mark a length', Ruler, 'Click both ends of a length that you know.'],
] as const;

function Outcome({ finder }: { finder: WallFinder }): ReactElement {
  const { sheet, busy, problem, isCancelled, choose } = finder;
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
  if (problem || sheet.walls.length === 0)
    return (
      <p className="callout bad" role="alert">
        {problem
          ? `Could not look for walls: ${problem}`
          : 'No walls found. If this is a floor plan, correct its size, ask for more, or trace it yourself.'}
      </p>
    );
  return (
    <>
      <FloorFound sheet={sheet} metresPerPx={finder.metresPerPx} />
      <CheckList checks={[...floorChecksOf(sheet), ...(finder.lacksWords ? [WORDS_UNREAD] : [])]} />
    </>
  );
}

function WallCounts({ walls }: { walls: MaterialSegment[] }): ReactElement {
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
  maySplit?: boolean;
  /** Goes under the controls. */
  children?: ReactNode;
}

/** The walls found over their picture, with the controls that settle the scale and mend the walls. */
export function WallReview({ underlay, finder, maySplit, children }: Props): ReactElement {
  const { sheet, found, keenness, changes, splits, choose } = finder;
  const { walls } = sheet;
  const undo = changes.length > 0 ? () => choose({ changes: changes.slice(0, -1) }) : undefined;
  useUndoKey(undo);
  const [tool, setTool] = useState<TraceTool>('move');
  const [material, setMaterial] = useState(DEFAULT_MATERIAL);
  // Once it has a length it stays put, though the walls found at that scale may differ.
  const [settled, setSettled] = useState<Yardstick>();
  const yardstick = settled ?? widthYardstick(underlay, walls);
  const setLength = (metres: number): void => {
    if (yardstick.of !== 'picture') setSettled(yardstick);
    finder.add({ metresPerPx: metres / lengthOf(yardstick.line) });
  };
  const [units, worded] = [useUnits(), useWording()];
  const length = formatLength(lengthOf(yardstick.line) * finder.metresPerPx, units, 1);
  return (
    <div className="trace">
      <div className="stack">
        <div className="row wrap trace-tools">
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
            aria-label="Undo the last change"
            disabled={!undo}
            onClick={undo}
          >
            <Undo2 size={15} aria-hidden />
          </button>
          <span className="hint trace-hint">{worded(TOOLS.find(([each]) => each === tool)?.[3] ?? '')}</span>
        </div>
        <TraceView
          {...{ underlay, sheet, found, tool, material }}
          namesFloors={Boolean(maySplit && splits)}
          measured={
            finder.busy && !settled
              ? undefined
              : { line: yardstick.line, label: finder.isScaled ? length : `${length}?` }
          }
          onMeasure={(line) => setSettled({ line, of: 'line' })}
          onChange={finder.add}
        />
      </div>
      <div className="stack trace-side">
        <h3>1. Check the floor</h3>
        <div className="stack trace-outcome">
          <Outcome finder={finder} />
        </div>
        {maySplit && (
          <FloorsChoice floors={sheet.floors} value={splits} onChange={(on) => choose({ splits: on })} />
        )}
        <h3>2. Check the size</h3>
        <TraceScale finder={finder} yardstick={yardstick} onLength={setLength} />
        <h3>3. Check the walls</h3>
        {walls.length > 0 && <WallCounts walls={walls} />}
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
        {children}
      </div>
    </div>
  );
}
