import { X } from 'lucide-react';
import { type ReactElement, type ReactNode, useId, useLayoutEffect, useRef } from 'react';
import { showDialog } from '../../editor/view/view';
import { Notices } from '../chrome/Notices';

interface Props {
  title: string;
  width: number;
  children: ReactNode;
  onClose?: () => void;
}

/** The browser's own modal dialog: it traps the focus, closes on Escape, and needs no inline styles. */
export function Dialog({ title, width, children, onClose = () => showDialog(null) }: Props): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    dialog.current?.showModal();
    dialog.current?.focus();
  }, []);
  // The close event comes a frame later, and a key pressed meanwhile would be lost.
  const closeNow = (): void => {
    dialog.current?.close();
    onClose();
  };
  return (
    <dialog
      ref={dialog}
      className="dialog"
      style={{ width }}
      aria-labelledby={titleId}
      tabIndex={-1}
      onCancel={({ target }) => target === dialog.current && closeNow()}
      onClose={onClose}
    >
      <header className="row spread">
        <h2 id={titleId}>{title}</h2>
        <button type="button" className="button quiet icon" aria-label="Close" onClick={closeNow}>
          <X size={17} aria-hidden />
        </button>
      </header>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, and then needs the keyboard */}
      <div className="dialog-body stack" tabIndex={0}>
        {children}
      </div>
      <Notices />
    </dialog>
  );
}
