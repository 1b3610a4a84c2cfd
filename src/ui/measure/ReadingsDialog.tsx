import { type ReactElement, type ReactNode, useEffect, useMemo, useState } from 'react';
import { type Incoming, useIncoming } from '../../editor/files/opening';
import { importReadings } from '../../editor/measure/calibrating';
import { apsOnShow, calibrator } from '../../editor/measure/calibrator-link';
import { measurableAps } from '../../editor/measure/measured-aps';
import { notify } from '../../editor/view/notices';
import { currentScene } from '../../editor/view/scene';
import { showDialog, useView } from '../../editor/view/view';
import { labelledPlan } from '../../editor/workers/result';
import { apFinder } from '../../formats/csv/reading-names';
import type { ApMapping, Readings } from '../../formats/csv/readings';
import { withoutRememberedNames } from '../../plan/edits/heard-as';
import { messageOf } from '../../plan/input-error';
import { counted } from '../../plan/words';
import { Dialog } from '../kit/Dialog';
import { SelectField } from '../kit/fields';

/** A scan also hears the neighbours, so the list may be long. The rest are left out. */
const MOST_UNKNOWN_SHOWN = 100;

async function finish({ readings }: Readings, mapping: ApMapping): Promise<void> {
  const added = await importReadings(readings, mapping);
  showDialog(null);
  useView.setState({ tab: 'Measure' });
  const known =
    added < readings.length
      ? ` Left out ${counted(readings.length - added, 'reading')} that the plan had already.`
      : '';
  notify('info', `Imported ${counted(added, 'reading')}.${known}`);
}

function ReadingsImport({ file: { name, bytes } }: { file: Incoming }): ReactElement {
  const aps = useMemo(() => measurableAps(currentScene()), []);
  const [mapping, setMapping] = useState<ApMapping>(new Map());
  const unknown = [...mapping.keys()];
  const [choices, setChoices] = useState<ReadonlyMap<string, string>>(new Map());
  const [outcome, setOutcome] = useState<{ read?: Readings; problem?: string }>({});
  useEffect(() => {
    let isWanted = true;
    setOutcome({});
    const read = async (): Promise<typeof outcome> => {
      const [plan, shown] = [labelledPlan(), apsOnShow()];
      // Earlier answers are shown filled in, so that a wrong one can be changed.
      const names = await calibrator.call((remote) =>
        remote.unknownAps(bytes, withoutRememberedNames(plan), shown),
      );
      const find = apFinder(plan, shown);
      const offered = new Set(aps.map(({ point }) => point));
      const remembered = (each: string): string | undefined =>
        [find(each)].find((id) => id && offered.has(id));
      const answers = new Map(names.map((each) => [each, (choices.get(each) ?? remembered(each)) || null]));
      if (isWanted) setMapping(answers);
      return { read: await calibrator.call((remote) => remote.read(bytes, plan, shown, answers)) };
    };
    void read()
      .catch((error) => ({ problem: messageOf(error) }))
      .then((found) => isWanted && setOutcome(found));
    return () => {
      isWanted = false;
    };
  }, [aps, bytes, choices]);
  const { read, problem } = outcome;
  const leftOut = unknown.filter((each) => !mapping.get(each)).length;
  const awaitsChoice = leftOut > 0 && problem?.startsWith('The file has no readings');
  const confirm = (): void => {
    if (!read) return;
    setOutcome({});
    finish(read, mapping).catch((error) => setOutcome({ problem: messageOf(error) }));
  };
  return (
    <Dialog title={`Readings in ${name}`} width={480}>
      {unknown.length > 0 && (
        <p>
          The plan has no AP by {unknown.length > 1 ? 'these names' : 'this name'}. Say which is yours; leave
          out a neighbour's. The plan remembers your answers.
        </p>
      )}
      {unknown.slice(0, MOST_UNKNOWN_SHOWN).map((each) => (
        <SelectField
          key={each}
          label={each}
          value={choices.get(each) ?? mapping.get(each) ?? ''}
          options={[['', 'Leave out'], ...aps.map((ap) => [ap.point, ap.name] as const)]}
          onChange={(point) => setChoices(new Map(choices).set(each, point))}
        />
      ))}
      {problem && !awaitsChoice && (
        <p className="callout bad" role="alert">
          {problem} Nothing was imported.
        </p>
      )}
      {read?.checks.map((check) => (
        <p key={check} className="callout">
          {check}
        </p>
      ))}
      {read && (
        <p>
          Found {counted(read.readings.length, 'reading')}
          {leftOut > 0 && `, leaving out those of ${counted(leftOut, 'unknown AP')}`}.
        </p>
      )}
      {!read && !problem && <p className="hint">Reading…</p>}
      <div className="row spread">
        <button type="button" className="link" onClick={() => showDialog('import')}>
          These are points, not readings
        </button>
        <button type="button" className="button primary" disabled={!read} onClick={confirm}>
          Import
        </button>
      </div>
    </Dialog>
  );
}

export default function ReadingsDialog(): ReactNode {
  const { file } = useIncoming();
  return file && <ReadingsImport key={file.number} file={file} />;
}
