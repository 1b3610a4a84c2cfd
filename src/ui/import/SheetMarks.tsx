import type { ReactElement } from 'react';
import type { FoundScale } from '../../formats/pictures/picture-reader';
import type { Sheet } from '../../formats/pictures/sheet';
import { centreOf, growBox, heightOf, widthOf } from '../../geometry/box';
import { boxOfPolygon, innerPointOf } from '../../geometry/polygon';
import { lengthOf, pointAlong, type Segment } from '../../geometry/segment';
import { DEFAULT_MATERIAL, DOOR } from '../../plan/catalogues/materials';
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
  const { walls, outlines, rooms, gaps, doubts, floors } = sheet;
  return (
    <>
      <path d={outlines.map((outline) => `M${outline.join('L')}Z`).join('')} fill="#ffd43b" opacity={0.3} />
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
      <path d={pathOf(gaps)} stroke="#e600c8" strokeWidth={3} strokeDasharray="6 5" />
      {doubts.map(({ x, y }) => (
        <circle key={`${x} ${y}`} className="trace-doubt" cx={x} cy={y} r={1.6 * fontSize} />
      ))}
      {rooms.map(({ polygon, name }) => {
        if (!name) return null;
        const { x, y } = innerPointOf(polygon);
        // Clear of the printed name, which is mostly in the middle.
        const top =
          y - boxOfPolygon(polygon).minY < 0.6 * heightOf(boxOfPolygon(polygon))
            ? boxOfPolygon(polygon).minY + 1.3 * fontSize
            : y;
        const size = Math.min(
          fontSize,
          Math.max(0.7 * fontSize, widthOf(boxOfPolygon(polygon)) / (0.62 * name.length)),
        );
        const most = Math.max(3, Math.floor(widthOf(boxOfPolygon(polygon)) / (0.62 * size)));
        return (
          <text key={`${x} ${y}`} className="trace-label room" x={x} y={top} fontSize={size}>
            {name.length > most + 1 ? `${name.slice(0, most)}…` : name}
          </text>
        );
      })}
      {namesFloors &&
        floors?.floors.map(({ name, outlines: [main] }) => {
          const box = boxOfPolygon(outlines[main]);
          return (
            <text
              key={main}
              className="trace-label"
              x={centreOf(box).x}
              y={box.maxY + 1.4 * fontSize}
              fontSize={1.2 * fontSize}
            >
              {name}
            </text>
          );
        })}
    </>
  );
}
