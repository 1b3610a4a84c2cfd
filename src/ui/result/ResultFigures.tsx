import type { ReactElement, ReactNode } from 'react';
import { figuresOf, paperLowerBound } from '../../allocate/figures';
import type { Result } from '../../editor/workers/result';
import { formatLength } from '../../plan/units';
import { counted, rounded } from '../../plan/words';
import { Facts } from '../kit/Facts';
import { useUnits } from '../kit/LengthField';

export function ResultFigures({
  result,
  isSecond,
  children,
}: {
  result: Result;
  /** The speed stands above these, so they step back. */
  isSecond: boolean;
  children: ReactNode;
}): ReactElement {
  const { plan, allocation } = result;
  const { aps, hops, meanRange, installCost, terms, cost } = figuresOf(plan, allocation);
  const headline = [
    [aps, aps === 1 ? 'AP' : 'APs'],
    [hops, hops === 1 ? 'hop' : 'hops'],
    [formatLength(meanRange, useUnits(), 0), 'mean range'],
  ];
  return (
    <>
      <div className={isSecond ? 'headline minor' : 'headline'} data-testid="headline">
        {headline.map(([value, label]) => (
          <p key={label}>
            <strong>{value}</strong> {label}{' '}
          </p>
        ))}
      </div>
      {children}
      <details>
        <summary>Cost E {cost.toFixed(3)}</summary>
        <Facts
          facts={[
            [`Installation (${rounded(installCost)})`, terms.install.toFixed(3)],
            ['+ hops', terms.hops.toFixed(3)],
            ['+ range', terms.range.toFixed(3)],
            ['= cost E', <strong key="cost">{cost.toFixed(3)}</strong>],
            ['The load alone needs', counted(paperLowerBound(plan), 'AP')],
          ]}
        />
      </details>
    </>
  );
}
