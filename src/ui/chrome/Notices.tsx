import { TriangleAlert, X } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import { dismissNotice, type Notice, useNotices } from '../../editor/view/notices';

function Toast({ id, kind, text, offer }: Notice): ReactElement {
  useEffect(() => {
    // An error stays until it is dismissed.
    if (kind === 'error') return;
    const timer = setTimeout(() => dismissNotice(id), offer ? 12_000 : 2500 + 45 * text.length);
    return () => clearTimeout(timer);
  }, [id, kind, offer, text]);
  const accept = (): void => {
    dismissNotice(id);
    offer?.perform();
  };
  return (
    <div className={`island toast row ${kind}`} role={kind === 'error' ? 'alert' : 'status'}>
      {kind === 'error' && <TriangleAlert size={17} aria-hidden />}
      <p className="grow">{text}</p>
      {offer && (
        <button type="button" className="button" onClick={accept}>
          {offer.label}
        </button>
      )}
      <button
        type="button"
        className="button quiet icon"
        aria-label="Dismiss"
        onClick={() => dismissNotice(id)}
      >
        <X size={15} aria-hidden />
      </button>
    </div>
  );
}

export function Notices(): ReactElement {
  const { notices } = useNotices();
  return (
    <div className="toasts">
      {notices.map((notice) => (
        <Toast key={notice.id} {...notice} />
      ))}
    </div>
  );
}
