import { type ReactElement, type ReactNode, useMemo, useState } from 'react';
import { currentPlan } from '../../editor/document/document';
import { currentFloor } from '../../editor/document/floor';
import { finishImport } from '../../editor/files/importing';
import { useView } from '../../editor/view/view';
import { importedSheet } from '../../formats/pictures/sheet-import';
import { runsAlong } from '../../formats/pictures/touch-ups';
import { scalePicture, tracedOn } from '../../plan/edits/picture-scale';
import { floorOf } from '../../plan/floors';
import { countOf } from '../../plan/refs';
import type { Underlay } from '../../plan/underlay';
import { counted } from '../../plan/words';
import { Dialog } from '../kit/Dialog';
import { FinishButton } from './FinishButton';
import { useWallFinder } from './use-wall-finder';
import { WallReview } from './WallReview';

/** In metres: a wall this near one of the plan's is already drawn. */
const ALREADY_DRAWN = 0.2;

function FindWalls({ underlay }: { underlay: Underlay }): ReactElement {
  const [needsScale] = useState(() => countOf(tracedOn(currentFloor())) === 0);
  const finder = useWallFinder(underlay, needsScale);
  const { sheet, scaled, busy } = finder;
  const found = sheet.walls;
  const imported = useMemo(() => {
    const floor = scalePicture(currentFloor(), underlay, scaled.metresPerPx / underlay.metresPerPx);
    const all = importedSheet(sheet, scaled, {
      name: floor.name,
      splits: false,
      withRooms: floor.rooms.length === 0,
    });
    return { ...all, walls: all.walls.filter((wall) => !runsAlong(wall, floor.walls, ALREADY_DRAWN)) };
  }, [underlay, scaled, sheet]);
  const { walls } = imported;
  const accept = (): void => {
    finishImport(imported, { floor: floorOf(currentPlan(), useView.getState())?.id });
  };
  return (
    <Dialog title="Find walls" width={1120}>
      <WallReview underlay={underlay} finder={finder} />
      <div className="row">
        <span className="hint grow">
          {walls.length < found.length && `The plan already has ${found.length - walls.length} of these.`}
        </span>
        <FinishButton isReady={!busy && walls.length > 0} onFinish={accept}>
          Add {counted(walls.length, 'wall')}
        </FinishButton>
      </div>
    </Dialog>
  );
}

/** For the picture of the floor on show. */
export default function FindWallsDialog(): ReactNode {
  const [underlay] = useState(() => currentFloor().underlay);
  return underlay && <FindWalls underlay={underlay} />;
}
