import { Link } from 'lucide-react';
import { type ReactElement, type ReactNode, useMemo, useState } from 'react';
import { actions } from '../../editor/actions';
import { reportDataNow, scenesToExport } from '../../editor/derived/for-export';
import { currentPlan } from '../../editor/document/document';
import { download, downloadPlan, planWithChannels } from '../../editor/files/files';
import { notify } from '../../editor/view/notices';
import { currentScene } from '../../editor/view/scene';
import { openIntentZip } from '../../export/openintent';
import { pixelSize, scalesOnOffer, sheetToPng } from '../../export/png';
import { scheduleOf } from '../../export/schedule';
import { planSheet, type Sheet } from '../../export/sheet';
import { sheetToSvg } from '../../export/svg';
import { writeCsv } from '../../formats/csv/write-csv';
import { embedPlan } from '../../formats/plan-files/plan-png';
import { type Floor, labelOf } from '../../plan/plan';
import { ActionButton } from '../kit/ActionButton';
import { Dialog } from '../kit/Dialog';
import { SelectField } from '../kit/fields';
import { useEditor } from '../use-editor';
import { DownloadButton } from './DownloadButton';
import { ReportOffer } from './ReportOffer';
import './export.css';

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
  return (
    <div className="export-choice">
      <p>
        <strong>{title}</strong> <span className="hint">{about}</span>
      </p>
      <div>{children}</div>
      <DownloadButton format={format} disabled={disabled} save={save}>
        {format}
      </DownloadButton>
    </div>
  );
}

const fileStem = (only?: Floor): string => currentPlan().name + (only ? ` - ${labelOf(only)}` : '');

async function savePng(offered: Sheet, scale: number, only?: Floor): Promise<void> {
  const sheet = planSheet(await scenesToExport(only));
  const plan = await planWithChannels();
  const png = await sheetToPng(sheet, scale, offered, (size) =>
    notify('info', `The picture was scaled down to ${size}, to fit the browser's limit.`),
  );
  download(embedPlan(png, plan), '.png', fileStem(only));
}

async function saveSchedule(): Promise<void> {
  const { plan, assessment } = await reportDataNow(false);
  download(writeCsv(scheduleOf(plan, assessment)), ' schedule.csv');
}
const saveSvg = async (only?: Floor): Promise<void> =>
  download(sheetToSvg(planSheet(await scenesToExport(only))), '.svg', fileStem(only));
async function saveOpenIntent(): Promise<void> {
  const { scenes, assessment } = await reportDataNow(false);
  download(await openIntentZip(scenes, assessment), ' OpenIntent.zip');
}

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
  const noLayout = scene.stale || scene.aps.size === 0;
  return (
    <Dialog title="Export" width={660}>
      {noLayout && (
        <p className="callout">
          There is no layout for the plan as it is now, so only the drawing can be exported.
        </p>
      )}
      {!noLayout && !scene.assessment?.isValid && (
        <p className="callout bad">
          This layout falls short. Drawings and the report will say so, and the plan file will leave it out.
        </p>
      )}
      <ReportOffer scene={scene} disabled={noLayout} />
      <div>
        <h3 className="export-others">Other formats</h3>
        <Choice
          title="AP schedule"
          format="CSV"
          about="Each AP's place and settings, for a spreadsheet."
          disabled={noLayout}
          save={saveSchedule}
        />
        <Choice
          title="Picture"
          format="PNG"
          about="The plan as on screen. It opens again in Meshplan."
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
          about="The same picture, as lines and text to edit."
          save={() => saveSvg(only)}
        />
        <Choice
          title="Plan file"
          format="JSON"
          about="To open again, or to use on the command line."
          save={downloadPlan}
        />
        <div className="export-choice">
          <p>
            <strong>Link</strong>{' '}
            <span className="hint">Holds the plan, without pictures. Send it to a phone.</span>
          </p>
          <div />
          <ActionButton action={actions.copyLink} icon={Link}>
            Copy
          </ActionButton>
        </div>
        <Choice
          title="For other planners"
          format="OpenIntent"
          about="Pictures, walls, and APs with their powers and channels."
          disabled={noLayout}
          save={saveOpenIntent}
        />
      </div>
    </Dialog>
  );
}
