import { Grip, SquareDashed } from 'lucide-react';
import type { ReactElement } from 'react';
import { actions } from '../../editor/actions';
import { currentStorey, editShownFloor } from '../../editor/document/floor';
import { type Box, heightOf, widthOf } from '../../geometry/box';
import { boxOfPolygon } from '../../geometry/polygon';
import { endOf, lengthOf, pointAlong } from '../../geometry/segment';
import { changeItems } from '../../plan/edits/change';
import { isFloorArea } from '../../plan/edits/floor-area';
import { moveWallEnds, resizeRoom } from '../../plan/edits/transform';
import type { Contents, Room, Wall } from '../../plan/plan';
import { givenNameOf } from '../../plan/plan';
import { countOf } from '../../plan/refs';
import { formatAreaOf } from '../../plan/units';
import { ActionButton } from '../kit/ActionButton';
import { Facts } from '../kit/Facts';
import { CheckField, TextField } from '../kit/fields';
import { LengthField, useUnits } from '../kit/LengthField';
import { useEditor } from '../use-editor';
import { MaterialField } from './MaterialField';
import { sharedValue } from './shared-value';

function RoomFields({ room }: { room: Room }): ReactElement {
  const box = boxOfPolygon(room.polygon);
  const resize = (to: Partial<Box>): void =>
    editShownFloor((plan) => resizeRoom(plan, room, { ...box, ...to }));
  return (
    <>
      <TextField
        label="Name"
        value={givenNameOf(room) ?? ''}
        placeholder={room.name}
        onChange={(name) =>
          editShownFloor((plan) =>
            changeItems(plan, 'rooms', [room], (r) =>
              name || givenNameOf(r) ? { ...r, name, nameGiven: true } : r,
            ),
          )
        }
      />
      <LengthField
        label="Width"
        value={widthOf(box)}
        min={0.1}
        onChange={(width) => resize({ maxX: box.minX + width })}
      />
      <LengthField
        label="Depth"
        value={heightOf(box)}
        min={0.1}
        onChange={(depth) => resize({ maxY: box.minY + depth })}
      />
      <Facts facts={[['Area', formatAreaOf(room.polygon, useUnits())]]} />
      {isFloorArea(room) && (
        <p className="hint">
          The floor that needs signal. Drag a corner to reshape it, or double-click an edge to add one.
        </p>
      )}
    </>
  );
}

function WallFields({ wall }: { wall: Wall }): ReactElement {
  const setLength = (length: number): void =>
    editShownFloor((plan) =>
      moveWallEnds(plan, [wall], endOf(wall), pointAlong(wall, length / (lengthOf(wall) || 1))),
    );
  return <LengthField label="Length" value={lengthOf(wall)} onChange={setLength} />;
}

export function FloorFields({ contents }: { contents: Contents }): ReactElement {
  const { rooms, walls } = contents;
  const isUpstairs = useEditor(currentStorey) > 0;
  const alone = countOf(contents) === 1;
  const setMaterial = (material: string): void =>
    editShownFloor((plan) =>
      changeItems(
        changeItems(plan, 'rooms', rooms, (room) => ({ ...room, material })),
        'walls',
        walls,
        (wall) => ({ ...wall, material }),
      ),
    );
  return (
    <>
      {alone && (rooms.length > 0 ? <RoomFields room={rooms[0]} /> : <WallFields wall={walls[0]} />)}
      <MaterialField
        value={sharedValue([...rooms, ...walls], (item) => item.material)}
        onChange={setMaterial}
      />
      {rooms.length > 0 && (
        <>
          <CheckField
            label="Needs no signal"
            value={rooms.every((room) => room.unused)}
            onChange={(on) =>
              editShownFloor((plan) =>
                changeItems(plan, 'rooms', rooms, (room) => ({ ...room, unused: on || undefined })),
              )
            }
          />
          {(isUpstairs || rooms.some((room) => room.void)) && (
            <CheckField
              label="Open to the floor below (stairwell, atrium)"
              value={rooms.every((room) => room.void)}
              onChange={(on) =>
                editShownFloor((plan) =>
                  changeItems(plan, 'rooms', rooms, (room) => ({ ...room, void: on || undefined })),
                )
              }
            />
          )}
          <ActionButton action={actions.fillRooms} icon={Grip} />
          <ActionButton action={actions.lineRooms} icon={SquareDashed} />
        </>
      )}
    </>
  );
}
