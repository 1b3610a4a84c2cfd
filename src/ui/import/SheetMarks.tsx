import type { ReactElement } from 'react';
import type { FoundScale } from '../../formats/pictures/picture-reader';
import type { Sheet } from '../../formats/pictures/sheet';
import { growBox, heightOf, widthOf } from '../../geometry/box';
import { lengthOf, pointAlong, type Segment } from '../../geometry/segment';
import { DEFAULT_MATERIAL, DOOR } from '../../plan/catalogues/materials';
import { FloorMarks } from './FloorMarks';
import { pathOf } from './svg-path';

export const WALL_KINDS = [
  { material: 'brick', label: 'Thick wall', colour: '#c92a2a', width: 5 },
  { material: DEFAULT_MATERIAL, label: 'Thin wall', colour: '#5f3dc4', width: 3 },
  { material: DOOR, label: 'Door', colour: '#2b9e44', width: 4 },
  { material: 'glass', label: 'Window', colour: '#15aabf', width: 4 },
];

interface Props {
  sheet: Sheet;
  found?: FoundScale;
  /** Walls that are being rubbed out. */
  hidden?: Segment[];
  namesFloors: boolean;
  /** Of ordinary print, in the picture's pixels. */
  fontSize: number;
}

/** What was found, drawn over its picture. */
export function SheetMarks({ sheet, found, hidden, namesFloors, fontSize }: Props): ReactElement {
  const { walls } = sheet;
  return (
    <FloorMarks {...{ sheet, namesFloors, fontSize }}>
      {[...new Set(found?.voters.map(({ line }) => line.box))].map((printed) => {
        const box = growBox(printed, 0.15 * fontSize);
        return (
          <rect
            key={`${box.minX} ${box.minY}`}
            x={box.minX}
            y={box.minY}
            width={widthOf(box)}
            height={heightOf(box)}
            fill="#339af0"
            opacity={0.25}
          />
        );
      })}
      {found?.doors.map((door) => {
        const { x, y } = pointAlong(door, 0.5);
        return (
          <circle key={`${x} ${y}`} cx={x} cy={y} r={0.7 * lengthOf(door)} fill="#339af0" opacity={0.25} />
        );
      })}
      {WALL_KINDS.map((kind) => (
        <path
          key={kind.material}
          d={pathOf(walls.filter((wall) => wall.material === kind.material && !hidden?.includes(wall)))}
          stroke={kind.colour}
          strokeWidth={kind.width}
        />
      ))}
    </FloorMarks>
  );
}
