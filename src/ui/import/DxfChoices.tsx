import type { ReactElement, ReactNode } from 'react';
import { currentPlan } from '../../editor/document/document';
import { DRAWING_UNITS, type DrawingUnit } from '../../formats/dxf/drawing-units';
import type { DxfFloors } from '../../formats/dxf/import-floors';
import { type ImportOptions, partsOf } from '../../formats/imported';
import { heightOf, widthOf } from '../../geometry/box';
import { boxOfSegments } from '../../geometry/segment';
import type { LayerPreview } from '../../library/sessions/importer';
import { knownMaterials } from '../../plan/catalogues/materials';
import { formatLength, LENGTH_UNITS } from '../../plan/units';
import { SelectField } from '../kit/fields';
import { LengthField, useUnits } from '../kit/LengthField';
import { Checks } from './Checks';

interface Props {
  layers: LayerPreview[];
  options: ImportOptions;
  result?: DxfFloors;
  change: (change: ImportOptions) => void;
}

function LayerList({ layers, options, result, change }: Props): ReactElement {
  const chosen = options.layers ?? result?.choices.layers ?? new Map<string, string>();
  const materials = knownMaterials(currentPlan());
  const set = (name: string, material: string | null): void => {
    const next = new Map(chosen);
    if (material === null) next.delete(name);
    else next.set(name, material);
    change({ layers: next });
  };
  return (
    <ul className="layers" aria-label="Layers">
      {layers.map(({ name, entities, likelyMaterial }) => (
        <li key={name} className="row">
          <label className="check grow" title={name}>
            <input
              type="checkbox"
              checked={chosen.has(name)}
              onChange={(event) => set(name, event.target.checked ? likelyMaterial : null)}
            />
            <span>
              {name.replace(/^.*[$|]/, '…')} <span className="hint">({entities})</span>
            </span>
          </label>
          {chosen.has(name) && (
            <select
              className="input"
              aria-label={`Material of ${name}`}
              value={chosen.get(name)}
              onChange={(event) => set(name, event.target.value)}
            >
              {materials.map((material) => (
                <option key={material}>{material}</option>
              ))}
            </select>
          )}
        </li>
      ))}
    </ul>
  );
}

export function DxfChoices({ children, ...props }: Props & { children: ReactNode }): ReactElement {
  const { options, result, change } = props;
  const units = useUnits();
  const unit = options.drawingUnit ?? result?.choices.unit ?? 'm';
  const offered = new Set<DrawingUnit>([...LENGTH_UNITS, result?.headerUnit ?? unit]);
  const stacked = result?.split && boxOfSegments(partsOf(result).flatMap(({ walls }) => walls));
  const box = stacked ?? result?.box;
  const scale = stacked || !result ? 1 : DRAWING_UNITS[result.choices.unit].metres;
  const sides = box && [widthOf(box), heightOf(box)].map((side) => formatLength(side * scale, units, 1));
  return (
    <div className="stack">
      <h3>Layers that hold walls</h3>
      <LayerList {...props} />
      <Checks imported={result} control="layers" />
      {children}
      <SelectField
        label="Drawn in"
        value={unit}
        options={[...offered].map((each) => [each, DRAWING_UNITS[each].name])}
        onChange={(value) => change({ drawingUnit: value })}
      />
      <Checks imported={result} control="unit" />
      {result && sides && (
        <p className={`callout ${result.betterUnit ? 'bad' : ''}`} data-testid="building-size">
          The building is <strong>{sides.join(' × ')}</strong>.{' '}
          {result.betterUnit ? (
            <button type="button" className="link" onClick={() => change({ drawingUnit: result.betterUnit })}>
              That is unlikely: use {DRAWING_UNITS[result.betterUnit].name}
            </button>
          ) : (
            'If that is wrong, change the unit.'
          )}
        </p>
      )}
      <LengthField
        label="Thickest wall"
        hint="Parallel lines up to this far apart become one wall."
        value={options.thickestWall ?? result?.choices.thickestWall ?? 0.5}
        max={2}
        onChange={(thickestWall) => change({ thickestWall })}
      />
      <Checks imported={result} control="thickest" />
    </div>
  );
}
