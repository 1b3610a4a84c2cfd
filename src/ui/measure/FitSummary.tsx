import type { ReactElement } from 'react';
import { type Fit, isDoubtful } from '../../calibrate/fit';
import type { FitReport } from '../../editor/measure/calibrating';
import { planRoundMeasured } from '../../editor/measure/calibrating';
import { apsOnShow } from '../../editor/measure/calibrator-link';
import type { EditorScene } from '../../editor/view/scene';
import { useView } from '../../editor/view/view';
import { readingsOf } from '../../plan/edits/readings';
import { counted, rounded } from '../../plan/words';
import { dbmText, levelText } from '../../words/signal-words';
import { PlaceList } from './PlaceList';

const MOST_WILD_SHOWN = 3;

function verdictOf({ fit: { heldOut, used, tooFewToTell }, isApplied }: FitReport): string {
  if (!isApplied)
    return 'Nothing was changed: a fit to these readings predicts no better than the model does now.';
  const fitted = `Fitted to ${counted(used, 'reading')}.`;
  if (!heldOut) return `${fitted} That is too few places to check the fit, so measure at more.`;
  const { before, after } = heldOut;
  const doubt = tooFewToTell ? ' With so few places that is a rough guide.' : '';
  return `${fitted} On readings that it did not use, the typical error fell from ${levelText(before.rmseDb)} to ${levelText(after.rmseDb)} dB.${doubt}`;
}

function changeText({ name, from, to }: Fit['moved'][number]): string {
  // The level is stored as a loss, so more of it is weaker.
  if (name === 'overall level')
    return `${name}: ${levelText(Math.abs(to - from))} dB ${to > from ? 'weaker' : 'stronger'}`;
  return `${name}: ${rounded(from)} → ${rounded(to)}`;
}

interface Props {
  scene: EditorScene;
  report: FitReport;
  nameOf: (ap: string) => string;
}

export function FitSummary({ scene: { building, result, stale }, report, nameOf }: Props): ReactElement {
  const wild = report.wild
    .slice(0, MOST_WILD_SHOWN)
    .filter((reading) => readingsOf(building).includes(reading));
  const count = apsOnShow().length;
  return (
    <div className="callout stack" role="status" data-testid="fit">
      <p>{verdictOf(report)}</p>
      {isDoubtful(report.fit) && (
        <p className="problem">
          Even when fitted, the prediction is far from the readings. Check their places, APs and floors.
        </p>
      )}
      {report.isApplied && (
        <ul className="changes" aria-label="What the fit moved">
          {report.fit.moved.map((change) => (
            <li key={change.name}>{changeText(change)}</li>
          ))}
        </ul>
      )}
      {report.isApplied && result && !stale && count > 0 && (
        <p>
          {result.faults.length > 0
            ? 'Your APs are where they were, and the fitted signal shows trouble.'
            : `The ${counted(count, 'AP')} still ${count === 1 ? 'meets' : 'meet'} every rule.`}{' '}
          <button type="button" className="link" onClick={() => useView.setState({ tab: 'Answer' })}>
            See it
          </button>
          {report.becameOwned && result.draft.isOwned && (
            <>
              {' · '}
              <button type="button" className="link" onClick={planRoundMeasured}>
                Plan again round the measured APs
              </button>
            </>
          )}
        </p>
      )}
      {wild.length > 0 && (
        <div>
          <p>Left out {counted(report.wild.length, 'wild reading')}, far from the rest:</p>
          <PlaceList
            label="Wild readings"
            rows={wild.map((reading) => ({
              place: { ...reading, reading },
              text: nameOf(reading.ap),
              detail: dbmText(reading.dbm),
            }))}
          />
        </div>
      )}
    </div>
  );
}
