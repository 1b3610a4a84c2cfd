import { type ReactElement, useEffect, useMemo } from 'react';
import { type Incoming, refuseFile } from '../../editor/files/opening';
import { fromRaster } from '../../formats/pictures/draw-picture';
import { Dialog } from '../kit/Dialog';
import { useAsync } from '../use-async';
import { useDestination } from './ImportFooter';
import { TracedImport } from './TracedImport';

export function PictureImport({ file }: { file: Incoming }): ReactElement {
  const destination = useDestination();
  const { value: underlay, pending, problem } = useAsync(useMemo(() => () => fromRaster(file.bytes), [file]));
  useEffect(() => {
    if (problem) refuseFile(file.name, problem);
  }, [problem, file]);
  const name = file.name.replace(/\.[^.]*$/, '');
  return (
    <Dialog title={`Import ${file.name}`} width={1120}>
      {underlay && !pending ? (
        <TracedImport
          picture={{ name, walls: [], points: [], skipped: [], notes: [] }}
          underlay={underlay}
          destination={destination}
        />
      ) : (
        <div className="preview">
          <progress aria-label="Reading" />
        </div>
      )}
    </Dialog>
  );
}
