import { READINGS_FOR_LEVEL } from '../../calibrate/suggest';
import { readingsCompared } from '../../editor/derived/readings';
import { chosenReadings } from '../../editor/measure/shown-readings';
import { isOfPresentPlace, readingsInBand } from '../../plan/edits/readings';
import { useEditor } from '../use-editor';
import './measure.css';
import { type ReactElement, type ReactNode, useEffect, useMemo } from 'react';
import { FEWEST_READINGS } from '../../calibrate/fit';
import { errorsOf } from '../../calibrate/predict';
import { toolActions } from '../../editor/actions';
import type { ComparedReading } from '../../editor/derived/readings';
import { edit } from '../../editor/document/document';
import { pickFile } from '../../editor/files/files';
import { openFile } from '../../editor/files/opening';
import { runFit, useFitting } from '../../editor/measure/calibrating';
import { measurableAps } from '../../editor/measure/measured-aps';
import { useMeasuring } from '../../editor/measure/measuring';
import type { EditorScene } from '../../editor/view/scene';
import { showDialog } from '../../editor/view/view';
import { readingsOf, removeReadings } from '../../plan/edits/readings';
import { bandOf } from '../../plan/signal';
import { counted, withCommas } from '../../plan/words';
import { dbmText, levelText, signedText } from '../../words/signal-words';
import { suggestionLetter } from '../canvas/paint-readings';
import { ActionButton } from '../kit/ActionButton';
import { SelectField } from '../kit/fields';
import { FitSummary } from './FitSummary';
import { PlaceList } from './PlaceList';
import { ReadingChart } from './ReadingChart';

const MOST_LISTED = 20;
const KINDS = {
  link: 'link worth checking',
  host: 'spot worth checking',
  material: 'new material',
  room: 'room not yet measured',
};

interface Props {
  scene: EditorScene;
  nameOf: (ap: string) => string;
}

function agreementOf(compared: ComparedReading[]): string {
  const { count, rmseDb, meanErrorDb } = errorsOf(compared.map(({ errorDb }) => errorDb ?? Number.NaN));
  if (count === 0) return '';
  const bias =
    Math.abs(meanErrorDb) < 1
      ? ''
      : `, and on average ${levelText(Math.abs(meanErrorDb))} dB too ${meanErrorDb < 0 ? 'hopeful' : 'cautious'}`;
  return `The prediction is typically ${levelText(rmseDb)} dB off${bias}.`;
}

function Fitting({ scene, nameOf }: Props): ReactElement {
  const { building: plan } = scene;
  const { isRunning, report } = useFitting();
  const band = bandOf(plan.settings.radio);
  const usable = readingsInBand(plan).length;
  const canFit = usable >= FEWEST_READINGS;
  return (
    <>
      <button
        type="button"
        className="button primary"
        disabled={!canFit || isRunning}
        onClick={() => void runFit()}
      >
        {isRunning ? 'Fitting…' : 'Fit'}
      </button>
      {!canFit && (
        <p className="hint">
          A fit needs {FEWEST_READINGS} readings at {band} GHz; about {READINGS_FOR_LEVEL}, near and far, set
          the level.
        </p>
      )}
      {canFit && usable < readingsOf(plan).length && (
        <p className="hint">
          A fit uses the {withCommas(usable)} at the plan's {band} GHz.
        </p>
      )}
      {report?.plan.settings.radio === plan.settings.radio && (
        <FitSummary scene={scene} report={report} nameOf={nameOf} />
      )}
    </>
  );
}

function NextPlaces({ scene, nameOf }: Props): ReactNode {
  const { suggestions } = useEditor(readingsCompared);
  if (suggestions.length === 0) return null;
  const rows = suggestions.map((place, i) => ({
    place,
    text: `${suggestionLetter(i)} · ${nameOf(place.ap)}`,
    detail: `${KINDS[place.kind]}, ${dbmText(place.predictedDbm)}`,
    title: place.reason,
  }));
  return (
    <div>
      <h3>Where to measure next, at {bandOf(scene.building.settings.radio)} GHz</h3>
      <PlaceList label="Where to measure next" rows={rows} />
    </div>
  );
}

export default function MeasurePanel({ scene }: { scene: EditorScene }): ReactElement {
  const { building, aps } = scene;
  const all = useEditor(readingsCompared).compared;
  const onlyAp = useMeasuring((state) => state.onlyAp);
  const names = useMemo(
    () => new Map(measurableAps({ building, aps }).map(({ point, name }) => [point, name])),
    [building, aps],
  );
  const nameOf = (ap: string): string => names.get(ap) ?? 'An AP that has gone';
  const measured = useMemo(() => new Set(all.map(({ reading }) => reading.ap)), [all]);
  const { readings: compared, bands, band } = useEditor(chosenReadings);
  const removeChosen = (): void => {
    const gone = new Set(compared.map(({ reading }) => reading));
    edit((plan) => removeReadings(plan, (reading) => gone.has(reading)));
  };
  const agreement = useMemo(() => agreementOf(compared), [compared]);
  useEffect(() => {
    if (onlyAp && !measured.has(onlyAp)) useMeasuring.setState({ onlyAp: '' });
  }, [onlyAp, measured]);
  const predicts = building.settings.radio.model === 'multi-wall';
  const rows = compared
    .slice(-MOST_LISTED)
    .reverse()
    .map(({ reading, errorDb }) => ({
      place: { ...reading, reading },
      text: isOfPresentPlace(building, reading) ? nameOf(reading.ap) : 'An AP that has since moved or gone',
      detail: dbmText(reading.dbm) + (errorDb === undefined ? '' : ` (${signedText(errorDb)})`),
    }));
  return (
    <div className="stack" data-testid="measure">
      {!predicts && (
        <p className="callout">
          This plan only counts walls, so it predicts no dBm to compare or fit. Choose a type of building in{' '}
          <button type="button" className="link" onClick={() => showDialog('settings')}>
            Settings
          </button>
          .
        </p>
      )}
      {predicts && all.length === 0 && (
        <p>
          Add a reading where you stand: paste a scan from a phone or a laptop, or type the signal. About{' '}
          {READINGS_FOR_LEVEL} places set the level for your building: the lettered ones are best.
        </p>
      )}
      <div className="row">
        <ActionButton action={toolActions.reading} className="grow">
          Add a reading
        </ActionButton>
        <button
          type="button"
          className="button grow"
          onClick={() => pickFile('.csv,.tsv,.txt', (file) => void openFile(file, 'readings'))}
        >
          Import CSV…
        </button>
      </div>
      {all.length > 0 && (
        <p>
          <strong>
            {counted(compared.length, 'reading')}
            {bands.length > 1 && ` at ${band} GHz`}.
          </strong>{' '}
          {agreement}
        </p>
      )}
      {predicts && all.length > 0 && <Fitting scene={scene} nameOf={nameOf} />}
      <NextPlaces scene={scene} nameOf={nameOf} />
      {agreement && <ReadingChart compared={compared} />}
      {agreement && (
        <p className="hint">On the plan, −70 (−6) is a reading of −70 dBm, 6 dB under the prediction.</p>
      )}
      {bands.length > 1 && (
        <SelectField
          label="Show band"
          value={band}
          options={bands.map((each) => [each, `${each} GHz`])}
          onChange={(each) => useMeasuring.setState({ band: each })}
        />
      )}
      {(measured.size > 1 || onlyAp) && (
        <SelectField
          label="Show readings of"
          value={onlyAp}
          options={[['', 'Every AP'], ...[...names].filter(([ap]) => measured.has(ap))]}
          onChange={(ap) => useMeasuring.setState({ onlyAp: ap })}
        />
      )}
      {all.length > 0 && (
        <details>
          <summary>
            {compared.length > MOST_LISTED ? `The latest ${MOST_LISTED} readings` : 'Edit readings'}
          </summary>
          <PlaceList label="Readings" rows={rows} />
          <button type="button" className="button" onClick={removeChosen}>
            Delete {counted(compared.length, 'reading')}
          </button>
        </details>
      )}
    </div>
  );
}
