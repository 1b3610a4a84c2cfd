import { type ReactElement, type ReactNode, useEffect, useRef, useState } from 'react';

interface Props {
  isReady: boolean;
  isPrimary?: boolean;
  onFinish: () => void;
  children: ReactNode;
}

/**
 * Ends a dialog. A click first takes what is half typed in a field, and then waits for the work that this starts.
 * Doing anything else meanwhile calls it off.
 */
export function FinishButton({ isReady, isPrimary = true, onFinish, children }: Props): ReactElement {
  const button = useRef<HTMLButtonElement>(null);
  const [isPressed, setPressed] = useState(false);
  useEffect(() => {
    if (!isPressed) return;
    const mistyped = button.current?.closest('dialog')?.querySelector<HTMLElement>('[aria-invalid="true"]');
    if (mistyped || isReady) {
      setPressed(false);
      if (mistyped) mistyped.focus();
      else onFinish();
      return;
    }
    const callOff = ({ target }: Event): void => setPressed(target === button.current);
    const listening = new AbortController();
    for (const type of ['pointerdown', 'keydown'])
      addEventListener(type, callOff, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, [isPressed, isReady, onFinish]);
  return (
    <button
      ref={button}
      type="button"
      className={isPrimary ? 'button primary' : 'button'}
      disabled={!isReady && !isPressed}
      // Leaving the field now could disable or move the button before it is released.
      onMouseDown={(event) => event.preventDefault()}
      onClick={({ currentTarget }) => {
        currentTarget.focus();
        setPressed(true);
      }}
    >
      {children}
    </button>
  );
}
