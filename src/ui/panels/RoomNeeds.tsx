import type { ReactElement } from 'react';
import { currentPlan } from '../../editor/document/document';
import { currentStorey, editShownFloor } from '../../editor/document/floor';
import type { RoomUse } from '../../plan/catalogues/room-use';
import { roomUseOf } from '../../plan/catalogues/room-use';
import { changeItems } from '../../plan/edits/change';
import { isFloorArea } from '../../plan/edits/floor-area';
import { setMattersMost, setUse } from '../../plan/edits/room-uses';
import type { GivenUse, Room } from '../../plan/plan';
import { GIVEN_USES } from '../../plan/plan';
import { CheckField, SelectField } from '../kit/fields';
import { useEditor, usePanelState } from '../use-editor';
import { sharedValue } from './shared-value';

const USE_WORDS: Record<GivenUse, string> = {
  ordinary: 'a room for people',
  passage: 'a passage',
  service: 'no place for an AP',
  outdoors: 'outdoors',
  'outdoors-powered': 'outdoors, AP allowed',
};

const GUESS_WORDS: Partial<Record<RoomUse, string>> = {
  ...USE_WORDS,
  shaft: USE_WORDS.service,
  mixed: 'passages and open space',
};

export const changeRooms = (rooms: Room[], change: Partial<Room>): void =>
  editShownFloor((plan) => changeItems(plan, 'rooms', rooms, (room) => ({ ...room, ...change })));

function UseField({ rooms }: { rooms: Room[] }): ReactElement {
  const plan = usePanelState(currentPlan);
  const use = sharedValue(rooms, (room) => room.use ?? 'guessed');
  const guess =
    use === 'guessed' && rooms.length === 1 && (GUESS_WORDS[roomUseOf(plan, rooms[0])] ?? USE_WORDS.ordinary);
  return (
    <SelectField<GivenUse | 'guessed' | 'mixed'>
      label="Used as"
      roomy
      hint={guess ? `Taken to be ${guess}.` : undefined}
      value={use ?? 'mixed'}
      options={[
        ...(use ? [] : [['mixed', 'Mixed'] as const]),
        ['guessed', 'guess'],
        ...GIVEN_USES.map((each) => [each, USE_WORDS[each]] as const),
      ]}
      onChange={(chosen) =>
        chosen !== 'mixed' &&
        editShownFloor((floor) => setUse(floor, rooms, chosen === 'guessed' ? undefined : chosen))
      }
    />
  );
}

/** What the rooms are for, and how much their signal matters. */
export function RoomNeeds({ rooms }: { rooms: Room[] }): ReactElement {
  const isUpstairs = useEditor(currentStorey) > 0;
  return (
    <>
      {!rooms.some(isFloorArea) && <UseField rooms={rooms} />}
      <CheckField
        label="Matters most"
        hint={
          rooms.some((room) => room.mattersMost)
            ? 'All of it must have signal, and the answer gives its speed.'
            : undefined
        }
        value={rooms.every((room) => room.mattersMost)}
        onChange={(on) => editShownFloor((plan) => setMattersMost(plan, rooms, on))}
      />
      <CheckField
        label="Needs no signal"
        value={rooms.every((room) => room.unused)}
        onChange={(on) =>
          changeRooms(rooms, on ? { unused: true, mattersMost: undefined } : { unused: undefined })
        }
      />
      {(isUpstairs || rooms.some((room) => room.void)) && (
        <CheckField
          label="Open to the floor below (stairwell, atrium)"
          value={rooms.every((room) => room.void)}
          onChange={(on) => changeRooms(rooms, { void: on || undefined })}
        />
      )}
    </>
  );
}
