import { type ReactElement, type ReactNode, useMemo, useState } from 'react';
import { download, downloadPlan } from '../../editor/files';
import { notify } from '../../editor/notices';
import { solvedPlan } from '../../editor/result';
import { currentScene, sceneToExport } from '../../editor/scene';
import { embedPlan } from '../../formats/plan-png';
import { messageOf } from '../../plan/input-error';
import { openIntentZip } from '../export/openintent';
import { pixelSize, sheetToPng } from '../export/png';
import { planSheet } from '../export/sheet';
import { Dialog } from '../kit/Dialog';
import { SelectField } from '../kit/fields';
import { useEditor } from '../use-editor';

const SCALES = [1, 2, 4, 8];

interface ChoiceProps {
  title: string;
  format: string;
  about: string;
  save: () => void | Promise<void>;
  children?: ReactNode;
}

function Choice({ title, format, about, save, children }: ChoiceProps): ReactElement {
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
        onClick={run}
      >
        {busy ? '…' : format}
      </button>
    </div>
  );
}

export default function ExportDialog(): ReactElement {
  const scene = useEditor(currentScene);
  const sheet = useMemo(() => planSheet(scene), [scene]);
  const [scale, setScale] = useState('2');
  const savePng = async (): Promise<void> => {
    const plan = solvedPlan();
    download(embedPlan(await sheetToPng(planSheet(sceneToExport()), Number(scale)), plan), '.png');
  };
  return (
    <Dialog title="Export" width={520}>
      {(scene.stale || !scene.result) && (
        <p className="callout">
          There is no allocation for the plan as it is now, so exports will have none.
        </p>
      )}
      <Choice
        title="Plan file"
        format="JSON"
        about="The plan and its allocation, to open again or to solve on the command line."
        save={downloadPlan}
      />
      <Choice
        title="Picture"
        format="PNG"
        about="The whole plan with the overlays that are on. It carries the plan, and opens again."
        save={savePng}
      >
        <SelectField
          label="Resolution"
          value={scale}
          options={SCALES.map((each) => [String(each), pixelSize(sheet, each)])}
          onChange={setScale}
        />
      </Choice>
      {scene.aps.size > 0 && !scene.stale && (
        <Choice
          title="For other planners"
          format="OpenIntent"
          about="The floor's picture, its walls, and the APs with their powers and channels."
          save={async () => download(await openIntentZip(sceneToExport()), ' OpenIntent.zip')}
        />
      )}
    </Dialog>
  );
}
