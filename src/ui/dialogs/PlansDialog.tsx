import { Copy, Download, Trash2 } from 'lucide-react';
import { type ReactElement, useCallback, useEffect, useState } from 'react';
import { actions } from '../../editor/actions';
import type { Action } from '../../editor/actions/action';
import { flush, reportStorageProblem, useSaving } from '../../editor/storage/autosave';
import { isInBin, putInBin, takeFromBin } from '../../editor/storage/bin';
import { downloadStored, duplicateStored, openStored, renameStored } from '../../editor/storage/plans';
import { type Entry, listPlans } from '../../editor/storage/store';
import { notify } from '../../editor/view/notices';
import { showDialog } from '../../editor/view/view';
import { ActionButton } from '../kit/ActionButton';
import { Dialog } from '../kit/Dialog';
import { TextField } from '../kit/fields';
import { once } from '../kit/safe-click';
import { saveThumbnail } from '../thumbnails';
import { Bin } from './Bin';
import { ProtectionNote } from './ProtectionNote';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** `relistAfter` lists the plans again once a change is done. */
function Card({
  entry,
  isOpen,
  relistAfter,
}: {
  entry: Entry;
  isOpen: boolean;
  relistAfter: (change: Promise<unknown>) => void;
}): ReactElement {
  const { name, thumbnail, usedAt } = entry;
  const open = async (): Promise<void> => {
    if (isOpen || (await openStored(entry))) showDialog(null);
  };
  const remove = async (): Promise<void> => {
    await putInBin(entry);
    notify('info', `"${name}" is in the bin.`, {
      label: 'Undo',
      perform: () => relistAfter(takeFromBin(entry)),
    });
  };
  const buttons = [
    ['Duplicate', Copy, duplicateStored],
    ['Download', Download, downloadStored],
    ['Delete', Trash2, remove],
  ] as const;
  return (
    <li className="card">
      <button
        type="button"
        className="thumbnail"
        aria-label={`Open ${name}`}
        aria-current={isOpen}
        onClick={once(() => relistAfter(open()))}
      >
        {thumbnail && <img src={thumbnail} alt="" />}
        {isOpen && <span className="badge">Open now</span>}
      </button>
      <TextField
        label="Name"
        value={name}
        onChange={(next) => next && relistAfter(renameStored(entry, next))}
      />
      <div className="row">
        <span className="hint grow">{WHEN.format(usedAt)}</span>
        {buttons.map(([label, Icon, act]) => (
          <button
            key={label}
            type="button"
            className="button quiet icon"
            title={label}
            aria-label={`${label} ${name}`}
            onClick={once(() => relistAfter(act(entry)))}
          >
            <Icon size={15} aria-hidden />
          </button>
        ))}
      </div>
    </li>
  );
}

const andClose = (action: Action): Action => ({
  ...action,
  perform: () => {
    showDialog(null);
    action.perform();
  },
});

export default function PlansDialog(): ReactElement {
  const [entries, setEntries] = useState<Entry[]>([]);
  const openId = useSaving(({ slot }) => slot?.id);
  const relistAfter = useCallback(
    (change: Promise<unknown>) => void change.then(listPlans).then(setEntries, reportStorageProblem),
    [],
  );
  useEffect(() => relistAfter(flush().then(saveThumbnail)), [relistAfter]);
  return (
    <Dialog title="My plans" width={900}>
      <ul className="cards">
        {entries
          .filter((entry) => !isInBin(entry))
          .map((entry) => (
            <Card key={entry.id} entry={entry} isOpen={entry.id === openId} relistAfter={relistAfter} />
          ))}
      </ul>
      <Bin entries={entries.filter(isInBin)} relistAfter={relistAfter} />
      <ProtectionNote />
      <div className="row wrap">
        <p className="hint grow roomy-note">Download a plan to back it up or pass it on.</p>
        <ActionButton action={andClose(actions.open)} />
        <ActionButton action={andClose(actions.newPlan)} className="primary" />
      </div>
    </Dialog>
  );
}
