import { type ReactElement, useEffect, useRef } from 'react';
import { type Box, heightOf, widthOf } from '../../geometry/box';
import { boxOfSegments, lengthOf, type Segment } from '../../geometry/segment';
import { shownPixels, type Underlay } from '../../plan/underlay';
import { formatLength } from '../../plan/units';
import { LengthField, useUnits } from '../kit/LengthField';
import type { WallFinder } from './use-wall-finder';

/** A line on the picture, in its pixels, whose real length gives the scale. */
export interface Yardstick {
  line: Segment;
  of: 'building' | 'picture' | 'line';
}

const LABELS: Record<Yardstick['of'], string> = {
  building: 'Width of the building',
  picture: 'Width of the picture',
  line: 'Length of the line',
};

function buildingIn(walls: Segment[]): Box | null {
  const box = boxOfSegments(walls);
  return box && Math.min(widthOf(box), heightOf(box)) > 1 ? box : null;
}

/** Across the walls and just above them; with none, across the picture. */
export function widthYardstick(underlay: Underlay, walls: Segment[]): Yardstick {
  const shown = shownPixels(underlay);
  const building = buildingIn(walls);
  const { minX, minY, maxX } = building ?? shown;
  const y = minY - 0.05 * heightOf(shown);
  return { line: { x1: minX, y1: y, x2: maxX, y2: y }, of: building ? 'building' : 'picture' };
}

interface Props {
  finder: WallFinder;
  yardstick: Yardstick;
  onLength: (metres: number) => void;
}

/** The scale as a size that a person can judge, and correct. */
export function TraceScale({ finder, yardstick, onLength }: Props): ReactElement {
  const { walls, metresPerPx, isScaled, guess, busy } = finder;
  const units = useUnits();
  const holder = useRef<HTMLDivElement>(null);
  const marked = yardstick.of === 'line' && yardstick.line;
  const isAsking = !isScaled && !busy;
  useEffect(() => {
    // The focus is not taken from a control that the user has chosen.
    if (!marked && !(isAsking && document.activeElement?.matches('dialog'))) return;
    const field = holder.current?.querySelector('input');
    field?.focus();
    field?.select();
  }, [marked, isAsking]);
  const building = buildingIn(walls);
  const sizeIn = (box: Box, unit: typeof units): string =>
    [widthOf(box), heightOf(box)]
      .map((px) => formatLength(px * metresPerPx, unit, unit === 'm' ? 1 : 0))
      .join(' × ');
  // The walls that are found again, or touched up, need not span what was typed.
  const given = lengthOf(yardstick.line) * metresPerPx;
  const differs =
    isScaled &&
    yardstick.of === 'building' &&
    building &&
    Math.abs(widthOf(building) * metresPerPx - given) > 0.05;
  return (
    <div ref={holder} className="stack trace-scale">
      <LengthField
        label={LABELS[yardstick.of]}
        hint="Along the orange line, as in 14 m or 45 ft."
        value={Number(given.toFixed(isScaled ? 3 : 1))}
        min={marked ? 0.05 : 1}
        onChange={onLength}
      />
      {(building || isAsking) && (
        <p className={isScaled ? 'callout' : 'callout bad'} data-testid="building-size">
          {building && (
            <>
              {differs
                ? `You gave ${formatLength(given, units)}. The walls found span`
                : 'The building is about'}{' '}
              <strong>{sizeIn(building, units)}</strong> ({sizeIn(building, units === 'm' ? 'ft' : 'm')}).{' '}
            </>
          )}
          {!isScaled && (
            <>
              <strong>{guess ? 'This is a guess' : 'The scale is not known'}</strong>
              {guess &&
                ` from the ${guess.doors.length} doors marked in yellow, and can be half or double the truth`}
              . Type the real width, or mark a length that you know.
            </>
          )}
        </p>
      )}
    </div>
  );
}
