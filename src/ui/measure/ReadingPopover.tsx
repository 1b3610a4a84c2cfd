import { useEffect } from 'react';
import { pickFile } from '../../editor/files/files';
import { powerIn } from '../../editor/measure/measured-aps';
import { readScan, type Scan } from '../../formats/scans/scan';
import { isOfPresentPlace } from '../../plan/edits/readings';
import { messageOf } from '../../plan/input-error';
import { BAND_MHZ, type Band } from '../../plan/signal';
import { devicesOf, needsAsking, ScanForm, saveScan } from './ScanForm';
import './measure.css';
import { type ReactElement, type ReactNode, useId, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { currentPlan, edit } from '../../editor/document/document';
import { type MeasuredAp, measurableAps } from '../../editor/measure/measured-aps';
import { closeEntry, type Entry, useMeasuring } from '../../editor/measure/measuring';
import { parseSignal } from '../../editor/measure/typed-signal';
import { currentScene } from '../../editor/view/scene';
import { useView } from '../../editor/view/view';
import { clamp } from '../../geometry/vec';
import { addReadings, changeReading, readingsOf, removeReadings } from '../../plan/edits/readings';
import { onFloorOf, storeyOf } from '../../plan/floors';
import type { SignalReading } from '../../plan/plan';
import { bandOf } from '../../plan/signal';
import { probe } from '../../radio/heat';
import { toScreen } from '../../scene/camera';
import { levelText } from '../../words/signal-words';
import { focusCanvas } from '../keyboard';
import { SelectField } from '../kit/fields';

const WIDTH_PX = 236;
const GAP_PX = 16;
/** Characters. Less is a signal that is being pasted. */
const SHORTEST_SCAN = 20;

/** The reading that was clicked, or else one of this AP and band that is at the place already. */
function readingAt(entry: Entry, ap: string, band: Band): SignalReading | undefined {
  const plan = currentPlan();
  if (entry.reading && readingsOf(plan).includes(entry.reading)) return entry.reading;
  return readingsOf(plan).findLast(
    (other) =>
      other.ap === ap &&
      isOfPresentPlace(plan, other) &&
      (other.band ?? bandOf(plan.settings.radio)) === band &&
      other.x === entry.x &&
      other.y === entry.y &&
      storeyOf(plan, other) === storeyOf(plan, entry),
  );
}

function finish(): void {
  closeEntry();
  focusCanvas();
}

function ReadingForm({ entry, aps }: { entry: Entry; aps: MeasuredAp[] }): ReactElement {
  const [point, setPoint] = useState(
    () => entry.ap ?? (probe(currentPlan(), aps, entry)?.ap ?? aps[0]).point,
  );
  const [band, setBand] = useState(entry.reading?.band ?? bandOf(currentPlan().settings.radio));
  const [scan, setScan] = useState<Scan>();
  const [asksAgain, setAsksAgain] = useState(false);
  const [typed, setTyped] = useState<string | null>(null);
  const [problem, setProblem] = useState<string | null>(null);
  const input = useRef<HTMLInputElement>(null);
  const noteId = useId();
  useLayoutEffect(() => {
    input.current?.focus({ preventScroll: true });
    input.current?.select();
  }, []);
  const old = readingAt(entry, point, band);
  const text = typed ?? (old ? levelText(old.dbm) : '');
  const save = (): void => {
    const parsed = parseSignal(text);
    if ('problem' in parsed) {
      setProblem(parsed.problem);
      return;
    }
    const dbm = parsed.value;
    const powerDbm = powerIn(
      band,
      aps.find((ap) => ap.point === point),
    );
    if (!old)
      edit((plan) => addReadings(plan, [{ ap: point, ...onFloorOf(entry, entry), dbm, band, powerDbm }]));
    else if (old.ap !== point)
      edit((plan) => changeReading(plan, old, { dbm, band, ap: point, apAt: undefined, powerDbm }));
    else if (old.dbm !== dbm || old.band !== band) edit((plan) => changeReading(plan, old, { dbm, band }));
    finish();
  };
  const remove = (): void => {
    edit((plan) => removeReadings(plan, (reading) => reading === old));
    finish();
  };
  const takeScan = (bytes: Uint8Array): void => {
    try {
      const read = readScan(bytes);
      const devices = devicesOf(read);
      if (asksAgain || needsAsking(devices, aps)) setScan(read);
      else {
        saveScan(devices, entry, aps);
        finish();
      }
    } catch (error) {
      setProblem(messageOf(error));
    }
  };
  const takeFile = async (file: File): Promise<void> => takeScan(new Uint8Array(await file.arrayBuffer()));
  useEffect(() => {
    useMeasuring.setState({ takeScan: takeFile });
    return () => useMeasuring.setState({ takeScan: undefined });
  });
  if (scan) return <ScanForm scan={scan} at={entry} aps={aps} onDone={finish} />;
  return (
    <form
      className="stack"
      onPaste={(event) => {
        const pasted = event.clipboardData.getData('text/plain');
        if (pasted.trim().length < SHORTEST_SCAN) return;
        event.preventDefault();
        takeScan(new TextEncoder().encode(pasted));
      }}
      onSubmit={(event) => {
        event.preventDefault();
        save();
      }}
    >
      <SelectField
        label="AP"
        value={point}
        options={aps.map((ap) => [ap.point, ap.name])}
        onChange={setPoint}
      />
      <SelectField
        label="Band"
        value={band}
        options={(Object.keys(BAND_MHZ).sort() as Band[]).map((each) => [each, `${each} GHz`])}
        onChange={setBand}
      />
      <label className="field">
        Signal, dBm
        <input
          ref={input}
          className="input"
          inputMode="decimal"
          enterKeyHint="done"
          autoComplete="off"
          value={text}
          aria-invalid={problem !== null}
          aria-describedby={noteId}
          onChange={(event) => {
            setTyped(event.target.value);
            setProblem(null);
          }}
        />
      </label>
      <p id={noteId} className={problem ? 'problem' : 'hint'} role={problem ? 'alert' : undefined}>
        {problem ?? '67 means −67. Or paste a whole scan here, or'}{' '}
        <button type="button" className="link" onClick={() => pickFile('', takeFile)}>
          open a scan's file
        </button>
      </p>
      {currentPlan().points.some(({ heardAs }) => heardAs) && (
        <label className="check hint">
          <input
            type="checkbox"
            checked={asksAgain}
            onChange={({ target }) => {
              setAsksAgain(target.checked);
              input.current?.focus();
            }}
          />
          Ask again which box is which node
        </label>
      )}
      <div className="row">
        <button type="submit" className="button primary grow">
          Save
        </button>
        {old && (
          <button type="button" className="button" onClick={remove}>
            Delete
          </button>
        )}
        <button type="button" className="button" onClick={finish}>
          Cancel
        </button>
      </div>
    </form>
  );
}

function Popover({ entry }: { entry: Entry }): ReactElement {
  const camera = useView((view) => view.camera);
  const aps = useMemo(() => measurableAps(currentScene()), []);
  const { x, y } = toScreen(camera, entry);
  const left = clamp(x - WIDTH_PX / 2, 8, camera.widthPx - WIDTH_PX - 8);
  // Above the place where there is room, since a phone's keyboard comes up from below.
  const side =
    y > 340 ? { bottom: Math.max(8, camera.heightPx - y + GAP_PX) } : { top: Math.max(8, y + GAP_PX) };
  return (
    <div
      className="island panel reading-popover"
      role="dialog"
      aria-label="Reading"
      style={{ left, width: WIDTH_PX, ...side }}
      onKeyDown={({ key }) => key === 'Escape' && finish()}
    >
      {aps.length > 0 ? (
        <ReadingForm entry={entry} aps={aps} />
      ) : (
        <p>There is no AP to measure yet. Place yours first, with the AP tool.</p>
      )}
    </div>
  );
}

export default function ReadingPopover(): ReactNode {
  const entry = useMeasuring((state) => state.entry);
  return entry && <Popover key={JSON.stringify(entry)} entry={entry} />;
}
