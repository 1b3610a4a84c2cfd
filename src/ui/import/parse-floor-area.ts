import { timesApart } from '../../base/ratios';
import type { Units } from '../../plan/plan';
import type { Typed } from '../../plan/typed-number';
import { formatArea, parseArea } from '../../plan/units';

/** In square metres. */
const LEAST_AREA = 4;
/** An estimate may be out by this factor. A square metre is nearly eleven square feet. */
const LEEWAY = 2;

/** A bare figure that suits the `estimate` only in the other unit is asked about: plans print both. */
export function parseFloorArea(text: string, units: Units, estimate?: number): Typed<number> {
  const other = units === 'm' ? 'ft' : 'm';
  const [area, otherwise] = [parseArea(text, units), parseArea(text, other)];
  if ('problem' in area || 'problem' in otherwise) return area;
  const suits = ({ value }: typeof area): boolean =>
    estimate !== undefined && timesApart(value, estimate) <= LEEWAY;
  if (suits(otherwise) && !suits(area))
    return {
      problem: `Did you mean ${formatArea(otherwise.value, other)}? Type "${other}" or "${units}" after the figure.`,
    };
  return area.value < LEAST_AREA ? { problem: `Enter ${formatArea(LEAST_AREA, units)} or more.` } : area;
}
