import { Crosshair, Move } from 'lucide-react';
import type { ReactElement } from 'react';
import { toolActions } from '../../editor/actions';
import { inThisCountry } from '../../editor/document/country';
import { edit } from '../../editor/document/document';
import { DEFAULT_SLAB, DEFAULT_SLAB_LOSS_DB, slabOf } from '../../plan/catalogues/materials';
import { changeFloor, setStoreyHeight } from '../../plan/edits/floor-list';
import { storeyHeight } from '../../plan/edits/floors';
import { countByMaterial } from '../../plan/edits/presets';
import { labelOf, type Plan } from '../../plan/plan';
import { ActionButton } from '../kit/ActionButton';
import { SelectField, TextField } from '../kit/fields';
import { LengthField } from '../kit/LengthField';

/** Metres: a split level, and a hangar. */
const LEAST_HEIGHT = 0.5;
const MOST_HEIGHT = 100;

export default function StoreyFields({
  building,
  storey,
}: {
  building: Plan;
  storey: number;
}): ReactElement | null {
  const { floors, settings } = building;
  const floor = floors?.[storey];
  if (!floors || !floor) return null;
  const { id } = floor;
  const slabs = new Set([...Object.keys(DEFAULT_SLAB_LOSS_DB), ...floors.slice(1).map(slabOf)]);
  return (
    <>
      <h2>This floor</h2>
      <TextField
        label="Floor name"
        value={labelOf(floor)}
        onChange={(name) => name && edit((plan) => changeFloor(plan, id, { name }))}
      />
      {storey < floors.length - 1 && (
        <LengthField
          label="Height"
          hint="From this floor to the next."
          value={storeyHeight(floors, storey)}
          min={LEAST_HEIGHT}
          max={MOST_HEIGHT}
          onChange={(metres) => edit((plan) => setStoreyHeight(plan, id, metres))}
        />
      )}
      {storey > 0 && (
        <SelectField
          roomy
          label="Slab below"
          value={slabOf(floor)}
          options={[...slabs].map((name) => [name, name === DEFAULT_SLAB ? 'concrete slab' : name] as const)}
          onChange={(material) => edit((plan) => changeFloor(plan, id, { material }))}
        />
      )}
      {storey > 0 && settings.radio.model === 'wall-count' && (
        <p className="hint">
          In this plan a slab counts as one wall.{' '}
          <button type="button" className="link" onClick={() => edit(inThisCountry(countByMaterial))}>
            Count by material
          </button>
        </p>
      )}
      <ActionButton action={toolActions.moveFloor} icon={Move} />
      {storey > 0 && <ActionButton action={toolActions.alignFloor} icon={Crosshair} />}
    </>
  );
}
