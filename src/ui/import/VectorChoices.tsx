import { FloorFound } from './FloorFound';
import './vector.css';
import { type ReactElement, type ReactNode, useEffect, useMemo, useState } from 'react';
import { currentPlan } from '../../editor/document/document';
import { WorkerLink } from '../../editor/workers/worker-link';
import { scaleSourceText } from '../../formats/pictures/scale-words';
import { importedSheet } from '../../formats/pictures/sheet-import';
import type { rankGroups, Scale } from '../../formats/vector/choose';
import { LEAST_BUILDING, type SketchChoices, type SketchWalls } from '../../formats/vector/import-sketch';
import type { Sketch } from '../../formats/vector/sketch';
import { growBox, heightOf, longerSide, widthOf } from '../../geometry/box';
import type { Sketches } from '../../library/sessions/sketches';
import { DEFAULT_MATERIAL, knownMaterials } from '../../plan/catalogues/materials';
import { croppedTo, type Underlay, withKnownScale } from '../../plan/underlay';
import { formatLength } from '../../plan/units';
import { LengthField, useUnits } from '../kit/LengthField';
import { useAsync } from '../use-async';
import { FloorsChoice } from './FloorsChoice';
import { ImportFooter, ImportReport, useDestination } from './ImportFooter';
import { useUndoKey } from './use-undo-key';
import { VectorPreview } from './VectorPreview';

export type Ranked = Sketch & ReturnType<typeof rankGroups>;

const MOST_GROUPS_LISTED = 100;
const GUESSED_FROM: Partial<Record<Scale['from'], string>> = {
  doors: 'a guess from its door gaps',
  walls: 'a rough guess from the thickness of its walls',
  nothing: 'a mere guess',
};

const guessOf = ({ from, vote }: Scale): string | undefined =>
  vote && !vote.isSure ? `a guess from ${scaleSourceText(vote)}` : GUESSED_FROM[from];

/** The page at the walls' scale and origin, cut to their surroundings. */
function placed(underlay: Underlay, { box, scale, doubtsStated }: SketchWalls): Underlay {
  const { metresPerPx } = scale;
  const page = guessOf(scale) || doubtsStated ? underlay : withKnownScale(underlay);
  const around = growBox(box, 0.1 * longerSide(box));
  const inPlan = (x: number, y: number): { x: number; y: number } => ({
    x: (x - box.minX) * metresPerPx,
    y: (y - box.minY) * metresPerPx,
  });
  return croppedTo({ ...page, metresPerPx, ...inPlan(0, 0) }, [
    inPlan(around.minX, around.minY),
    inPlan(around.maxX, around.maxY),
  ]);
}

interface ScaleProps {
  result: SketchWalls;
  ratio?: number;
  change: (change: Partial<SketchChoices>) => void;
}

function ScaleChoice({
  result: { box, scale, doubtsStated, sheet },
  ratio,
  change,
}: ScaleProps): ReactElement {
  const units = useUnits();
  const sides = [widthOf(box), heightOf(box)];
  const size = (
    <strong>{sides.map((side) => formatLength(side * scale.metresPerPx, units, 1)).join(' × ')}</strong>
  );
  const guess = guessOf(scale);
  const whole = sheet.floors ? 'whole drawing' : 'building';
  return (
    <>
      <p className={`callout ${guess || doubtsStated ? 'bad' : ''}`} data-testid="building-size">
        {guess ? (
          <>
            <strong>Check:</strong> the {whole} is about {size}, {guess}. Enter its true width or depth.
          </>
        ) : (
          <>
            The {whole} is {size}
            {scale.vote && `, from ${scaleSourceText(scale.vote)}`}
            {scale.from === 'page' && `, at the page's 1:${ratio}`}.
            {doubtsStated && ' Its doors or walls then have an odd size: was the page resized?'}
          </>
        )}
      </p>
      {['Width', 'Depth'].map((label, i) => (
        <LengthField
          key={label}
          label={label}
          value={Number((sides[i] * scale.metresPerPx).toFixed(2))}
          min={LEAST_BUILDING}
          max={2000}
          onChange={(metres) => sides[i] > 0 && change({ metresPerPx: metres / sides[i] })}
        />
      ))}
    </>
  );
}

interface Props {
  name: string;
  underlay: Underlay;
  sketch: Ranked;
  skipped: string[];
  pageField: ReactNode;
  asPicture: ReactNode;
}

/** Which of a page's lines are walls, and at what scale. */
export function VectorChoices({
  name,
  underlay,
  sketch,
  skipped,
  pageField,
  asPicture,
}: Props): ReactElement {
  const [link] = useState(
    () =>
      new WorkerLink<Sketches>(
        () => new Worker(new URL('../../worker/sketch.worker.ts', import.meta.url), { type: 'module' }),
      ),
  );
  useEffect(() => () => link.stop(), [link]);
  const [likely] = useState(() => new Map(sketch.likely.map((index) => [index, DEFAULT_MATERIAL])));
  const [choices, setChoices] = useState<SketchChoices>({ materials: likely });
  const [pointedAt, setPointedAt] = useState<number>();
  const destination = useDestination();
  const { value, problem, pending } = useAsync<SketchWalls>(
    useMemo(
      () => () => link.call((worker) => worker.wallsOfSketch(sketch, choices)),
      [link, sketch, choices],
    ),
  );
  const result = problem ? undefined : value;
  const change = (changed: Partial<SketchChoices>): void => setChoices({ ...choices, ...changed });
  const setMaterial = (index: number, material: string | null): void => {
    const materials = new Map(choices.materials);
    if (material === null) materials.delete(index);
    else materials.set(index, material);
    change({ materials });
  };
  const unticked = sketch.groups.length - choices.materials.size;
  const [splits, setSplits] = useState(true);
  const found = useMemo(
    () => result && importedSheet(result.sheet, placed(underlay, result), { name, splits, withRooms: true }),
    [result, underlay, name, splits],
  );
  const { picks = [] } = choices;
  const undo = picks.length > 0 ? () => change({ picks: picks.slice(0, -1) }) : undefined;
  useUndoKey(undo);
  const imported = found && {
    ...found,
    skipped: [
      ...skipped,
      ...found.skipped,
      ...(unticked > 0 ? [`${unticked} × group of lines not ticked`] : []),
    ],
  };
  const leftOut = result && choices.crop === undefined ? Math.round(100 * result.leftOut) : 0;
  return (
    <>
      <div className="dxf-import">
        <div className="stack">
          <VectorPreview
            underlay={underlay}
            result={result}
            pointedAt={pointedAt === undefined ? undefined : sketch.groups[pointedAt].lines}
            namesFloors={splits}
            onCrop={(crop) => change({ crop })}
            onPick={(pick) => change({ picks: [...picks, pick] })}
          />
          {result && (
            <FloorFound sheet={result.sheet} metresPerPx={result.scale.metresPerPx}>
              {undo && (
                <button type="button" className="link" onClick={undo}>
                  Undo the last click
                </button>
              )}
            </FloorFound>
          )}
          <p className={leftOut >= 10 ? 'callout bad' : 'hint'}>
            {leftOut >= 10 && <strong>Check: </strong>}
            {leftOut > 0 &&
              `${leftOut}% of the ticked lines lie apart from the main drawing and are left out. `}
            Drag a box to take only part of the page.{' '}
            {(choices.crop || leftOut > 0) && (
              <button type="button" className="link" onClick={() => change({ crop: null })}>
                Take everything
              </button>
            )}
          </p>
          {problem && (
            <p className="callout bad" role="alert">
              {problem}
            </p>
          )}
          {pending && <progress aria-label="Reading" />}
          {imported && <ImportReport imported={imported} destination={destination} isDrawing />}
        </div>
        <div className="stack">
          {pageField}
          <FloorsChoice floors={result?.sheet.floors} value={splits} onChange={setSplits} />
          <h3>Lines that are walls</h3>
          {sketch.hasRival && choices.materials === likely && (
            <p className="callout bad">
              <strong>Check:</strong> other lines look like walls too. Point at a row to see its lines.
            </p>
          )}
          <ul
            className="layers line-groups"
            aria-label="Groups of lines"
            onPointerLeave={() => setPointedAt(undefined)}
          >
            {sketch.groups.slice(0, MOST_GROUPS_LISTED).map((group, index) => (
              <li key={group.name + group.colour} className="row" onPointerEnter={() => setPointedAt(index)}>
                <label className="check grow" title={group.colour || 'A pattern or gradient'}>
                  <input
                    type="checkbox"
                    checked={choices.materials.has(index)}
                    onChange={(event) => setMaterial(index, event.target.checked ? DEFAULT_MATERIAL : null)}
                  />
                  <i style={{ background: group.colour || 'linear-gradient(#fff, #888)' }} />
                  <span>
                    {group.name} <span className="hint">({group.lines.length})</span>
                  </span>
                </label>
                {choices.materials.has(index) && (
                  <select
                    className="input"
                    aria-label={`Material of ${group.name}`}
                    value={choices.materials.get(index)}
                    onChange={(event) => setMaterial(index, event.target.value)}
                  >
                    {knownMaterials(currentPlan()).map((material) => (
                      <option key={material}>{material}</option>
                    ))}
                  </select>
                )}
              </li>
            ))}
          </ul>
          {result && <ScaleChoice result={result} ratio={sketch.stated?.ratio} change={change} />}
          {result && (
            <LengthField
              label="Thickest wall"
              value={result.thickestWall}
              max={2}
              onChange={(thickestWall) => change({ thickestWall })}
            />
          )}
          <p className="hint">None of these? {asPicture}</p>
        </div>
      </div>
      <ImportFooter
        imported={pending || !result?.walls.length ? undefined : imported}
        destination={destination}
      />
    </>
  );
}
