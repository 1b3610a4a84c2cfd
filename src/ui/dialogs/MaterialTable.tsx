import type { ReactElement } from 'react';
import { edit } from '../../editor/document';
import { changeRadio } from '../../plan/edits/radio';
import { DEFAULT_SLAB_LOSS_DB, knownMaterials, OPEN, wallLossDb } from '../../plan/materials';
import type { Plan } from '../../plan/plan';
import { NumberField, ParsedField } from '../kit/fields';
import { materialEntry } from '../paint/legend';
import { Swatch } from '../result/Legend';

export function MaterialTable({ plan }: { plan: Plan }): ReactElement {
  const { radio } = plan.settings;
  const names = [
    ...new Set([...knownMaterials(plan), ...(plan.floors ? Object.keys(DEFAULT_SLAB_LOSS_DB) : [])]),
  ];
  const setLoss = (name: string, loss: number): void =>
    edit((now) => changeRadio(now, { wallLossDb: { ...radio.wallLossDb, [name]: loss } }));
  return (
    <>
      <h3>Loss through one wall{plan.floors && ' or slab'}, in dB</h3>
      {radio.model === 'wall-count' && (
        <p className="callout">These count only when walls are by material.</p>
      )}
      {names.map((name) => (
        <div key={name} className="row">
          <Swatch entry={materialEntry(name)} />
          <div className="grow">
            <NumberField
              label={name}
              value={wallLossDb(radio, name)}
              min={0}
              max={200}
              onChange={(loss) => setLoss(name, loss)}
            />
          </div>
        </div>
      ))}
      <ParsedField<string>
        label="Add a material"
        hint="The defaults are the wall types of two public Ekahau projects."
        text=""
        placeholder="Its name"
        parse={(name) =>
          !name || name === OPEN || names.includes(name) ? { problem: 'Enter a new name.' } : { value: name }
        }
        onChange={(name) => setLoss(name, wallLossDb(radio, name))}
      />
    </>
  );
}
