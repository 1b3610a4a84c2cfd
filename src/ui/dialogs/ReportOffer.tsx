import { Download } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import type { EditorScene } from '../../editor/view/scene';
import { PAPERS, type Paper, usualPaper } from '../../export/report/paper';
import type { Sheet } from '../../export/sheet';
import { counted } from '../../plan/words';
import { SelectField } from '../kit/fields';
import { SheetCanvas } from '../kit/SheetCanvas';
import { DownloadButton } from './DownloadButton';

/** Beyond this, a preview would hold up the other exports. */
const MOST_POINTS_PREVIEWED = 2500;

/** Across; twice the width on screen. */
const PREVIEW_PIXELS = 340;

/** It brings the PDF library, which the other formats can do without. */
const loadReport = (): Promise<typeof import('../../editor/files/report')> =>
  import('../../editor/files/report');

function usePreview({ building, aps }: EditorScene, paper: Paper, disabled: boolean): Sheet[] | undefined {
  const [sheets, setSheets] = useState<Sheet[]>();
  const shown = disabled || building.points.length > MOST_POINTS_PREVIEWED ? undefined : aps;
  useEffect(() => {
    let isWanted = true;
    if (shown)
      loadReport()
        .then(({ currentReport }) => currentReport(paper))
        // The download meets the same failure, and explains it.
        .catch(() => undefined)
        .then((made) => isWanted && setSheets(made));
    return () => {
      isWanted = false;
    };
  }, [shown, paper]);
  return shown && sheets;
}

export function ReportOffer({ scene, disabled }: { scene: EditorScene; disabled: boolean }): ReactElement {
  const [paper, setPaper] = useState<Paper>(usualPaper(scene.building));
  const sheets = usePreview(scene, paper, disabled);
  return (
    <section className="report-offer">
      <div className="report-preview">
        {sheets ? (
          <SheetCanvas
            sheet={sheets[0]}
            sharpness={PREVIEW_PIXELS / sheets[0].width}
            className="report-page"
            label="The report's first page"
          />
        ) : (
          <span className="hint">PDF</span>
        )}
      </div>
      <div className="stack">
        <h3>Report for the installer</h3>
        <ul>
          <li>The verdict, the signal map and a shopping list</li>
          <li>A plan of each floor, with each AP measured from two walls</li>
          <li>The order to switch them on, and the signal to check</li>
          <li>What the plan assumes</li>
        </ul>
        <SelectField
          label="Paper"
          value={paper}
          options={(Object.keys(PAPERS) as Paper[]).map((name) => [name, name])}
          onChange={setPaper}
        />
        <div className="row">
          <DownloadButton
            format="PDF"
            isPrimary
            disabled={disabled}
            save={async () => (await loadReport()).downloadReport(paper)}
          >
            <Download size={16} aria-hidden /> Download PDF
          </DownloadButton>
          {sheets && <span className="hint">{counted(sheets.length, 'page')}</span>}
        </div>
      </div>
    </section>
  );
}
