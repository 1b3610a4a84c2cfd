import type { ReactElement, ReactNode } from 'react';
import { innerAreaOf } from '../../formats/pictures/inner-area';
import { type Sheet, STAIRS } from '../../formats/pictures/sheet';
import { formatArea } from '../../plan/units';
import { counted, listed } from '../../plan/words';
import { useUnits } from '../kit/LengthField';
import { useWording } from '../use-screen';

interface Props {
  sheet: Sheet;
  metresPerPx: number;
  children?: ReactNode;
}

export function FloorFound({ sheet, metresPerPx, children }: Props): ReactElement {
  const { outlines, rooms, takenAway, idlePick } = sheet;
  const [units, worded] = [useUnits(), useWording()];
  const lost = takenAway.flatMap(({ names }) => names);
  const named = rooms.filter(({ name }) => name && name !== STAIRS);
  return (
    <p data-testid="floor-found">
      {outlines.length > 0 && (
        <>
          The yellow part, <strong>{formatArea(innerAreaOf(sheet, metresPerPx), units)}</strong>, is taken as
          the floor.{' '}
        </>
      )}
      {worded('Click a part of the picture to add it, or to take it away.')}
      {named.length > 0 && ` ${counted(named.length, 'room was', 'rooms were')} named from its words.`}{' '}
      {lost.length > 0 && <strong>Taken away, and so without Wi-Fi: {listed(lost, 6)}. </strong>}
      {idlePick && (
        <strong>
          {idlePick.isFloor
            ? 'That place is open ground, so nothing was added. '
            : 'That place is on a wall or in a nook, so nothing was taken away. '}
        </strong>
      )}
      {children}
    </p>
  );
}
