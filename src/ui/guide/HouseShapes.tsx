import { type ReactElement, useState } from 'react';
import { edit } from '../../editor/document/document';
import { fitPlan } from '../../editor/view/navigation';
import type { HouseShape } from '../../furnish/house-shapes';
import { cellsOf, HOUSE_SHAPES, withHouse } from '../../furnish/house-shapes';
import type { Plan } from '../../plan/plan';
import { METRES_PER } from '../../plan/units';
import { NumberField } from '../kit/fields';

const USUAL_AREA = { m: 120, ft: 1500 };
/** Square metres. */
const AREA = { least: 25, most: 1000 };

function Sketch({ shape, storeys }: { shape: HouseShape; storeys: number }): ReactElement {
  const cells = cellsOf(shape, 100 * storeys, 0, storeys);
  const [width, depth] = [3, 4].map((side) => Math.max(...cells.map((cell) => Number(cell[side]))));
  return (
    <svg viewBox={`${width / 2 - 9} ${depth / 2 - 7.5} 18 15`} aria-hidden>
      {cells.map(([name, left, top, right, bottom]) => (
        <rect key={name} x={left} y={top} width={right - left} height={bottom - top} />
      ))}
    </svg>
  );
}

/** For somebody with no drawing. */
export function HouseShapes({ plan: { units = 'm' } }: { plan: Plan }): ReactElement {
  const [[area, setArea], [storeys, setStoreys]] = [useState(USUAL_AREA[units]), useState(1)];
  const perUnit = METRES_PER[units] ** 2;
  const choose = (shape: HouseShape): void => {
    edit((plan) => withHouse(plan, shape, area * perUnit, storeys));
    fitPlan();
  };
  return (
    <>
      <p className="hint">
        No drawing? Pick the home that is most like yours. You can move its walls afterwards.
      </p>
      <NumberField
        label={`Whole floor area, ${units}²`}
        value={area}
        min={Math.ceil(AREA.least / perUnit)}
        max={Math.floor(AREA.most / perUnit)}
        onChange={setArea}
      />
      <fieldset className="field storeys" aria-label="Floors">
        <span className="grow">Floors</span>
        {[1, 2, 3, 4].map((count) => (
          <button
            key={count}
            type="button"
            className="button"
            aria-pressed={count === storeys}
            onClick={() => setStoreys(count)}
          >
            {count}
          </button>
        ))}
      </fieldset>
      <div className="house-shapes">
        {(Object.keys(HOUSE_SHAPES) as HouseShape[]).map((shape) => (
          <button key={shape} type="button" className="button" onClick={() => choose(shape)}>
            <Sketch shape={shape} storeys={storeys} />
            {HOUSE_SHAPES[shape].label}
          </button>
        ))}
      </div>
    </>
  );
}
