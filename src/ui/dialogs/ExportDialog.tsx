import { type ReactElement, type ReactNode, useMemo, useState } from 'react';
import { currentPlan } from '../../editor/document/document';
import { download, downloadPlan } from '../../editor/files/files';
import { currentInstallation, planWithChannels } from '../../editor/files/installation';
import { scheduleOf } from '../../editor/files/schedule';
import { notify } from '../../editor/view/notices';
import { currentScene, sceneToExport } from '../../editor/view/scene';
import { ofOneLayout } from '../../export/one-layout';
import { openIntentZip } from '../../export/openintent';
import { pixelSize, scalesOnOffer, sheetToPng } from '../../export/png';
import { downloadReportOn } from '../../export/report/download';
import { PAPERS, type Paper, usualPaper } from '../../export/report/paper';
import { scenesOf } from '../../export/scenes';
import { planSheet, type Sheet } from '../../export/sheet';
import { sheetToSvg } from '../../export/svg';
import { writeCsv } from '../../formats/csv-write';
import { embedPlan } from '../../formats/plan-png';
import { messageOf } from '../../plan/input-error';
import { type Floor, labelOf } from '../../plan/plan';
import { Dialog } from '../kit/Dialog';
import { SelectField } from '../kit/fields';
import { useEditor } from '../use-editor';

const ALL_FLOORS = 'all';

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

const fileStem = (only?: Floor): string => currentPlan().name + (only ? ` - ${labelOf(only)}` : '');

async function savePng(offered: Sheet, scale: number, only?: Floor): Promise<void> {
  const sheet = planSheet(await ofOneLayout(() => scenesOf(only)));
  const plan = await planWithChannels();
  download(embedPlan(await sheetToPng(sheet, scale, offered), plan), '.png', fileStem(only));
}

const saveSchedule = async (): Promise<void> =>
  download(
    writeCsv(await ofOneLayout(async () => scheduleOf(await sceneToExport(), await currentInstallation()))),
    ' schedule.csv',
  );
const saveSvg = async (only?: Floor): Promise<void> =>
  download(sheetToSvg(planSheet(await ofOneLayout(() => scenesOf(only)))), '.svg', fileStem(only));
const saveOpenIntent = async (): Promise<void> =>
  download(await ofOneLayout(async () => openIntentZip(await scenesOf())), ' OpenIntent.zip');

export default function ExportDialog(): ReactElement {
  const scene = useEditor(currentScene);
  const { floors = [] } = scene.building;
  const [storey, setStorey] = useState(ALL_FLOORS);
  const only: Floor | undefined = floors[Number(storey)];
  const pictured = only ? 1 : Math.max(1, floors.length);
  // Only its size is wanted, so the floor on show stands in for each.
  const sheet = useMemo(() => planSheet(Array(pictured).fill(scene)), [scene, pictured]);
  const hasFloors = floors.length > 1;
  const floorField = hasFloors && (
    <SelectField
      label="Floors"
      value={storey}
      options={[
        [ALL_FLOORS, 'All, side by side'],
        ...floors.map((floor, i): [string, string] => [String(i), labelOf(floor)]),
      ]}
      onChange={setStorey}
    />
  );
  const scales = scalesOnOffer(sheet);
  const [wantedStep, setStep] = useState(1);
  const step = Math.min(wantedStep, scales.length - 1);
  const [paper, setPaper] = useState<Paper>(usualPaper(scene.building));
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
        about={`${hasFloors ? 'A page for each floor,' : 'The plan'} to scale, a summary, the settings and the AP schedule.`}
        disabled={noLayout}
        save={() => downloadReportOn(paper)}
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
        about="The plan with the overlays that are on. It carries the whole plan, and opens again."
        save={() => savePng(sheet, scales[step], only)}
      >
        {floorField}
        <SelectField
          label="Resolution"
          value={String(step)}
          options={scales.map((each, i) => [String(i), pixelSize(sheet, each)])}
          onChange={(chosen) => setStep(Number(chosen))}
        />
      </Choice>
      <Choice
        title="Drawing"
        format="SVG"
        about="The same, as lines and text that can be edited."
        save={() => saveSvg(only)}
      >
        {floorField}
      </Choice>
      <Choice
        title="Plan file"
        format="JSON"
        about="The plan and its allocation, to open again or to use on the command line."
        save={downloadPlan}
      />
      <Choice
        title="For other planners"
        format="OpenIntent"
        about={`${hasFloors ? 'Each' : 'The'} floor's picture, its walls, and the APs with their powers and channels.`}
        disabled={noLayout}
        save={saveOpenIntent}
      />
    </Dialog>
  );
}
