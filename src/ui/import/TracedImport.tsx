import type { ReactElement } from 'react';
import { finishImport } from '../../editor/files/importing';
import { pickTool } from '../../editor/tools/toolbox';
import type { Imported } from '../../formats/imported';
import type { Underlay } from '../../plan/underlay';
import { FinishButton } from './FinishButton';
import { type Destination, ImportFooter } from './ImportFooter';
import { useWallFinder } from './use-wall-finder';
import { WallReview, wallsOn } from './WallReview';

interface Props {
  /** With no walls yet. */
  picture: Imported;
  underlay: Underlay;
  destination: Destination;
}

/** A picture on its way in, with the walls found in it. */
export function TracedImport({ picture, underlay, destination }: Props): ReactElement {
  const finder = useWallFinder(underlay, true);
  const { walls, scaled, isScaled, busy } = finder;
  const alone = { ...picture, underlay: scaled };
  const traced = { ...alone, walls: wallsOn(scaled, walls) };
  const askForScale = (): void => {
    if (!isScaled) pickTool('scale');
  };
  const takeAlone = (): void => {
    if (finishImport(alone, destination.into, destination.preset)) askForScale();
  };
  return (
    <>
      <WallReview underlay={underlay} finder={finder} />
      <ImportFooter
        imported={busy ? undefined : traced}
        destination={destination}
        onDone={walls.length > 0 ? undefined : askForScale}
      >
        <FinishButton isReady isPrimary={false} onFinish={takeAlone}>
          Just the picture
        </FinishButton>
      </ImportFooter>
    </>
  );
}
