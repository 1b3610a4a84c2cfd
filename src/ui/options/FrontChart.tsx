import type { ReactElement } from 'react';
import type { Option } from '../../options/option';
import { promisedIn } from '../../plan/mbps';
import type { Plan } from '../../plan/plan';
import { dotText, optionPriceText, optionSpeedText } from '../../words/option-words';
import type { Choosing } from './choosing';

type Figures = Pick<Option, 'price' | 'perHostMbps'>;

/** Of the width and the height, in per cent: the dots keep clear of the edges. */
const INSET = { x: 4, y: 12 };

interface FrontChartProps {
  plan: Plan;
  front: readonly Option[];
  recommended: Option;
  /** The layout on show, if it is none of the options. */
  other?: Figures;
  isTaken: (option: Option) => boolean;
  choosing: (option: Option) => Choosing;
}

/** Every option as a dot: dearer to the right, and faster further up. */
export function FrontChart({
  plan,
  front,
  recommended,
  other,
  isTaken,
  choosing,
}: FrontChartProps): ReactElement {
  const all = other ? [...front, other] : front;
  const speedOf = ({ perHostMbps }: Figures): number => promisedIn(plan, perHostMbps, 'busy');
  const byPrice = all.toSorted((a, b) => a.price - b.price);
  const [cheapest, dearest] = [byPrice[0], byPrice[byPrice.length - 1]];
  const fastest = all.reduce((a, b) => (speedOf(b) > speedOf(a) ? b : a));
  const x = ({ price }: Figures): number =>
    INSET.x + ((100 - 2 * INSET.x) * (price - cheapest.price)) / (dearest.price - cheapest.price || 1);
  const y = (each: Figures): number => 100 - (100 - INSET.y) * (speedOf(each) / speedOf(fastest));
  const at = (each: Figures): { left: string; top: string } => ({ left: `${x(each)}%`, top: `${y(each)}%` });
  const steps = front.map((each, i) => (i === 0 ? `M${x(each)} ${y(each)}` : `H${x(each)}V${y(each)}`));
  return (
    <figure className="front-chart" aria-label="Every option, by price and speed">
      <div className="front-plot">
        <span className="front-top">{optionSpeedText(plan, fastest)}</span>
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden>
          <path d={steps.join('')} />
        </svg>
        {other && <span className="front-other" style={at(other)} title="The layout on show" />}
        {front.map((option) => {
          const label = `${optionPriceText(plan, option)}, ${optionSpeedText(plan, option)}: ${dotText(plan, front, option)}`;
          return (
            <button
              key={option.price}
              type="button"
              className={option === recommended ? 'front-dot recommended' : 'front-dot'}
              style={at(option)}
              aria-label={label}
              aria-pressed={isTaken(option)}
              {...choosing(option)}
            />
          );
        })}
      </div>
      <figcaption className="row spread">
        <span>{optionPriceText(plan, cheapest)}</span>
        <span>Every option, by price and speed</span>
        <span>{optionPriceText(plan, dearest)}</span>
      </figcaption>
    </figure>
  );
}
