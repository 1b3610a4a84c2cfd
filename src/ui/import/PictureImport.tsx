import { type ReactElement, useEffect, useMemo, useState } from 'react';
import { type Incoming, refuseFile } from '../../editor/opening';
import { pickTool } from '../../editor/tools/toolbox';
import { Dialog } from '../kit/Dialog';
import { SelectField } from '../kit/fields';
import { useStep } from '../use-step';
import { ImportFooter, useDestination } from './ImportFooter';
import { openPicture } from './pictures';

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
  const imported =
    underlay && !pending
      ? { name: file.name.replace(/\.[^.]*$/, ''), walls: [], points: [], underlay, skipped, notes: [] }
      : undefined;
  return (
    <Dialog title={`Import ${file.name}`} width={680}>
      <div className="preview">
        {underlay && !pending ? (
          <img src={underlay.dataUrl} alt="What will lie under the plan" />
        ) : (
          <progress aria-label="Reading" />
        )}
      </div>
      {pages > 1 && (
        <SelectField
          label="Page"
          value={String(page)}
          options={Array.from({ length: pages }, (_, i) => [String(i + 1), `${i + 1} of ${pages}`])}
          onChange={(value) => setPage(Number(value))}
        />
      )}
      <p className="hint">
        The picture lies under the plan, for you to trace. Next you set its scale by marking a length that you
        know.
      </p>
      <ImportFooter imported={imported} destination={destination} onDone={() => pickTool('scale')} />
    </Dialog>
  );
}
