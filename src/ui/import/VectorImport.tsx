import { type ReactElement, useEffect, useMemo, useState } from 'react';
import { type Incoming, refuseFile } from '../../editor/files/opening';
import { fromSvg, imageOfSvg, type PictureSource } from '../../formats/pictures/draw-picture';
import { fromDataUrl } from '../../formats/pictures/picture';
import { rankGroups } from '../../formats/vector/choose';
import { sketchOfSvg, withPage } from '../../formats/vector/svg-lines';
import { svgText } from '../../formats/vector/svg-text';
import { messageOf } from '../../plan/input-error';
import { shownPixels, type Underlay } from '../../plan/underlay';
import type { TextLine } from '../../trace/text/read-text';
import { Dialog } from '../kit/Dialog';
import { SelectField } from '../kit/fields';
import { useAsync } from '../use-async';
import { PictureImport } from './PictureImport';
import { type Ranked, VectorChoices } from './VectorChoices';

async function open(file: Incoming): Promise<PictureSource> {
  if (file.kind === 'pdf') return (await import('../../formats/vector/pdf-pages')).openPdf(file.bytes);
  const written = svgText(file.bytes);
  // A damaged file is refused first: the parser's own error page would breach the security policy.
  await imageOfSvg(written);
  const text = withPage(written);
  return { pages: 1, page: () => fromSvg(text), sketch: async (_, page) => sketchOfSvg(text, page) };
}

interface Page {
  underlay: Underlay;
  /** Unset if the page has no lines that could be walls. */
  sketch?: Ranked;
  texts?: TextLine[];
  /** Why its lines could not be read. */
  unread?: string;
}

async function read(source: PictureSource, number: number): Promise<Page> {
  const underlay = await source.page(number);
  try {
    const sketch = await source.sketch(number, shownPixels(underlay));
    const ranked = { ...sketch, ...rankGroups(sketch) };
    return { underlay, texts: sketch.texts, sketch: ranked.likely.length ? ranked : undefined };
  } catch (error) {
    return { underlay, unread: messageOf(error) };
  }
}

/** A PDF or an SVG: by its own lines if it has any, and otherwise as a picture. */
export function VectorImport({ file }: { file: Incoming }): ReactElement {
  const [number, setNumber] = useState(1);
  const [wantsPicture, setWantsPicture] = useState(false);
  const opened = useAsync(useMemo(() => () => open(file), [file]));
  const source = opened.value;
  useEffect(() => source?.close, [source]);
  const { value, pending, problem } = useAsync(
    useMemo(() => (source ? () => read(source, number) : null), [source, number]),
  );
  const pages = source?.pages ?? 1;
  const hopeless = opened.problem ?? (pages === 1 ? problem : undefined);
  useEffect(() => {
    if (hopeless) refuseFile(file.name, hopeless);
  }, [hopeless, file]);
  const page = pending || problem ? undefined : value;
  const isPicture = wantsPicture || (pages === 1 && !page?.sketch && !page?.unread);
  const picture = useMemo(
    (): Incoming | undefined =>
      page && isPicture ? { ...file, kind: 'raster', bytes: fromDataUrl(page.underlay.dataUrl) } : undefined,
    [file, page, isPicture],
  );
  if (picture) return <PictureImport file={picture} texts={page?.texts} />;

  const pageField = pages > 1 && (
    <SelectField
      label="Page"
      value={String(number)}
      options={Array.from({ length: pages }, (_, i) => [String(i + 1), `${i + 1} of ${pages}`])}
      onChange={(chosen) => setNumber(Number(chosen))}
    />
  );
  const asPicture = (className: string): ReactElement => (
    <button type="button" className={className} disabled={!page} onClick={() => setWantsPicture(true)}>
      Use it as a picture
    </button>
  );
  return (
    <Dialog title={`Import ${file.name}`} width={980}>
      {page?.sketch ? (
        <VectorChoices
          key={number}
          name={file.name.replace(/\.[^.]*$/, '')}
          underlay={page.underlay}
          sketch={page.sketch}
          skipped={pages > 1 ? [`${pages - 1} × other page`] : []}
          pageField={pageField}
          asPicture={asPicture('link')}
        />
      ) : (
        <>
          <div className="preview">
            {page && <img src={page.underlay.dataUrl} alt="The page" />}
            {!page && !problem && <progress aria-label="Reading" />}
          </div>
          {problem && (
            <p className="callout bad" role="alert">
              {problem}
            </p>
          )}
          {page && (
            <p className="hint">{page.unread ?? 'This page has no lines of its own that could be walls.'}</p>
          )}
          <div className="row import-footer">
            {pageField}
            <span className="grow" />
            {asPicture('button primary')}
          </div>
        </>
      )}
    </Dialog>
  );
}
