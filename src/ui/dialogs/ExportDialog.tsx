import { type ReactElement, type ReactNode, useMemo, useState } from 'react';
import { download, downloadPlan } from '../../editor/files';
import { notify } from '../../editor/notices';
import { solvedPlan } from '../../editor/result';
import { currentScene, sceneToExport } from '../../editor/scene';
import { scheduleOf } from '../../editor/schedule';
import { plannedChannels } from '../../editor/traffic';
import { writeCsv } from '../../formats/csv-write';
import { embedPlan } from '../../formats/plan-png';
import { messageOf } from '../../plan/input-error';
import { openIntentZip } from '../export/openintent';
import { pixelSize, sheetToPng } from '../export/png';
import { PAPERS, type Paper, reportSheets } from '../export/report';
import { planSheet } from '../export/sheet';
import { sheetToSvg } from '../export/svg';
import { Dialog } from '../kit/Dialog';
import { SelectField } from '../kit/fields';
import { useEditor } from '../use-editor';

const SCALES = [1, 2, 4, 8];

interface ChoiceProps {
  title: string;
  format: string;
  about: string;
  disabled?: boolean;
  save: () => void | Promise<void>;
  children?: ReactNode;
}

function Choice({ title, format, about, disabled, save, children }: ChoiceProps): ReactElement {
  const [busy, setBusy] = useState(false);
  const run = async (): Promise<void> => {
    setBusy(true);
    try {
      await save();
    } catch (error) {
      notify('error', `Could not export. ${messageOf(error)}`);
    }
    setBusy(false);
  };
  return (
    <div className="choice">
      <div className="stack">
        <p>
          <strong>{title}</strong> <span className="hint">{about}</span>
        </p>
        {children}
      </div>
      <button
        type="button"
        className="button"
        aria-label={`Download ${format}`}
        aria-busy={busy}
        disabled={disabled}
        onClick={run}
      >
        {busy ? '…' : format}
      </button>
    </div>
  );
}

async function saveReport(paper: Paper): Promise<void> {
  const { sheetsToPdf } = await import('../export/pdf');
  const scene = await sceneToExport();
  download(
    sheetsToPdf(reportSheets(scene, scheduleOf(scene, await plannedChannels()), paper)),
    ' report.pdf',
  );
}

async function savePng(scale: number): Promise<void> {
  const scene = await sceneToExport();
  const plan = solvedPlan();
  download(embedPlan(await sheetToPng(planSheet(scene), scale), plan), '.png');
}

const saveSchedule = async (): Promise<void> =>
  download(writeCsv(scheduleOf(await sceneToExport(), await plannedChannels())), ' schedule.csv');
const saveSvg = async (): Promise<void> => download(sheetToSvg(planSheet(await sceneToExport())), '.svg');
const saveOpenIntent = async (): Promise<void> =>
  download(await openIntentZip(await sceneToExport()), ' OpenIntent.zip');

export default function ExportDialog(): ReactElement {
  const scene = useEditor(currentScene);
  const sheet = useMemo(() => planSheet(scene), [scene]);
  const [scale, setScale] = useState('2');
  const [paper, setPaper] = useState<Paper>(scene.plan.units === 'ft' ? 'Letter' : 'A4');
  const noLayout = scene.stale || scene.aps.size === 0;
  return (
    <Dialog title="Export" width={560}>
      {noLayout && (
        <p className="callout">
          There is no layout for the plan as it is now, so only the drawing can be exported.
        </p>
      )}
      {!noLayout && scene.result?.faults[0] && (
        <p className="callout bad">
          This layout is not valid. Drawings and the report will say so, and the plan file will leave it out.
        </p>
      )}
      <Choice
        title="Report for the installer"
        format="PDF"
        about="The plan to scale, a summary, the settings and the AP schedule."
        disabled={noLayout}
        save={() => saveReport(paper)}
      >
        <SelectField
          label="Paper"
          value={paper}
          options={(Object.keys(PAPERS) as Paper[]).map((name) => [name, name])}
          onChange={setPaper}
        />
      </Choice>
      <Choice
        title="AP schedule"
        format="CSV"
        about="For a spreadsheet."
        disabled={noLayout}
        save={saveSchedule}
      />
      <Choice
        title="Picture"
        format="PNG"
        about="The whole plan with the overlays that are on. It carries the plan, and opens again."
        save={() => savePng(Number(scale))}
      >
        <SelectField
          label="Resolution"
          value={scale}
          options={SCALES.map((each) => [String(each), pixelSize(sheet, each)])}
          onChange={setScale}
        />
      </Choice>
      <Choice
        title="Drawing"
        format="SVG"
        about="The same, as lines and text that can be edited."
        save={saveSvg}
      />
      <Choice
        title="Plan file"
        format="JSON"
        about="The plan and its allocation, to open again or to use on the command line."
        save={downloadPlan}
      />
      <Choice
        title="For other planners"
        format="OpenIntent"
        about="The floor's picture, its walls, and the APs with their powers and channels."
        disabled={noLayout}
        save={saveOpenIntent}
      />
    </Dialog>
  );
}
