import type { ReactElement } from 'react';
import { heightOf, widthOf } from '../../geometry/box';
import { boxOfSegments, lengthOf, type Segment } from '../../geometry/segment';
import { shownPixels, type Underlay } from '../../plan/underlay';
import { formatLength } from '../../plan/units';
import { LengthField, useUnits } from '../kit/LengthField';
import type { WallFinder } from './use-wall-finder';

interface Props {
  underlay: Underlay;
  finder: WallFinder;
  /** A line that the user has marked, whose length then sets the scale. */
  measured?: Segment;
}

/** The scale as a size that a person can judge, and correct. */
export function TraceScale({ underlay, finder, measured }: Props): ReactElement {
  const { walls, metresPerPx, isScaled, guess, busy, choose } = finder;
  const units = useUnits();
  const around = boxOfSegments(walls);
  const building = around && Math.min(widthOf(around), heightOf(around)) > 1 ? around : null;
  const box = building ?? shownPixels(underlay);
  const size = [widthOf(box), heightOf(box)]
    .map((px) => formatLength(px * metresPerPx, units, 1))
    .join(' × ');
  const span = measured ? lengthOf(measured) : widthOf(box);
  const what = building ? 'building' : 'picture';
  return (
    <>
      {(isScaled || guess) && (
        <p data-testid="building-size">
          The {what} is about <strong>{size}</strong>
          {guess &&
            `, going by the ${guess.doors.length} doors marked in yellow. Correct it if you know better`}
          .
        </p>
      )}
      {!isScaled && !guess && !busy && (
        <p className="callout bad">
          <strong>Check:</strong> No doors give the scale. Type the width, or mark a length that you know.
        </p>
      )}
      <div className="trace-length">
        <LengthField
          label={measured ? 'Length of the line' : `Width of the ${what}`}
          value={Number((span * metresPerPx).toFixed(2))}
          min={measured ? 0.05 : 1}
          onChange={(metres) => choose({ metresPerPx: metres / span })}
        />
      </div>
    </>
  );
}
