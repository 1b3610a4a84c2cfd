import { type ReactElement, useEffect, useMemo, useState } from 'react';
import { type Incoming, refuseFile } from '../../editor/opening';
import { Dialog } from '../kit/Dialog';
import { SelectField } from '../kit/fields';
import { useStep } from '../use-step';
import { useDestination } from './ImportFooter';
import { openPicture } from './pictures';
import { TracedImport } from './TracedImport';

export function PictureImport({ file }: { file: Incoming }): ReactElement {
  const [page, setPage] = useState(1);
  const destination = useDestination();
  const opened = useStep(
    useMemo(
      () => async () =>
        file.kind === 'pdf' ? (await import('./pdf-pages')).openPdf(file.bytes) : openPicture(file),
      [file],
    ),
  );
  const source = opened.value;
  const {
    value: underlay,
    pending,
    problem = opened.problem,
  } = useStep(useMemo(() => (source ? () => source.page(page) : null), [source, page]));
  useEffect(() => source?.close, [source]);
  useEffect(() => {
    if (problem) refuseFile(file.name, problem);
  }, [problem, file]);
  const pages = source?.pages ?? 1;
  const skipped = pages > 1 ? [`${pages - 1} × other page`] : [];
  const name = file.name.replace(/\.[^.]*$/, '');
  const pageField = pages > 1 && (
    <SelectField
      label="Page"
      value={String(page)}
      options={Array.from({ length: pages }, (_, i) => [String(i + 1), `${i + 1} of ${pages}`])}
      onChange={(value) => setPage(Number(value))}
    />
  );
  return (
    <Dialog title={`Import ${file.name}`} width={1120}>
      {underlay && !pending ? (
        <TracedImport
          picture={{ name, walls: [], points: [], skipped, notes: [] }}
          underlay={underlay}
          destination={destination}
        >
          {pageField}
        </TracedImport>
      ) : (
        <div className="preview">
          <progress aria-label="Reading" />
        </div>
      )}
    </Dialog>
  );
}
