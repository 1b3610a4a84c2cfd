import { Download } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { edit } from '../../editor/document/document';
import { hasOptions } from '../../editor/options/offer';
import type { EditorScene } from '../../editor/view/scene';
import { PAPERS, type Paper, usualPaper } from '../../export/report/paper';
import type { Sheet } from '../../export/sheet';
import { withoutUndefined } from '../../plan/edits/change';
import { counted } from '../../plan/words';
import { CheckField, SelectField, TextField } from '../kit/fields';
import { SheetCanvas } from '../kit/SheetCanvas';
import BetterBuy from '../options/BetterBuy';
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
  const { name, quote } = building;
  const shown = disabled || building.points.length > MOST_POINTS_PREVIEWED ? undefined : aps;
  // biome-ignore lint/correctness/useExhaustiveDependencies: the report reads the quote from the stores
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
  }, [shown, paper, name, quote]);
  return shown && sheets;
}

function QuoteFields({ scene }: { scene: EditorScene }): ReactElement {
  const { building, result } = scene;
  return (
    <>
      <TextField
        label="Title"
        value={building.name}
        onChange={(name) => edit((now) => ({ ...now, name: name || now.name }))}
      />
      {(['client', 'installer'] as const).map((party) => (
        <TextField
          key={party}
          label={party === 'client' ? 'Client' : 'Installer'}
          placeholder="Optional"
          value={building.quote?.[party] ?? ''}
          onChange={(name) =>
            edit((now) => ({ ...now, quote: withoutUndefined({ ...now.quote, [party]: name || undefined }) }))
          }
        />
      ))}
      {result && hasOptions(result) && (
        <CheckField
          label="As a quote, with the options side by side"
          value={building.quote?.withOptions === true}
          onChange={(on) =>
            edit((now) => ({
              ...now,
              quote: withoutUndefined({ ...now.quote, withOptions: on || undefined }),
            }))
          }
        />
      )}
      <BetterBuy scene={scene} isExplained />
    </>
  );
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
        <p className="hint">The shopping list, each AP's place, and the checks to make on site.</p>
        <QuoteFields scene={scene} />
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
