import { type ReactElement, type ReactNode, useMemo, useState } from 'react';
import { finishImport } from '../../editor/files/importing';
import { pickTool } from '../../editor/tools/toolbox';
import { importedSheet } from '../../formats/pictures/sheet-import';
import type { Underlay } from '../../plan/underlay';
import type { TextLine } from '../../trace/text/read-text';
import { CornerView } from './CornerView';
import { FinishButton } from './FinishButton';
import { type Destination, ImportFooter } from './ImportFooter';
import { useStraightening } from './use-straightening';
import { useWallFinder } from './use-wall-finder';
import { WallReview } from './WallReview';

interface Props {
  name: string;
  texts?: TextLine[];
  destination: Destination;
}

interface ReviewProps extends Props {
  underlay: Underlay;
  /** It may yet be straightened. */
  isPending: boolean;
  children: ReactNode;
}

function Review({ name, texts, destination, underlay, isPending, children }: ReviewProps): ReactElement {
  const finder = useWallFinder(underlay, true, texts);
  const { sheet, scaled, splits, isScaled, busy } = finder;
  const traced = useMemo(
    () => importedSheet(sheet, scaled, { name, splits, withRooms: sheet.walls.length > 0 }),
    [sheet, scaled, name, splits],
  );
  const askForScale = (): void => {
    if (!isScaled) pickTool('scale');
  };
  const takeAlone = (): void => {
    const alone = { name, walls: [], points: [], skipped: [], notes: [], underlay: scaled };
    if (finishImport(alone, destination.into, destination.preset)) askForScale();
  };
  return (
    <>
      <WallReview underlay={underlay} finder={finder} maySplit>
        {children}
      </WallReview>
      <ImportFooter
        imported={busy || isPending ? undefined : traced}
        destination={destination}
        onDone={sheet.walls.length > 0 ? undefined : askForScale}
      >
        <FinishButton isReady isPrimary={false} onFinish={takeAlone}>
          Just the picture
        </FinishButton>
      </ImportFooter>
    </>
  );
}

/** A picture on its way in, with what was found in it. */
export function TracedImport({ original, texts, ...rest }: Props & { original: Underlay }): ReactElement {
  const { underlay, corners, isPending, setCorners } = useStraightening(original);
  const [isSquaring, setSquaring] = useState(false);
  return (
    <>
      {isSquaring && (
        <CornerView
          picture={original}
          corners={corners}
          onDone={(chosen) => {
            setCorners(chosen);
            setSquaring(false);
          }}
        />
      )}
      {/* Hidden and not gone, so that a look at the corners loses no touch-up. */}
      <div className="stack" hidden={isSquaring}>
        <Review
          key={underlay.dataUrl}
          {...rest}
          {...{ underlay, isPending }}
          texts={corners ? undefined : texts}
        >
          <p className={corners ? 'callout' : 'hint'}>
            {corners ? 'The picture was taken aslant, and is straightened.' : 'A photograph taken aslant?'}{' '}
            <button type="button" className="link" onClick={() => setSquaring(true)}>
              {corners ? 'Check the corners' : 'Straighten it'}
            </button>
          </p>
        </Review>
      </div>
    </>
  );
}
