import { type ReactElement, type ReactNode, useState } from 'react';
import { notify } from '../../editor/view/notices';
import { messageOf } from '../../plan/input-error';

interface Props {
  format: string;
  isPrimary?: boolean;
  disabled?: boolean;
  save: () => void | Promise<void>;
  children: ReactNode;
}

export function DownloadButton({ format, isPrimary, disabled, save, children }: Props): ReactElement {
  const [busy, setBusy] = useState(false);
  const run = async (): Promise<void> => {
    if (busy) return;
    setBusy(true);
    try {
      await save();
    } catch (error) {
      notify('error', `Could not export. ${messageOf(error)}`);
    }
    setBusy(false);
  };
  return (
    <button
      type="button"
      className={isPrimary ? 'button primary' : 'button'}
      aria-label={`Download ${format}`}
      aria-busy={busy}
      disabled={disabled}
      onClick={run}
    >
      {busy ? 'Making…' : children}
    </button>
  );
}
