import type { LucideIcon } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import type { Action } from '../../editor/actions/action';
import { shortcutLabel } from '../../editor/actions/shortcuts';
import { focusCanvas } from '../keyboard';
import { useActionState } from './use-action-state';
import { usePopups } from './use-popups';

interface Props {
  action: Action;
  icon?: LucideIcon;
  className?: string;
  /** Shown in place of the action's label. */
  children?: ReactNode;
}

export function ActionButton({ action, icon: Icon, className = '', children }: Props): ReactElement {
  const { disabled, checked } = useActionState(action);
  return (
    <button
      type="button"
      className={`button ${className}`}
      disabled={disabled}
      aria-pressed={checked}
      onClick={() => action.perform()}
    >
      {Icon && <Icon size={15} aria-hidden />}
      {children ?? action.label}
    </button>
  );
}

export function IconButton({ action, icon: Icon, children }: Props & { icon: LucideIcon }): ReactElement {
  const { disabled, checked } = useActionState(action);
  const [isNamed, setIsNamed] = useState(false);
  const popups = usePopups(isNamed);
  const hideName = (): void => setIsNamed(false);
  // A disabled button does not hear the pointer leave.
  if (disabled && isNamed) hideName();
  return (
    <button
      type="button"
      className="button quiet icon"
      aria-label={action.label}
      aria-pressed={checked}
      disabled={disabled}
      onPointerEnter={({ pointerType }) => setIsNamed(pointerType !== 'touch')}
      onFocus={({ target }) => setIsNamed(target.matches(':focus-visible'))}
      onPointerLeave={hideName}
      onBlur={hideName}
      onClick={(event) => {
        hideName();
        // After a click, Space should pan the canvas and not press this button again.
        if (event.detail > 0) focusCanvas();
        if (event.detail < 2 || !action.isOnce) action.perform();
      }}
    >
      <Icon size={17} aria-hidden />
      {children}
      {popups && (
        <popups.Tip onClose={hideName}>
          {action.gloss ? `${action.label}: ${action.gloss}` : action.label}{' '}
          <kbd>{shortcutLabel(action)}</kbd>
        </popups.Tip>
      )}
    </button>
  );
}
