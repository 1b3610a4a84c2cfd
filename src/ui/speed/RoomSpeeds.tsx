import { type ReactNode, useState } from 'react';
import type { FloorFacts } from '../../assess/assessment';
import { showRoom } from '../../editor/view/showing';
import type { Plan } from '../../plan/plan';
import { withCommas } from '../../plan/words';
import { roomNameOf } from '../../words/floor-words';
import { promisedNumber } from '../../words/speed-words';

const FIRST_ROWS = 5;
const MORE_ROWS = 50;

export function RoomSpeeds({ plan, rooms }: { plan: Plan; rooms: FloorFacts['roomSpeeds'] }): ReactNode {
  const [rows, setRows] = useState(FIRST_ROWS);
  if (rooms.length === 0) return null;
  const show = (id: string): void => {
    const room = plan.rooms.find((each) => each.id === id);
    if (room) showRoom(room);
  };
  return (
    <>
      <table className="table room-speeds" aria-label="Typical speed in each room, slowest first">
        <thead>
          <tr>
            <th>Mbit/s by room</th>
            <th>All busy</th>
            <th>Alone</th>
          </tr>
        </thead>
        <tbody>
          {rooms.slice(0, rows).map((speed) => (
            <tr key={speed.room}>
              <td>
                <button type="button" className="link" onClick={() => show(speed.room)}>
                  {roomNameOf(plan, speed)}
                </button>
              </td>
              {speed.aloneMbps > 0 ? (
                <>
                  <td>{promisedNumber(speed.busyMbps)}</td>
                  <td>{promisedNumber(speed.aloneMbps)}</td>
                </>
              ) : (
                <td colSpan={2}>not covered</td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
      {rooms.length > rows && (
        <button type="button" className="link" onClick={() => setRows(rows + MORE_ROWS)}>
          More rooms ({withCommas(rooms.length - rows)})
        </button>
      )}
    </>
  );
}
