import type { ReactElement } from 'react';
import { edit } from '../../editor/document/document';
import { materialEntry } from '../../paint/legend';
import {
  DEFAULT_MATERIAL,
  DEFAULT_SLAB_LOSS_DB,
  knownMaterials,
  OPEN,
} from '../../plan/catalogues/materials';
import { addsUp, lossOfWallsDb, realLossDb } from '../../plan/catalogues/wall-losses';
import { setLoss } from '../../plan/edits/radio';
import type { Plan } from '../../plan/plan';
import { rounded } from '../../plan/words';
import { NumberField, ParsedField } from '../kit/fields';
import { Swatch } from '../result/Swatch';

export function MaterialTable({ plan }: { plan: Plan }): ReactElement {
  const { radio } = plan.settings;
  const names = [
    ...new Set([...knownMaterials(plan), ...(plan.floors ? Object.keys(DEFAULT_SLAB_LOSS_DB) : [])]),
  ];
  const inARow = [1, 2, 3].map((count) => rounded(lossOfWallsDb(radio, DEFAULT_MATERIAL, count), 1));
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
              value={Number(realLossDb(plan, name).toFixed(addsUp(radio) ? 6 : 1))}
              min={0}
              max={200}
              onChange={(loss) => edit((now) => setLoss(now, name, loss))}
            />
          </div>
        </div>
      ))}
      {(radio.wallPower ?? 1) < 1 && (
        <p className="hint">
          Signal finds ways round, so later walls cost less: one, two and three of {DEFAULT_MATERIAL} cost{' '}
          {inARow[0]}, {inARow[1]} and {inARow[2]} dB.
        </p>
      )}
      <ParsedField<string>
        label="Add a material"
        text=""
        placeholder="Its name"
        parse={(name) =>
          !name || name === OPEN || names.includes(name) ? { problem: 'Enter a new name.' } : { value: name }
        }
        onChange={(name) => edit((now) => setLoss(now, name, realLossDb(now, DEFAULT_MATERIAL)))}
      />
    </>
  );
}
