import { FileDown } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { notify } from '../../editor/view/notices';
import { currentResult, useResult } from '../../editor/workers/result';
import { messageOf } from '../../plan/input-error';
import { useEditor } from '../use-editor';

export function ReportButton({ isPrimary }: { isPrimary: boolean }): ReactElement {
  const isReady = useEditor(() => useResult.getState().task === null && currentResult() !== null);
  const [isBusy, setBusy] = useState(false);
  const make = (): void => {
    setBusy(true);
    import('../../editor/files/report')
      .then(({ downloadReport }) => downloadReport())
      .then(() => notify('info', 'The report is among your downloads.'))
      .catch((error) => notify('error', `Could not make the report. ${messageOf(error)}`))
      .finally(() => setBusy(false));
  };
  return (
    <button
      type="button"
      className={isPrimary ? 'button primary' : 'button'}
      disabled={!isReady || isBusy}
      onClick={make}
    >
      <FileDown size={15} aria-hidden /> {isBusy ? 'Making the report…' : 'Get the report'}
    </button>
  );
}
