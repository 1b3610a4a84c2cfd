import './floor-marks.css';
import type { ReactElement, ReactNode } from 'react';
import type { Sheet } from '../../formats/pictures/sheet';
import { centreOf } from '../../geometry/box';
import { boxOfPolygon } from '../../geometry/polygon';
import { roomCaptionsOf } from './room-captions';
import { pathOf } from './svg-path';

interface Props {
  sheet: Sheet;
  namesFloors: boolean;
  /** Of ordinary print, in the picture's pixels. */
  fontSize: number;
  /** The walls, which go over the floor and under its names. */
  children: ReactNode;
}

/** The floor that was found, its doubts and its names, drawn over the picture. */
export function FloorMarks({ sheet, namesFloors, fontSize, children }: Props): ReactElement {
  const { outlines, holes, rooms, gaps, doubts, floors } = sheet;
  return (
    <>
      <path
        className="trace-floor"
        d={[...outlines, ...holes].map((outline) => `M${outline.join('L')}Z`).join('')}
      />
      {children}
      <path d={pathOf(gaps)} stroke="#e600c8" strokeWidth={3} strokeDasharray="6 5" />
      {doubts.map(({ x, y }) => (
        <circle key={`${x} ${y}`} className="trace-doubt" cx={x} cy={y} r={1.6 * fontSize} />
      ))}
      {roomCaptionsOf(rooms, fontSize).map(({ x, y, size, text }) => (
        <text key={`${x} ${y}`} className="trace-label room" x={x} y={y} fontSize={size}>
          {text}
        </text>
      ))}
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
