import { type ReactNode, useState } from 'react';
import { DAYS_IN_BIN, daysLeftOf, takeFromBin } from '../../editor/storage/bin';
import { type Entry, removePlan } from '../../editor/storage/store';
import { counted } from '../../plan/words';
import { once } from '../kit/safe-click';

export function Bin({
  entries,
  relistAfter,
}: {
  entries: Entry[];
  relistAfter: (change: Promise<unknown>) => void;
}): ReactNode {
  const [doomed, setDoomed] = useState<string>();
  if (entries.length === 0) return null;
  return (
    <details className="bin">
      <summary>
        Bin: {counted(entries.length, 'plan')}, kept for {DAYS_IN_BIN} days
      </summary>
      {entries.map((entry) => (
        <div key={entry.id} className="row wrap">
          {entry.thumbnail && <img src={entry.thumbnail} alt="" />}
          <p className="grow">
            {entry.name} <span className="hint">{counted(daysLeftOf(entry), 'day')} left</span>
          </p>
          <button
            type="button"
            className="button"
            aria-label={`Restore ${entry.name}`}
            onClick={once(() => relistAfter(takeFromBin(entry)))}
          >
            Restore
          </button>
          <button
            type="button"
            className={doomed === entry.id ? 'button unsaved' : 'button quiet'}
            onBlur={() => setDoomed(undefined)}
            onClick={once(() =>
              doomed === entry.id ? relistAfter(removePlan(entry.id)) : setDoomed(entry.id),
            )}
          >
            {doomed === entry.id ? 'Yes, for good' : 'Delete for good'}
          </button>
        </div>
      ))}
    </details>
  );
}
