import { type ReactElement, useEffect, useMemo } from 'react';
import { type Incoming, refuseFile } from '../../editor/files/opening';
import { fromRaster } from '../../formats/pictures/draw-picture';
import type { TextLine } from '../../trace/text/read-text';
import { Dialog } from '../kit/Dialog';
import { useAsync } from '../use-async';
import { useDestination } from './ImportFooter';
import { TracedImport } from './TracedImport';

/** `texts` are those of the page that it was drawn from. */
export function PictureImport({ file, texts }: { file: Incoming; texts?: TextLine[] }): ReactElement {
  const destination = useDestination();
  const { value: underlay, pending, problem } = useAsync(useMemo(() => () => fromRaster(file.bytes), [file]));
  useEffect(() => {
    if (problem) refuseFile(file.name, problem);
  }, [problem, file]);
  const name = file.name.replace(/\.[^.]*$/, '');
  return (
    <Dialog title={`Import ${file.name}`} width={1120}>
      {underlay && !pending ? (
        <TracedImport name={name} texts={texts} original={underlay} destination={destination} />
      ) : (
        <div className="preview">
          <label className="stack hint">
            Opening the picture
            <progress />
          </label>
        </div>
      )}
    </Dialog>
  );
}
