import { Grip, SquareDashed } from 'lucide-react';
import type { ReactElement } from 'react';
import { actions } from '../../editor/actions';
import { editShownFloor, editUnlessRefused, onShownFloor } from '../../editor/document/floor';
import { type Box, heightOf, widthOf } from '../../geometry/box';
import { boxOfPolygon } from '../../geometry/polygon';
import { lengthOf } from '../../geometry/segment';
import { changeItems } from '../../plan/edits/change';
import { isFloorArea } from '../../plan/edits/floor-area';
import { resizeRoom } from '../../plan/edits/transform';
import { setMaterial } from '../../plan/edits/wall-kinds';
import { setWallLength } from '../../plan/edits/wall-length';
import type { Contents, Room, Wall } from '../../plan/plan';
import { givenNameOf, holdsRacks } from '../../plan/plan';
import { countOf } from '../../plan/refs';
import { formatAreaOf } from '../../plan/units';
import { ActionButton } from '../kit/ActionButton';
import { Facts } from '../kit/Facts';
import { TextField } from '../kit/fields';
import { LengthField, useUnits } from '../kit/LengthField';
import { MaterialField } from './MaterialField';
import { RackLossField } from './RackLossField';
import { changeRooms, RoomNeeds } from './RoomNeeds';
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
    void editUnlessRefused(onShownFloor((plan) => setWallLength(plan, wall, length)));
  return <LengthField label="Length" value={lengthOf(wall)} onChange={setLength} />;
}

export default function FloorFields({ contents }: { contents: Contents }): ReactElement {
  const { rooms, walls } = contents;

  const alone = countOf(contents) === 1;
  if (walls.length === 0 && rooms.every(holdsRacks))
    return (
      <>
        {alone && <RoomFields room={rooms[0]} />}
        <RackLossField
          value={sharedValue(rooms, (room) => room.dbPerMetre ?? 0)}
          onChange={(dbPerMetre) => changeRooms(rooms, { dbPerMetre })}
        />
      </>
    );
  return (
    <>
      {' '}
      {alone && (rooms.length > 0 ? <RoomFields room={rooms[0]} /> : <WallFields wall={walls[0]} />)}
      <MaterialField
        value={sharedValue([...rooms, ...walls], (item) => item.material)}
        onChange={(material) => editShownFloor((plan) => setMaterial(plan, contents, material))}
      />
      {rooms.length > 0 && (
        <>
          <RoomNeeds rooms={rooms} />
          <ActionButton action={actions.fillRooms} icon={Grip} />
          <ActionButton action={actions.lineRooms} icon={SquareDashed} />
        </>
      )}
    </>
  );
}
