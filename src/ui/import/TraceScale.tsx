import { type ReactElement, useEffect, useRef } from 'react';
import { innerAreaOf, scaleForArea } from '../../formats/pictures/inner-area';
import { scaleSourceText } from '../../formats/pictures/scale-words';
import { type Box, heightOf, widthOf } from '../../geometry/box';
import { boxOfSegments, lengthOf, type Segment } from '../../geometry/segment';
import { shownPixels, type Underlay } from '../../plan/underlay';
import { formatArea, formatLength } from '../../plan/units';
import { ParsedField } from '../kit/fields';
import { LengthField, useUnits } from '../kit/LengthField';
import { useIsTouch } from '../use-screen';
import { parseFloorArea } from './parse-floor-area';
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
  const y = minY - 0.025 * heightOf(shown);
  return { line: { x1: minX, y1: y, x2: maxX, y2: y }, of: building ? 'building' : 'picture' };
}

interface Props {
  finder: WallFinder;
  yardstick: Yardstick;
  onLength: (metres: number) => void;
}

/** The scale as a size that a person can judge, and correct. */
export function TraceScale({ finder, yardstick, onLength }: Props): ReactElement {
  const { sheet, metresPerPx, isScaled, found, overruled, busy, isCancelled } = finder;
  const { walls, outlines, rooms } = sheet;
  const units = useUnits();
  // A phone's keyboard would cover the picture.
  const isTouch = useIsTouch();
  const holder = useRef<HTMLDivElement>(null);
  const marked = yardstick.of === 'line' && yardstick.line;
  const isAsking = !isScaled && !busy;
  useEffect(() => {
    // The focus is not taken from a control that the user has chosen.
    if (!marked && !(isAsking && !isTouch && document.activeElement?.matches('dialog'))) return;
    const fields = [...(holder.current?.querySelectorAll('input') ?? [])];
    const field = fields.at(marked ? -1 : 0);
    field?.focus();
    field?.select();
  }, [marked, isAsking, isTouch]);
  const building = buildingIn(walls);
  const sizeIn = (box: Box): string =>
    [widthOf(box), heightOf(box)]
      .map((px) => formatLength(px * metresPerPx, units, units === 'm' ? 1 : 0))
      .join(' × ');
  const given = lengthOf(yardstick.line) * metresPerPx;
  const source =
    found &&
    `${scaleSourceText(found)}${found.voters.length + found.doors.length > 0 ? ', marked in blue' : ''}`;
  // A home's floor area is mostly given without it.
  const hasGarage = rooms.some(({ name = '' }) => /garage/i.test(name));
  const question =
    outlines.length === 0
      ? 'What is the width?'
      : `What is the floor area${outlines.length > 1 ? ' in all' : ''}${hasGarage ? ', with the garage' : ''}, or the width?`;
  const area = innerAreaOf(sheet, metresPerPx);
  return (
    <div ref={holder} className="stack trace-scale">
      {(building || isAsking) && (
        <p className={isScaled ? 'callout' : 'callout bad'} data-testid="building-size">
          {!isScaled && <strong>{question} </strong>}
          {building && (
            <>
              The {sheet.floors ? 'drawing' : 'building'} is about <strong>{sizeIn(building)}</strong>
              {source && `, ${isScaled ? 'from' : 'as a guess from'} ${source}`}.{' '}
            </>
          )}
          {!isScaled &&
            !found &&
            (isCancelled ? 'Stopped before the size was read.' : 'Nothing on the picture tells its scale.')}
        </p>
      )}
      {overruled && outlines.length > 0 && (
        <p className="callout bad" data-testid="scale-at-odds">
          <strong>Check:</strong> going by {scaleSourceText(overruled)}, the yellow part is{' '}
          {formatArea(innerAreaOf(sheet, overruled.metresPerPx), units)}. Is your figure for all of it
          {hasGarage && ', with the garage'}?{' '}
          <button
            type="button"
            className="link"
            onClick={() => finder.add({ metresPerPx: overruled.metresPerPx })}
          >
            Go by the picture
          </button>
        </p>
      )}
      {outlines.length > 0 && (
        <ParsedField<number>
          label="Floor area"
          text={formatArea(area, units)}
          parse={(text) => parseFloorArea(text, units, found || isScaled ? area : undefined)}
          onChange={(typed) => finder.add({ metresPerPx: scaleForArea(sheet, typed) })}
        />
      )}
      <LengthField
        label={sheet.floors && !marked ? 'Width of the drawing' : LABELS[yardstick.of]}
        value={given}
        digits={found || !isScaled ? 1 : 3}
        min={marked ? 0.05 : 1}
        onChange={onLength}
      />
    </div>
  );
}
