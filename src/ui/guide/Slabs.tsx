import type { ReactElement, ReactNode } from 'react';
import type { Fault } from '../../allocate/fault';
import { edit } from '../../editor/document/document';
import { showFloor } from '../../editor/document/floor';
import { pickTool } from '../../editor/tools/toolbox';
import { wiredToday } from '../../plan/cables';
import { DEFAULT_SLAB, slabOf, TIMBER_SLAB } from '../../plan/catalogues/materials';
import { allowEveryWiredSocket } from '../../plan/edits/presets';
import { withRisers } from '../../plan/edits/risers';
import { floorViews, storeyOf } from '../../plan/floors';
import { cablesIn, type Floor, labelOf, type Plan, pointsById } from '../../plan/plan';
import { listed } from '../../plan/words';
import { SelectField } from '../kit/fields';

const setSlabs = (material: string): void =>
  edit((plan) => ({ ...plan, floors: plan.floors?.map((floor) => ({ ...floor, material })) }));

export function SlabField({ floors }: { floors: Floor[] }): ReactElement {
  const slabs = new Set(floors.slice(1).map(slabOf));
  const value = [TIMBER_SLAB, DEFAULT_SLAB].find((slab) => slabs.size === 1 && slabs.has(slab)) ?? '';
  return (
    <SelectField
      label="Floors are"
      value={value}
      options={[
        [TIMBER_SLAB, 'timber'],
        [DEFAULT_SLAB, 'concrete'],
        ...(value ? [] : [['', 'as set for each'] as const]),
      ]}
      onChange={(material) => material && setSlabs(material)}
    />
  );
}

/** Where people are cut off on floors that have no cable, concrete is the likely cause, and no socket mends that. */
export default function ConcreteOffer({ plan, faults }: { plan: Plan; faults: Fault[] }): ReactNode {
  const { floors = [], settings } = plan;
  const hasConcrete = floors.slice(1).some((floor) => slabOf(floor) === DEFAULT_SLAB);
  if (!hasConcrete || settings.radio.model !== 'multi-wall') return null;
  const lost = new Set(
    faults
      .filter(({ kind }) => kind === 'cut-off')
      .flatMap(({ points }) => points.map((id) => storeyOf(plan, pointsById(plan).get(id) ?? {}))),
  );
  const views = floorViews(plan);
  const unwired = floors.filter((_, storey) => lost.has(storey) && cablesIn(views[storey]) === 0);
  if (unwired.length === 0) return null;
  const runCables = (): void =>
    edit((now) =>
      withRisers(
        allowEveryWiredSocket(now),
        unwired.map((floor) => floors.indexOf(floor)),
      ),
    );
  const markCable = (): void => {
    showFloor(unwired[0].id);
    pickTool('gateway');
  };
  return (
    <div className="callout stack">
      <p>
        <strong>Concrete floors stop most of the signal.</strong> {listed(unwired.map(labelOf), 3)} will need
        a network cable, or a stairwell that is marked as open to the floor below.
      </p>
      {wiredToday(plan).length > 0 && (
        <button type="button" className="button primary" onClick={runCables}>
          Run a new cable to {unwired.length > 1 ? 'each' : 'it'}, and price that
        </button>
      )}
      <button type="button" className="button" onClick={markCable}>
        {labelOf(unwired[0])} has a cable: mark it
      </button>
      <button type="button" className="button" onClick={() => setSlabs(TIMBER_SLAB)}>
        My floors are timber
      </button>
    </div>
  );
}
